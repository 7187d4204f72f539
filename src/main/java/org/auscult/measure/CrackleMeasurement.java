package org.auscult.measure;

import java.util.List;
import java.util.Optional;
import org.auscult.model.Crackle;
import org.auscult.model.Named;
import org.auscult.sound.Sound;

/**
 * The time-expanded waveform of one crackle.
 *
 * @param crossingsMicros the ends of its first four deflections, which make two cycles
 * @param largestDeflectionMicros the width of the highest of them
 * @param largestAmplitude its height over the baseline, of a full scale of 1
 * @param placed whether a rater placed the crossings
 */
public record CrackleMeasurement(
        long onsetMicros,
        List<Long> crossingsMicros,
        long largestDeflectionMicros,
        double largestAmplitude,
        Polarity polarity,
        boolean placed) {
    /** The direction of the initial deflection. It turns over with the wiring of the stethoscope. */
    public enum Polarity implements Named {
        POSITIVE,
        NEGATIVE
    }

    public CrackleMeasurement {
        crossingsMicros = List.copyOf(crossingsMicros);
    }

    /** Empty where the sound does not swing four times after the onset. */
    public static Optional<CrackleMeasurement> of(Sound sound, Crackle crackle) {
        return new Deflections(sound, crackle).measure();
    }

    public long initialDeflectionMicros() {
        return crossingsMicros.get(0) - onsetMicros;
    }

    public long twoCycleMicros() {
        return crossingsMicros.get(Deflections.PER_TWO_CYCLES - 1) - onsetMicros;
    }
}
