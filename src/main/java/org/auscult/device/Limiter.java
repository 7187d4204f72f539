package org.auscult.device;

/** Turns the level down just before a peak that would clip, and slowly up again, so that no wave loses its top. */
final class Limiter {
    private static final float CEILING = 0.95f;

    /** About 40 dB a second. */
    private static final float RECOVERY_PER_BLOCK = 1.027f;

    private float gain = Float.MAX_VALUE;

    /** A limited copy of one block, given the block that follows it. */
    float[] apply(float[] block, float[] following) {
        float from = Math.min(gain, allowed(block));
        gain = Math.min(from * RECOVERY_PER_BLOCK, Math.min(allowed(block), allowed(following)));
        float[] limited = new float[block.length];
        for (int index = 0; index < block.length; index++) {
            limited[index] = block[index] * (from + (gain - from) * index / block.length);
        }
        return limited;
    }

    private static float allowed(float[] block) {
        float peak = CEILING;
        for (float sample : block) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return CEILING / peak;
    }
}
