package org.auscult.render.timeline;

import java.util.Arrays;
import org.auscult.sound.Sound;

/**
 * A sound less its slow baseline, for drawing. On many stethoscopes, movement below 20 Hz is a hundred times larger
 * than the breathing and would be all that a waveform shows. The baseline is a triangular running mean: it delays
 * nothing and does not ring after a crackle, and an hour of it takes a fraction of a second.
 */
public record WithoutRumble(Sound sound) implements Sound {
    /** Where half of the amplitude is left. */
    public static final int CUTOFF_HZ = 55;

    private static final double REACH_SECONDS = 0.008;

    @Override
    public int sampleRate() {
        return sound.sampleRate();
    }

    @Override
    public long frames() {
        return sound.frames();
    }

    @Override
    public void read(long fromFrame, float[] into, int offset, int count) {
        Arrays.fill(into, offset, offset + count, 0);
        long from = Math.max(0, fromFrame);
        int length = (int) Math.max(0, Math.min(frames(), fromFrame + count) - from);
        if (length == 0) {
            return;
        }
        int reach = (int) Math.max(2, Math.round(REACH_SECONDS * sampleRate()));
        float[] raw = held(from - reach, length + 2 * reach + 1);
        double sum = 0;
        double slope = 0;
        for (int near = 0; near < 2 * reach; near++) {
            sum += (double) (reach - Math.abs(near - reach)) * raw[near];
            slope += near < reach ? -raw[near] : raw[near];
        }
        double weight = 1.0 / ((double) reach * reach);
        int first = offset + (int) (from - fromFrame);
        for (int frame = 0; frame < length; frame++) {
            into[first + frame] = raw[frame + reach] - (float) (sum * weight);
            slope += (raw[frame + 2 * reach] - raw[frame + reach]) - (raw[frame + reach] - raw[frame]);
            sum += slope;
        }
    }

    /** The first and last sample continue past the ends, so that an offset draws no spike there. */
    private float[] held(long from, int count) {
        float[] raw = sound.read(from, count);
        int start = (int) Math.max(0, -from);
        int end = (int) Math.min(count, frames() - from);
        Arrays.fill(raw, 0, start, raw[start]);
        Arrays.fill(raw, end, count, raw[end - 1]);
        return raw;
    }
}
