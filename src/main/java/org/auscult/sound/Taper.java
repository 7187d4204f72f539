package org.auscult.sound;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The window functions that soften the ends of a stretch of sound before its spectrum is taken. */
public enum Taper {
    HANN(0.5, -0.5),
    HAMMING(0.54, -0.46),
    BLACKMAN_HARRIS(0.35875, -0.48829, 0.14128, -0.01168);

    private static final int LENGTHS_KEPT = 32;

    private final double[] cosineTerms;
    private final Map<Integer, float[]> known = new ConcurrentHashMap<>();

    Taper(double... cosineTerms) {
        this.cosineTerms = cosineTerms;
    }

    /** The periodic form, whose peak is at {@code length / 2}. The array is the caller's own. */
    public float[] weights(int length) {
        if (known.size() > LENGTHS_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(length, this::compute).clone();
    }

    private float[] compute(int length) {
        float[] weights = new float[length];
        for (int i = 0; i < length; i++) {
            weights[i] = (float) at((double) i / length);
        }
        return weights;
    }

    /** The weight at a position from 0 to 1. */
    public double at(double position) {
        double weight = 0;
        for (int term = 0; term < cosineTerms.length; term++) {
            weight += cosineTerms[term] * Math.cos(2 * Math.PI * term * position);
        }
        return weight;
    }
}
