package org.auscult.render.timeline;

import org.auscult.sound.Stft;

/** Decibels to within 0.01 dB from a table, since {@code Math.log10} would take as long as the transform does. */
final class QuickDecibels {
    private static final int MANTISSA_BITS = 23;
    private static final int TABLE_BITS = 8;
    private static final int EXPONENT_BIAS = 127;
    private static final float PER_DOUBLING = (float) (10 * Math.log10(2));
    private static final float SILENCE = Stft.decibels(0);
    private static final float[] OF_MANTISSA = new float[1 << TABLE_BITS];

    static {
        for (int step = 0; step < OF_MANTISSA.length; step++) {
            OF_MANTISSA[step] = Stft.decibels(1 + (step + 0.5f) / OF_MANTISSA.length);
        }
    }

    private QuickDecibels() {}

    /** Turns powers into levels, in place. */
    static void convert(float[] powers) {
        for (int index = 0; index < powers.length; index++) {
            int bits = Float.floatToRawIntBits(powers[index]);
            float level = ((bits >> MANTISSA_BITS) - EXPONENT_BIAS) * PER_DOUBLING
                    + OF_MANTISSA[bits >> (MANTISSA_BITS - TABLE_BITS) & (1 << TABLE_BITS) - 1];
            powers[index] = level < SILENCE ? SILENCE : level;
        }
    }
}
