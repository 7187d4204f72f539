package org.auscult.device;

import java.util.stream.IntStream;

/** Measurements of what was played. */
final class Played {
    private Played() {}

    /** The frequency of a lone tone, from its first and last rising zero crossings. */
    static double pitchHz(float[] samples) {
        int[] crossings = IntStream.range(1, samples.length)
                .filter(index -> samples[index - 1] < 0 && samples[index] >= 0)
                .toArray();
        if (crossings.length < 2) {
            return 0;
        }
        double frames = crossing(samples, crossings[crossings.length - 1]) - crossing(samples, crossings[0]);
        return (crossings.length - 1) * Loudspeaker.SAMPLE_RATE / frames;
    }

    private static double crossing(float[] samples, int after) {
        return after - samples[after] / (double) (samples[after] - samples[after - 1]);
    }

    /** A click is a step far larger than a tone's own. */
    static double largestStep(float[] samples) {
        return IntStream.range(1, samples.length)
                .mapToDouble(index -> Math.abs(samples[index] - samples[index - 1]))
                .max()
                .orElseThrow();
    }

    static double toneStep(double hz, double amplitude) {
        return amplitude * 2 * Math.PI * hz / Loudspeaker.SAMPLE_RATE;
    }
}
