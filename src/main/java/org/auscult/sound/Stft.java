package org.auscult.sound;

import java.util.Arrays;

/**
 * The short-time Fourier transform as power, scaled so that a full-scale sine reads 1 (0 dB) at any window length.
 * Each column is centred on its sample, so nothing is delayed. It holds a work buffer: use one for each thread.
 */
public final class Stft {
    private static final float FLOOR_POWER = 1e-20f;

    private final float[] weights;
    private final float[] work;
    private final Fft fft;

    /** A transform longer than the window pads it with silence, which draws the spectrum more finely. */
    public Stft(Taper taper, int windowLength, int fftLength) {
        if (windowLength < 2 || fftLength < windowLength) {
            throw new IllegalArgumentException("a window of " + windowLength + " in a transform of " + fftLength);
        }
        weights = taper.weights(windowLength);
        double sum = 0;
        for (float weight : weights) {
            sum += weight;
        }
        for (int i = 0; i < windowLength; i++) {
            weights[i] *= (float) (2 / sum);
        }
        work = new float[fftLength];
        fft = Fft.ofLength(fftLength);
    }

    /** From 0 Hz to half the sample rate, both included. */
    public int bins() {
        return work.length / 2 + 1;
    }

    public double hzPerBin(double sampleRate) {
        return sampleRate / work.length;
    }

    /** Fills {@code into}, which may hold fewer than all bins. Samples beyond the array count as silence. */
    public void power(float[] samples, int centre, float[] into) {
        int start = centre - weights.length / 2;
        int from = Math.min(weights.length, Math.max(0, -start));
        int to = Math.max(from, Math.min(weights.length, samples.length - start));
        Arrays.fill(work, 0, from, 0);
        Arrays.fill(work, to, work.length, 0);
        if (from < to) {
            System.arraycopy(samples, start + from, work, from, to - from);
        }
        for (int i = 0; i < weights.length; i++) {
            work[i] *= weights[i];
        }
        fft.forward(work);
        int nyquist = work.length / 2;
        into[0] = work[0] * work[0];
        for (int bin = 1; bin < Math.min(nyquist, into.length); bin++) {
            into[bin] = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
        }
        if (into.length > nyquist) {
            into[nyquist] = work[1] * work[1];
        }
    }

    /** As {@link #power}, but its square root. */
    public void amplitude(float[] samples, int centre, float[] into) {
        power(samples, centre, into);
        for (int bin = 0; bin < into.length; bin++) {
            into[bin] = (float) Math.sqrt(into[bin]);
        }
    }

    /** Column {@code i} is centred on sample {@code i * hop}. */
    public float[][] columns(float[] samples, int hop) {
        float[][] columns = new float[(samples.length + hop - 1) / hop][bins()];
        for (int column = 0; column < columns.length; column++) {
            power(samples, column * hop, columns[column]);
        }
        return columns;
    }

    /** Silence reads -200 dB. */
    public static float decibels(float power) {
        return (float) (10 * Math.log10(Math.max(power, FLOOR_POWER)));
    }
}
