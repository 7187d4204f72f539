package org.auscult.detect.crackle;

import java.util.stream.Stream;
import org.auscult.model.Micros;
import org.auscult.simulate.CrackleShape;
import org.auscult.sound.Clip;
import org.auscult.sound.Resampled;

/**
 * A crackle's wave as a band-limited recording holds it, with a peak of 1.
 *
 * @param onsetMicros how long after the first sample the crackle starts
 */
record CrackleTemplate(CrackleShape shape, long onsetMicros, float[] samples) {
    private static final int OVERSAMPLING = 8;
    /** Room at each end for the ringing of the band limit. */
    private static final long MARGIN_MICROS = 1500;

    /** Two templates half a sample apart, because a crackle need not start on a sample. */
    static Stream<CrackleTemplate> of(CrackleShape shape, int rate) {
        return Stream.of(MARGIN_MICROS, MARGIN_MICROS + Micros.ofFrames(1, 2 * rate))
                .map(onset -> new CrackleTemplate(shape, onset, wave(shape, onset, rate)));
    }

    private static float[] wave(CrackleShape shape, long onsetMicros, int rate) {
        int fineRate = OVERSAMPLING * rate;
        long lengthMicros = shape.durationMicros() + 2 * MARGIN_MICROS;
        float[] fine = new float[(int) Micros.toFrames(lengthMicros, fineRate)];
        double peak = shape.peak();
        for (int i = 0; i < fine.length; i++) {
            double place = (double) (Micros.ofFrames(i, fineRate) - onsetMicros) / shape.durationMicros();
            fine[i] = place > 0 && place < 1 ? (float) (shape.at(place) / peak) : 0;
        }
        return Resampled.to(rate, new Clip(fine, fineRate)).read(0, fine.length / OVERSAMPLING);
    }
}
