package org.auscult.testing;

import java.util.Random;
import org.auscult.sound.Clip;

/** Sounds of known shape, and what tests measure on them. */
public final class Signals {
    private Signals() {}

    public static Clip tone(double hz, double amplitude, double seconds, int rate) {
        float[] samples = new float[(int) Math.round(seconds * rate)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (amplitude * Math.sin(2 * Math.PI * hz * i / rate));
        }
        return new Clip(samples, rate);
    }

    public static Clip noise(long seed, double deviation, double seconds, int rate) {
        Random random = new Random(seed);
        float[] samples = new float[(int) Math.round(seconds * rate)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (deviation * random.nextGaussian());
        }
        return new Clip(samples, rate);
    }

    /** The largest difference over the middle half, where filters have settled. */
    public static double largestDifference(float[] one, float[] other) {
        double largest = 0;
        for (int i = one.length / 4; i < 3 * one.length / 4; i++) {
            largest = Math.max(largest, Math.abs(one[i] - other[i]));
        }
        return largest;
    }

    /** The largest magnitude over the middle half. */
    public static double peak(float[] samples) {
        return largestDifference(samples, new float[samples.length]);
    }
}
