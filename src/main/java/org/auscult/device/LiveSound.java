package org.auscult.device;

import java.util.Arrays;
import org.auscult.sound.Sound;

/** A sound that grows as it arrives. Only its last half minute can be read; the rest reads as silence. */
final class LiveSound implements Sound {
    private static final int KEPT_SECONDS = 30;

    private final int sampleRate;
    private final float[] ring;
    private long frames;

    LiveSound(int sampleRate) {
        this.sampleRate = sampleRate;
        ring = new float[KEPT_SECONDS * sampleRate];
    }

    synchronized void append(float[] samples) {
        for (float sample : samples) {
            ring[(int) (frames++ % ring.length)] = sample;
        }
    }

    @Override
    public int sampleRate() {
        return sampleRate;
    }

    @Override
    public synchronized long frames() {
        return frames;
    }

    @Override
    public synchronized void read(long fromFrame, float[] into, int offset, int count) {
        Arrays.fill(into, offset, offset + count, 0);
        long end = Math.min(frames, fromFrame + count);
        long frame = Math.max(fromFrame, Math.max(0, frames - ring.length));
        while (frame < end) {
            int at = (int) (frame % ring.length);
            int length = (int) Math.min(end - frame, ring.length - at);
            System.arraycopy(ring, at, into, offset + (int) (frame - fromFrame), length);
            frame += length;
        }
    }
}
