package org.auscult.detect.wheeze;

import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.sound.Resampled;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/**
 * A spectrogram of how far each point stands over the pitches to either side of it. The background's spectrum is divided
 * out first, because a stethoscope's own hump near 120 Hz would otherwise look like a tone.
 *
 * @param decibels as (column, bin)
 */
record ToneContrast(long firstSample, float[][] decibels) {
    static final int RATE = 4000;
    static final int HOP = 32;
    private static final int TRANSFORM = 512;
    static final int BINS = TRANSFORM / 2 + 1;
    static final double HZ_PER_BIN = (double) RATE / TRANSFORM;

    private static final int BACKGROUND_REACH = 2 * RATE;
    private static final int BACKGROUND_COLUMNS = 48;
    /** Low enough that a wheeze in every breath is not taken for the background. */
    private static final double BACKGROUND_QUANTILE = 0.3;

    private static final int BACKGROUND_SMOOTHING_BINS = 2;
    /** A flank starts beyond a tone's own skirt, this many of the window's bins away, and is about 70 Hz wide. */
    private static final double SKIRT_BINS = 1.6;

    private static final int FLANK_REACH_BINS = 4;
    /** Anything 74 dB under the loudest point is leakage and rounding, and reads as flat. */
    private static final float FLOOR_SHARE = 2e-4f;

    /**
     * A stretch of sound at {@link #RATE}, among as much of its background as the sound has.
     *
     * @param from the sound's sample at which {@code samples} starts
     * @param first the sound's sample at which the stretch starts
     */
    record Stretch(float[] samples, long from, long first, int length) {
        static Stretch of(Sound sound, Span span) {
            Sound resampled = Resampled.to(RATE, sound);
            long first = Micros.toFrames(span.startMicros(), RATE);
            int length = (int) Micros.toFrames(span.durationMicros(), RATE);
            long from = Math.max(0, first - BACKGROUND_REACH);
            long to = Math.max(first + length, Math.min(resampled.frames(), first + length + BACKGROUND_REACH));
            return new Stretch(resampled.read(from, (int) (to - from)), from, first, length);
        }
    }

    /** @param window in samples */
    static ToneContrast of(Stretch stretch, int window) {
        float[] samples = stretch.samples();
        Stft stft = new Stft(Taper.HANN, window, TRANSFORM);
        float[][] columns = new float[stretch.length() / HOP][BINS];
        float floor = Float.MIN_NORMAL;
        for (int column = 0; column < columns.length; column++) {
            stft.amplitude(samples, (int) (stretch.first() - stretch.from()) + column * HOP, columns[column]);
            floor = Math.max(floor, FLOOR_SHARE * Series.peak(columns[column], 0, BINS));
        }
        float[] background = background(stft, samples, floor);
        int toFlank = (int) Math.round(SKIRT_BINS * TRANSFORM / window) + FLANK_REACH_BINS;
        for (float[] column : columns) {
            for (int bin = 0; bin < BINS; bin++) {
                column[bin] = (column[bin] + floor) / background[bin];
            }
            float[] flanks = Series.movingMean(column, FLANK_REACH_BINS);
            for (int bin = 0; bin < BINS; bin++) {
                // The louder flank counts, so that the shoulder of a slope is no tone.
                float louder = Math.max(flanks[Math.max(0, bin - toFlank)], flanks[Math.min(BINS - 1, bin + toFlank)]);
                column[bin] = 2 * Stft.decibels(column[bin] / louder);
            }
        }
        return new ToneContrast(stretch.first(), columns);
    }

    long micros(int column) {
        return Micros.ofFrames(firstSample + (long) column * HOP, RATE);
    }

    private static float[] background(Stft stft, float[] samples, float floor) {
        float[][] spectra = new float[BACKGROUND_COLUMNS][BINS];
        for (int column = 0; column < BACKGROUND_COLUMNS; column++) {
            stft.amplitude(samples, (int) ((column + 0.5) * samples.length / BACKGROUND_COLUMNS), spectra[column]);
        }
        float[] spectrum = Series.quantileOfEach(spectra, BACKGROUND_QUANTILE);
        for (int bin = 0; bin < BINS; bin++) {
            spectrum[bin] = (float) Math.log(spectrum[bin] + floor);
        }
        float[] smooth = Series.movingMean(spectrum, BACKGROUND_SMOOTHING_BINS);
        for (int bin = 0; bin < BINS; bin++) {
            smooth[bin] = (float) Math.exp(smooth[bin]);
        }
        return smooth;
    }
}
