package org.auscult.sound;

import java.util.Arrays;

/**
 * {@link Series#dot} at evenly spaced positions, with the same rounding and several times as quick. It works tap by tap
 * on all positions at once, which Java gives to the processor's vector units.
 */
public final class SlidingDots {
    /** As many as {@link Series#dot} has sums. */
    private static final int WAYS = 4;

    /** As (remainder, quotient) of a value's place by the step. */
    private final float[][] strands;

    /** @param step from one position to the next */
    public SlidingDots(float[] values, int step) {
        strands = new float[step][];
        Arrays.setAll(strands, first -> step == 1 ? values : strand(values, first, step));
    }

    private static float[] strand(float[] values, int first, int step) {
        float[] strand = new float[(values.length - first + step - 1) / step];
        for (int i = 0, at = first; i < strand.length; i++, at += step) {
            strand[i] = values[at];
        }
        return strand;
    }

    /** At {@code count} positions from {@code position} on. */
    public float[] of(float[] kernel, int position, int count) {
        float[][] sums = new float[WAYS][count];
        float[] shifted = new float[count];
        int whole = kernel.length - kernel.length % WAYS;
        for (int tap = 0; tap < kernel.length; tap++) {
            int place = position + tap;
            System.arraycopy(strands[place % strands.length], place / strands.length, shifted, 0, count);
            add(sums[tap < whole ? tap % WAYS : 0], kernel[tap], shifted);
        }
        add(sums[0], 1, sums[1]);
        add(sums[2], 1, sums[3]);
        add(sums[0], 1, sums[2]);
        return sums[0];
    }

    private static void add(float[] sums, float weight, float[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * values[i];
        }
    }
}
