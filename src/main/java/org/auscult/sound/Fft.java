package org.auscult.sound;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The Fourier transform of real samples, in place. A spectrum is packed as JTransforms packs it: the zero and Nyquist
 * bins first, then the real and imaginary part of each bin between them. Threads can share it.
 */
public final class Fft {
    private static final Map<Integer, Fft> PLANS = new ConcurrentHashMap<>();

    static {
        // Callers spread whole recordings over the cores; the library's own pool would also keep the JVM alive.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final FloatFFT_1D plan;

    private Fft(int length) {
        plan = new FloatFFT_1D(length);
    }

    /** The length must be even; powers of two are the fastest. */
    public static Fft ofLength(int length) {
        if (length < 2 || length % 2 != 0) {
            throw new IllegalArgumentException("a transform needs an even length, not " + length);
        }
        return Integer.bitCount(length) == 1 ? PLANS.computeIfAbsent(length, Fft::new) : new Fft(length);
    }

    /** The least power of two that holds this many samples. */
    public static int lengthFor(int samples) {
        return Integer.highestOneBit(Math.max(1, samples - 1)) << 1;
    }

    public void forward(float[] samples) {
        plan.realForward(samples);
    }

    public void inverse(float[] spectrum) {
        plan.realInverse(spectrum, true);
    }

    /** Multiplies each bin of a packed spectrum by a real gain; there are {@code length / 2 + 1} gains. */
    public static void scale(float[] spectrum, float[] gains) {
        int nyquist = spectrum.length / 2;
        spectrum[0] *= gains[0];
        spectrum[1] *= gains[nyquist];
        for (int bin = 1; bin < nyquist; bin++) {
            spectrum[2 * bin] *= gains[bin];
            spectrum[2 * bin + 1] *= gains[bin];
        }
    }
}
