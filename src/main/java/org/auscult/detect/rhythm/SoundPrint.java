package org.auscult.detect.rhythm;

import java.util.Arrays;
import org.auscult.sound.Fft;
import org.auscult.sound.Resampled;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.Taper;

/**
 * Tells from the sound whether two recordings were taken at one time. Microphones on one chest share heartbeats, knocks
 * and the room, so their waves keep in phase and their levels jump together. Two takes of the steadiest breathing do
 * neither. Each measure is set against the same one at another lag, which hum and rhythm would pass as well.
 */
public final class SoundPrint {
    private static final int RATE = 4000;
    private static final int LONGEST_SECONDS = 20;
    private static final int WINDOW = 1024;
    /** About 3 s. */
    private static final int LEAST_WINDOWS = 12;
    /** 40 to 1,600 Hz. */
    private static final int FIRST_BIN = 10;

    private static final int BINS = 400;
    /** A bin's coherence counts up to this many times what chance gives, so that a few lines decide nothing. */
    private static final double MOST_OVER_CHANCE = 4;

    private static final int OTHER_LAG_WINDOWS = 2;
    /** The standard deviation, between separate takes, of the mean coherence over chance. */
    private static final double COHERENCE_SPREAD = 0.075;

    private static final float LARGEST_JUMP_DB = 6;
    private static final int SKIPPED_FRAMES = 4;
    private static final int NEAREST_OTHER_LAG_FRAMES = 8;
    private static final int OTHER_LAGS = 32;
    /** In standard deviations of separate takes, which pass it about three times in a million. */
    private static final double LEAST_AGREEMENT = 4.5;

    private static final double COPY_COHERENCE = 0.9;

    public enum Relation {
        SEPARATE,
        SIMULTANEOUS,
        /** The same microphone's sound, which has nothing to add. */
        COPY
    }

    /** The two parts of each bin's phase, a number of length 1 or 0. */
    private record Angles(float[] real, float[] imaginary) {}

    /** For each window. */
    private final Angles[] phases;
    /** As (band, frame): the change in level since the frame before, of mean 0 and length 1. */
    private final float[][] jumps;

    /** Of the sound's first 20 s. */
    public SoundPrint(Sound sound) {
        Sound slow = Resampled.to(RATE, sound);
        float[] samples = slow.read(0, (int) Math.min(slow.frames(), LONGEST_SECONDS * RATE));
        float[] taper = Taper.HANN.weights(WINDOW);
        Fft fft = Fft.ofLength(WINDOW);
        // The first window is left out, as one recorder starts every take with the same click.
        phases = new Angles[Math.max(0, samples.length / WINDOW - 1)];
        float[] spectrum = new float[WINDOW];
        for (int window = 0; window < phases.length; window++) {
            for (int i = 0; i < WINDOW; i++) {
                spectrum[i] = taper[i] * samples[(window + 1) * WINDOW + i];
            }
            fft.forward(spectrum);
            phases[window] = new Angles(new float[BINS], new float[BINS]);
            for (int bin = 0; bin < BINS; bin++) {
                double real = spectrum[2 * (FIRST_BIN + bin)];
                double imaginary = spectrum[2 * (FIRST_BIN + bin) + 1];
                double share = 1 / (Math.sqrt(real * real + imaginary * imaginary) + Float.MIN_NORMAL);
                phases[window].real()[bin] = (float) (real * share);
                phases[window].imaginary()[bin] = (float) (imaginary * share);
            }
        }
        jumps = Arrays.stream(BreathCues.levelsOf(samples))
                .map(SoundPrint::jumpsOf)
                .toArray(float[][]::new);
    }

    /** The two must start together to within a few hundredths of a second. */
    public Relation to(SoundPrint other) {
        if (phases.length < LEAST_WINDOWS || jumps[0].length != other.jumps[0].length) {
            return Relation.SEPARATE;
        }
        float[] together = coherences(other, 0);
        if (Series.quantile(together, 0.5) > COPY_COHERENCE) {
            return Relation.COPY;
        }
        double byWaves = (overChance(together) - overChance(coherences(other, OTHER_LAG_WINDOWS))) / COHERENCE_SPREAD;
        double byLevels = commonJumps(other, 0, 1)[0]
                / Math.sqrt((squaresAtOtherLags(other) + other.squaresAtOtherLags(this) + Float.MIN_NORMAL)
                        / (2 * OTHER_LAGS));
        return (byWaves + byLevels) / Math.sqrt(2) > LEAST_AGREEMENT ? Relation.SIMULTANEOUS : Relation.SEPARATE;
    }

    /** For each bin, from 0 to 1. */
    private float[] coherences(SoundPrint other, int lag) {
        float[] real = new float[BINS];
        float[] imaginary = new float[BINS];
        for (int window = 0; window < phases.length; window++) {
            Angles one = phases[window];
            Angles two = other.phases[(window + lag) % phases.length];
            addProducts(real, one.real(), two.real(), 1, one.imaginary(), two.imaginary());
            addProducts(imaginary, one.imaginary(), two.real(), -1, one.real(), two.imaginary());
        }
        float[] coherences = new float[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            coherences[bin] =
                    (real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) / (phases.length * phases.length);
        }
        return coherences;
    }

    private static void addProducts(float[] sums, float[] a, float[] b, float sign, float[] c, float[] d) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }

    private double overChance(float[] coherences) {
        double sum = 0;
        for (float coherence : coherences) {
            sum += Math.min(MOST_OVER_CHANCE, phases.length * coherence);
        }
        return sum / BINS;
    }

    private double squaresAtOtherLags(SoundPrint other) {
        return Arrays.stream(commonJumps(other, NEAREST_OTHER_LAG_FRAMES, OTHER_LAGS))
                .map(common -> common * common)
                .sum();
    }

    /** At {@code count} lags from the first on. The other's end is joined to its start. */
    private double[] commonJumps(SoundPrint other, int firstLag, int count) {
        double[] sums = new double[count];
        for (int band = 0; band < jumps.length; band++) {
            int frames = jumps[band].length;
            float[] joined = Arrays.copyOf(other.jumps[band], frames + firstLag + count);
            System.arraycopy(other.jumps[band], 0, joined, frames, firstLag + count);
            for (int lag = 0; lag < count; lag++) {
                sums[lag] += Series.dot(jumps[band], joined, firstLag + lag);
            }
        }
        return sums;
    }

    private static float[] jumpsOf(float[] level) {
        float[] jumps = new float[Math.max(0, level.length - SKIPPED_FRAMES - 1)];
        for (int i = 0; i < jumps.length; i++) {
            float jump = level[SKIPPED_FRAMES + i + 1] - level[SKIPPED_FRAMES + i];
            jumps[i] = Math.max(-LARGEST_JUMP_DB, Math.min(LARGEST_JUMP_DB, jump));
        }
        double mean = Series.mean(jumps, 0, jumps.length);
        double length = Series.deviation(jumps, 0, jumps.length) * Math.sqrt(jumps.length) + Float.MIN_NORMAL;
        for (int i = 0; i < jumps.length; i++) {
            jumps[i] = (float) ((jumps[i] - mean) / length);
        }
        return jumps;
    }
}
