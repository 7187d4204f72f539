package org.auscult.sound;

import java.util.Arrays;

/** A sound held in memory. The array is never changed once it is here. */
public record Clip(float[] samples, int sampleRate) implements Sound {
    /** 8 MB: 47 s at 44.1 kHz. */
    private static final int MOST_FRAMES_COPIED = 1 << 21;

    /** A short sound in memory, so that several passes decode it once; a long one as it is. */
    public static Sound ifShort(Sound sound) {
        return sound instanceof Clip || sound.frames() > MOST_FRAMES_COPIED
                ? sound
                : new Clip(sound.read(0, (int) sound.frames()), sound.sampleRate());
    }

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
