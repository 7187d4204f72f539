package org.auscult.detect.quality;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.model.Band;
import org.auscult.model.Progress;
import org.auscult.sound.Chunk;
import org.auscult.sound.Fft;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/**
 * A sound's levels in dB, for each frame of 64 ms.
 *
 * @param breath a hertz, where breath sounds are loud
 * @param noise a hertz, where the chest lets little through, so that what is there came from outside
 * @param overUsual in three bands, with each frequency set against its own median. Steady noise then looks the same
 *     whatever its colour, and hum hides no breath
 */
record Levels(float[] breath, float[] noise, List<float[]> overUsual) {
    private static final double FRAME_SECONDS = 0.064;
    /** About 20 s, over which the medians are taken. */
    private static final int CHUNK_FRAMES = 320;

    private static final Band BREATH_BAND = new Band(250, 800);
    private static final Band NOISE_BAND = new Band(1200, 1800);
    /** Above heart sounds. A faint breath may show in only one of them. */
    private static final List<Band> BANDS = List.of(new Band(150, 400), new Band(400, 800), new Band(800, 1600));
    /** What lies 80 dB under the strongest frequency is rounding or leakage. */
    private static final float FLOOR_SHARE = 1e-8f;

    private static final float SILENT_POWER = 1e-20f;

    static Levels of(Sound sound, Progress progress) {
        int frame = (int) (FRAME_SECONDS * sound.sampleRate());
        Stft stft = new Stft(Taper.HANN, frame, Fft.lengthFor(frame));
        double hzPerBin = stft.hzPerBin(sound.sampleRate());
        int count = Math.toIntExact(sound.frames() / frame);
        Levels levels = new Levels(
                new float[count],
                new float[count],
                Stream.generate(() -> new float[count]).limit(BANDS.size()).toList());
        int chunks = (count + CHUNK_FRAMES - 1) / CHUNK_FRAMES;
        Chunk.forEach(sound, (count + chunks - 1) / chunks * frame, 0, progress, chunk -> {
            // Bins that a low sample rate lacks stay silent.
            float[][] powers = new float[chunk.coreTo() / frame][(int) (NOISE_BAND.highHz() / hzPerBin) + 1];
            for (int i = 0; i < powers.length; i++) {
                stft.power(chunk.samples(), i * frame + frame / 2, powers[i]);
            }
            if (powers.length > 0) {
                levels.fill((int) (chunk.firstFrame() / frame), powers, hzPerBin);
            }
        });
        return levels;
    }

    private void fill(int first, float[][] powers, double hzPerBin) {
        float[] usual = Series.quantileOfEach(powers, 0.5);
        float floor = FLOOR_SHARE * Series.peak(usual, 0, usual.length) + SILENT_POWER;
        for (int i = 0; i < powers.length; i++) {
            float[] power = powers[i];
            breath[first + i] = level(power, BREATH_BAND, hzPerBin);
            noise[first + i] = level(power, NOISE_BAND, hzPerBin);
            for (int bin = 0; bin < power.length; bin++) {
                power[bin] = (power[bin] + floor) / (usual[bin] + floor);
            }
            for (int band = 0; band < BANDS.size(); band++) {
                overUsual.get(band)[first + i] = level(power, BANDS.get(band), hzPerBin);
            }
        }
    }

    private static float level(float[] power, Band band, double hzPerBin) {
        return Stft.decibels(
                (float) Series.mean(power, (int) (band.lowHz() / hzPerBin), (int) (band.highHz() / hzPerBin)));
    }
}
