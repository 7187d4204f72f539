package org.auscult.sound;

import java.util.function.Consumer;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A Butterworth filter run forwards and then backwards, so that nothing is delayed. The two passes double its slope
 * and put the cut-off 6 dB down. Threads can share it.
 */
public final class ZeroPhase {
    private static final double SETTLING_PERIODS = 4;
    /** Keeps the filter's state out of the subnormal numbers in silence, where arithmetic is a hundred times slower. */
    private static final double BIAS = 1e-60;

    private final Consumer<Butterworth> design;
    private final int settlingFrames;

    private ZeroPhase(double sampleRate, double lowestHz, double highestHz, Consumer<Butterworth> design) {
        if (!(lowestHz > 0 && lowestHz <= highestHz && highestHz < sampleRate / 2)) {
            throw new IllegalArgumentException(
                    "no filter for " + lowestHz + "-" + highestHz + " Hz at a rate of " + sampleRate);
        }
        this.design = design;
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
        Butterworth filter = new Butterworth();
        design.accept(filter);
        int reflected = Math.min(settlingFrames, samples.length - 1);
        for (int before = settlingFrames; before > 0; before--) {
            filter.filter(2.0 * samples[first] - samples[first + step * Math.min(before, reflected)] + BIAS);
        }
        for (int i = first; i >= 0 && i < samples.length; i += step) {
            samples[i] = (float) filter.filter(samples[i] + BIAS);
        }
    }
}
