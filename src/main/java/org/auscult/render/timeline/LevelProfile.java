package org.auscult.render.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.auscult.model.Band;
import org.auscult.sound.Sound;

/**
 * How loud a recording usually is at each frequency. Stethoscopes differ by 50 dB in level and lose some 40 dB from
 * 100 Hz to 1 kHz, so the colours are fitted to this and not to full scale.
 */
final class LevelProfile {
    private static final int MOMENTS = 192;

    /** The curve is smoothed over this much on each side, so that a lasting wheeze is not taken for background. */
    private static final double SMOOTHING_HZ = 120;

    /** Some of the fall is kept, so that breath sound still looks low-pitched. */
    private static final double LEVELLING = 0.8;

    /** Heart sounds and handling rule below this; few lung sounds reach the upper limit. */
    static final Band LUNG_SOUND = new Band(100, 1000);

    /** Bands quieter than the loudest by more than this are empty, and are not raised any further. */
    private static final double DEEPEST_DB = 50;

    private static final double LOUD_PERCENTILE = 99.7;
    private static final double BACKGROUND_ABOVE_BLACK_DB = 8;
    private static final double UNKNOWN_BACKGROUND_DB = -80;
    private static final double LEAST_RANGE_DB = 32;
    private static final double MOST_RANGE_DB = 44;

    /** About what a column spans when a whole recording is in view. */
    private static final long MOMENT_MICROS = 20_000;

    private static final float SILENCE_DB = -160;

    /** @param darkestDb for each bin, the level drawn in the first colour; the last is {@code rangeDb} above it */
    record Fit(float[] darkestDb, double rangeDb) {}

    private final SpectrogramSettings settings;
    private final double hzPerBin;
    private final float[] usualDb;
    private final List<float[]> spectra = new ArrayList<>();

    LevelProfile(Sound sound, SpectrogramSettings settings) {
        ColumnSpectra columns = new ColumnSpectra(sound, settings);
        this.settings = settings;
        hzPerBin = columns.hzPerBin();

        for (int moment = 0; moment < MOMENTS; moment++) {
            float[] levels = new float[columns.bins()];
            PixelColumns slice =
                    new PixelColumns(moment * sound.durationMicros() / MOMENTS / MOMENT_MICROS, 1, MOMENT_MICROS);
            columns.expect(slice, 0, 1);
            columns.levels(slice, 0, levels);
            if (levels[bin(LUNG_SOUND.lowHz(), levels.length)] > SILENCE_DB) {
                spectra.add(levels);
            }
        }
        usualDb = spectra.isEmpty() ? new float[columns.bins()] : smoothed(medians(columns.bins()));
    }

    /** The background is drawn dark and the loudest lung sounds bright, however far apart they are. */
    Fit fit() {
        int from = bin(LUNG_SOUND.lowHz(), usualDb.length);
        int to = bin(LUNG_SOUND.highHz(), usualDb.length);
        float[] offsets = new float[usualDb.length];
        for (int bin = 0; settings.levelled() && bin < offsets.length; bin++) {
            double rumble = bin < from ? Math.max(0, usualDb[bin] - usualDb[from]) : 0;
            offsets[bin] = (float) (LEVELLING * usualDb[bin] + (1 - LEVELLING) * rumble);
        }
        Percentile heard = new Percentile();
        heard.setData(spectra.stream()
                .flatMapToDouble(
                        levels -> IntStream.rangeClosed(from, to).mapToDouble(bin -> levels[bin] - offsets[bin]))
                .toArray());
        double background =
                (spectra.isEmpty() ? UNKNOWN_BACKGROUND_DB : heard.evaluate(50)) - BACKGROUND_ABOVE_BLACK_DB;
        double loud = spectra.isEmpty() ? 0 : heard.evaluate(LOUD_PERCENTILE);
        double range = Math.max(LEAST_RANGE_DB, Math.min(MOST_RANGE_DB, loud - background));
        double shown = range / settings.contrast();
        for (int bin = 0; bin < offsets.length; bin++) {
            offsets[bin] += (float) (background + (range - shown) / 2 - settings.brightnessDb());
        }
        return new Fit(offsets, shown);
    }

    private float[] medians(int bins) {
        float[] medians = new float[bins];
        float[] levels = new float[spectra.size()];
        for (int bin = 0; bin < bins; bin++) {
            for (int moment = 0; moment < levels.length; moment++) {
                levels[moment] = spectra.get(moment)[bin];
            }
            Arrays.sort(levels);
            medians[bin] = levels[levels.length / 2];
        }
        return medians;
    }

    private float[] smoothed(float[] levels) {
        int reach = (int) (SMOOTHING_HZ / hzPerBin);
        double floor = levels[bin(LUNG_SOUND.lowHz(), levels.length)] - DEEPEST_DB;
        float[] smooth = new float[levels.length];
        for (int bin = 0; bin < levels.length; bin++) {
            int side = Math.min(reach, Math.min(bin, levels.length - 1 - bin));
            double sum = 0;
            for (int near = bin - side; near <= bin + side; near++) {
                sum += Math.max(floor, levels[near]);
            }
            smooth[bin] = (float) (sum / (2 * side + 1));
        }
        return smooth;
    }

    private int bin(double hz, int bins) {
        return (int) Math.min(bins - 1, Math.round(hz / hzPerBin));
    }
}
