package org.auscult.sound;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A Butterworth filter run forwards and then backwards, so that nothing is delayed. The two passes double its slope
 * and put the cut-off 6 dB down. Threads can share it.
 */
public final class ZeroPhase {
    private static final double SETTLING_PERIODS = 4;
    /** Keeps the filter's state out of the subnormal numbers in silence, where arithmetic is a hundred times slower. */
    private static final double BIAS = 1e-60;

    private static final int BLOCK_FRAMES = 2048;
    private static final double[] UNCHANGED = {1, 0, 0, 0, 0};

    /** As (section, coefficient): b0, b1, b2, a1 and a2. */
    private final double[][] sections;

    private final int settlingFrames;

    private ZeroPhase(double sampleRate, double lowestHz, double highestHz, Consumer<Butterworth> design) {
        if (!(lowestHz > 0 && lowestHz <= highestHz && highestHz < sampleRate / 2)) {
            throw new IllegalArgumentException(
                    "no filter for " + lowestHz + "-" + highestHz + " Hz at a rate of " + sampleRate);
        }
        Butterworth filter = new Butterworth();
        design.accept(filter);
        sections = IntStream.range(0, filter.getNumBiquads())
                .mapToObj(filter::getBiquad)
                .map(each -> new double[] {each.getB0(), each.getB1(), each.getB2(), each.getA1(), each.getA2()})
                .toArray(double[][]::new);
        settlingFrames = (int) Math.ceil(SETTLING_PERIODS * sampleRate / lowestHz);
    }

    public static ZeroPhase lowPass(int order, double sampleRate, double cutoffHz) {
        return new ZeroPhase(sampleRate, cutoffHz, cutoffHz, filter -> filter.lowPass(order, sampleRate, cutoffHz));
    }

    public static ZeroPhase highPass(int order, double sampleRate, double cutoffHz) {
        return new ZeroPhase(sampleRate, cutoffHz, cutoffHz, filter -> filter.highPass(order, sampleRate, cutoffHz));
    }

    public static ZeroPhase bandPass(int order, double sampleRate, double lowHz, double highHz) {
        return new ZeroPhase(
                sampleRate,
                lowHz,
                highHz,
                filter -> filter.bandPass(order, sampleRate, (lowHz + highHz) / 2, highHz - lowHz));
    }

    /** A filtered copy. Each end is continued by its point reflection, so an offset makes no click there. */
    public float[] apply(float[] samples) {
        float[] filtered = samples.clone();
        if (filtered.length > 0) {
            pass(filtered, 0, 1);
            pass(filtered, filtered.length - 1, -1);
        }
        return filtered;
    }

    private void pass(float[] samples, int first, int step) {
        double[][] states = new double[(sections.length + 1) / 2][4];
        double[] block = new double[Math.max(settlingFrames, BLOCK_FRAMES)];
        int reflected = Math.min(settlingFrames, samples.length - 1);
        for (int before = settlingFrames; before > 0; before--) {
            block[settlingFrames - before] =
                    2.0 * samples[first] - samples[first + step * Math.min(before, reflected)] + BIAS;
        }
        run(block, settlingFrames, 1, states);
        for (int done = 0; done < samples.length; done += BLOCK_FRAMES) {
            int count = Math.min(BLOCK_FRAMES, samples.length - done);
            int from = step > 0 ? done : samples.length - done - count;
            for (int i = 0; i < count; i++) {
                block[i] = samples[from + i] + BIAS;
            }
            run(block, count, step, states);
            for (int i = 0; i < count; i++) {
                samples[from + i] = (float) block[i];
            }
        }
    }

    private void run(double[] block, int count, int step, double[][] states) {
        for (int section = 0; section < sections.length; section += 2) {
            double[] next = section + 1 < sections.length ? sections[section + 1] : UNCHANGED;
            run(sections[section], next, block, count, step, states[section / 2]);
        }
    }

    /**
     * Direct form II. Each value waits for the one before it, so two sections take hardly longer than one. The library's
     * own keeps its state in objects, and is several times as slow.
     */
    private static void run(double[] one, double[] two, double[] block, int count, int step, double[] state) {
        double last = state[0];
        double beforeLast = state[1];
        double secondLast = state[2];
        double secondBeforeLast = state[3];
        for (int left = count, i = step > 0 ? 0 : count - 1; left > 0; left--, i += step) {
            double now = block[i] - one[4] * beforeLast - one[3] * last;
            double between = one[0] * now + one[1] * last + one[2] * beforeLast;
            double secondNow = between - two[4] * secondBeforeLast - two[3] * secondLast;
            block[i] = two[0] * secondNow + two[1] * secondLast + two[2] * secondBeforeLast;
            beforeLast = last;
            last = now;
            secondBeforeLast = secondLast;
            secondLast = secondNow;
        }
        state[0] = last;
        state[1] = beforeLast;
        state[2] = secondLast;
        state[3] = secondBeforeLast;
    }
}
