package org.auscult.sound;

/** A linear-phase filter, designed with a Hamming window and applied without delay. Threads can share it. */
public final class Fir {
    private static final int BLOCK_IN_KERNEL_LENGTHS = 8;

    private final int half;
    private final int blockLength;
    private final Fft fft;
    private final float[] gains;

    /** The kernel is symmetric, so only its centre and one side are given. */
    private Fir(double[] side) {
        half = side.length - 1;
        blockLength = Fft.lengthFor(BLOCK_IN_KERNEL_LENGTHS * 2 * half);
        fft = Fft.ofLength(blockLength);
        float[] kernel = new float[blockLength];
        for (int tap = 0; tap <= half; tap++) {
            kernel[tap] = (float) side[tap];
            kernel[(blockLength - tap) % blockLength] = (float) side[tap];
        }
        fft.forward(kernel);
        gains = new float[blockLength / 2 + 1];
        for (int bin = 0; bin < blockLength / 2; bin++) {
            gains[bin] = kernel[2 * bin];
        }
        gains[blockLength / 2] = kernel[1];
    }

    /** A low edge of 0 makes a low-pass; a high edge of half the rate, a high-pass. An odd order is rounded up. */
    public static Fir bandPass(int order, double sampleRate, double lowHz, double highHz) {
        if (order < 1 || lowHz < 0 || lowHz >= highHz || highHz > sampleRate / 2) {
            throw new IllegalArgumentException("no filter of order " + order + " for " + lowHz + "-" + highHz + " Hz");
        }
        int half = (order + 1) / 2;
        double[] side = new double[half + 1];
        for (int tap = 0; tap <= half; tap++) {
            side[tap] = (lowPassTap(highHz / sampleRate, tap) - lowPassTap(lowHz / sampleRate, tap))
                    * Taper.HAMMING.at(0.5 + 0.5 * tap / half);
        }
        return new Fir(side);
    }

    /** The ideal low-pass at a distance in samples from its centre; the cut-off is in cycles a sample. */
    static double lowPassTap(double cutoff, double distance) {
        return distance == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * distance) / (Math.PI * distance);
    }

    /** A filtered copy, by overlap-save. Beyond the ends is silence. */
    public float[] apply(float[] samples) {
        Clip padded = new Clip(samples, 1);
        float[] filtered = new float[samples.length];
        float[] block = new float[blockLength];
        int step = blockLength - 2 * half;
        for (int start = 0; start < samples.length; start += step) {
            padded.read(start - half, block, 0, blockLength);
            fft.forward(block);
            Fft.scale(block, gains);
            fft.inverse(block);
            System.arraycopy(block, half, filtered, start, Math.min(step, samples.length - start));
        }
        return filtered;
    }
}
