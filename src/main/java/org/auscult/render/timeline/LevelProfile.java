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
    private static final double LEVELLING = 0.7;

    /** Heart sounds and handling rule below this; few lung sounds reach the upper limit. */
    private static final Band LUNG_SOUND = new Band(100, 1000);

    /** Bands quieter than the loudest by more than this are empty, and are not raised any further. */
    private static final double DEEPEST_DB = 50;

    private static final double LOUD_SHARE = 0.995;
    private static final float SILENCE_DB = -160;

    private final double hzPerBin;
    private final float[] usualDb;
    private final List<float[]> spectra = new ArrayList<>();

    LevelProfile(Sound sound, double windowMillis) {
        ColumnSpectra columns = new ColumnSpectra(sound, windowMillis, sound.sampleRate());
        hzPerBin = columns.hzPerBin();
        for (int moment = 0; moment < MOMENTS; moment++) {
            float[] levels = new float[columns.bins()];
            columns.levels((moment + 0.5) * sound.frames() / MOMENTS, 0, levels);
            if (levels[bin(LUNG_SOUND.lowHz(), levels.length)] > SILENCE_DB) {
                spectra.add(levels);
            }
        }
        usualDb = spectra.isEmpty() ? new float[columns.bins()] : smoothed(medians(columns.bins()));
    }

    /** For each bin, the level that is drawn in the brightest colour. */
    float[] brightestDb(boolean levelled) {
        float[] brightest = new float[usualDb.length];
        for (int bin = 0; levelled && bin < brightest.length; bin++) {
            brightest[bin] = (float) (LEVELLING * usualDb[bin]);
        }
        int from = bin(LUNG_SOUND.lowHz(), brightest.length);
        int to = bin(LUNG_SOUND.highHz(), brightest.length);
        double[] heard = spectra.stream()
                .flatMapToDouble(
                        levels -> IntStream.rangeClosed(from, to).mapToDouble(bin -> levels[bin] - brightest[bin]))
                .toArray();
        double loud = heard.length == 0 ? 0 : new Percentile().evaluate(heard, 100 * LOUD_SHARE);
        for (int bin = 0; bin < brightest.length; bin++) {
            brightest[bin] += (float) loud;
        }
        return brightest;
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
