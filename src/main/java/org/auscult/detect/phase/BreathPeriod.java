package org.auscult.detect.phase;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.auscult.sound.Series;

/** The length of a breath, from how the envelope repeats itself. */
final class BreathPeriod {
    /** From 75 down to 7.5 breaths a minute. */
    private static final double SHORTEST_SECONDS = 0.8;

    private static final double LONGEST_SECONDS = 8;
    private static final double USUAL_SECONDS = 3;
    /** The envelope repeats at every multiple of its period, so the first nearly best lag is taken. */
    private static final double NEARLY_BEST = 0.7;

    private BreathPeriod() {}

    /** An adult's usual period where the envelope does not repeat. */
    static double seconds(float[] envelope, int rate) {
        int longest = Math.min(envelope.length / 2, (int) (LONGEST_SECONDS * rate));
        float mean = (float) Series.mean(envelope, 0, envelope.length);
        float[] centred = new float[envelope.length];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = envelope[i] - mean;
        }
        float[] padded = Arrays.copyOf(centred, centred.length + longest + 1);
        float[] likeness = new float[longest + 2];
        for (int lag = 0; lag < likeness.length; lag++) {
            likeness[lag] = Series.dot(centred, padded, lag);
        }
        int[] peaks = IntStream.rangeClosed((int) (SHORTEST_SECONDS * rate), longest)
                .filter(lag ->
                        likeness[lag] > 0 && likeness[lag] > likeness[lag - 1] && likeness[lag] >= likeness[lag + 1])
                .toArray();
        double best =
                Arrays.stream(peaks).mapToDouble(lag -> likeness[lag]).max().orElse(0);
        return Arrays.stream(peaks)
                .filter(lag -> likeness[lag] >= NEARLY_BEST * best)
                .mapToDouble(lag -> (double) lag / rate)
                .findFirst()
                .orElse(USUAL_SECONDS);
    }
}
