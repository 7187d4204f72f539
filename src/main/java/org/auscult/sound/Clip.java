package org.auscult.sound;

import java.util.Arrays;

/** A sound held in memory. The array is never changed once it is here. */
public record Clip(float[] samples, int sampleRate) implements Sound {
    @Override
    public long frames() {
        return samples.length;
    }

    @Override
    public void read(long fromFrame, float[] into, int offset, int count) {
        Arrays.fill(into, offset, offset + count, 0);
        long from = Math.max(0, fromFrame);
        long to = Math.min(samples.length, fromFrame + count);
        if (from < to) {
            System.arraycopy(samples, (int) from, into, offset + (int) (from - fromFrame), (int) (to - from));
        }
    }
}
