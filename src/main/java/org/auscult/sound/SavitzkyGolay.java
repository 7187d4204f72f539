package org.auscult.sound;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** A smoothed derivative: that of a polynomial fitted around each sample. Threads can share it. */
public final class SavitzkyGolay {
    private final float[] kernel;

    /**
     * The derivative is per sample. The window is the odd number of samples nearest to its duration, and no fewer than
     * the polynomial needs.
     */
    public SavitzkyGolay(double windowMs, double sampleRate, int degree, int derivative) {
        int reach = Math.max((degree + 1) / 2, (int) (windowMs * sampleRate / 1000 / 2));
        RealMatrix powers = MatrixUtils.createRealMatrix(2 * reach + 1, degree + 1);
        for (int tap = -reach; tap <= reach; tap++) {
            for (int power = 0; power <= degree; power++) {
                powers.setEntry(tap + reach, power, Math.pow(tap, power));
            }
        }
        double[] fit = new QRDecomposition(powers).getSolver().getInverse().getRow(derivative);
        int factorial = IntStream.rangeClosed(1, derivative).reduce(1, (product, factor) -> product * factor);
        kernel = new float[fit.length];
        for (int tap = 0; tap < fit.length; tap++) {
            kernel[tap] = (float) (fit[tap] * factorial);
        }
    }

    /** The size of the derivative at each sample; 0 where the window would pass an end. */
    public float[] magnitude(float[] samples) {
        float[] sizes = new float[samples.length];
        int reach = kernel.length / 2;
        for (int start = 0; start + kernel.length <= samples.length; start++) {
            sizes[start + reach] = Math.abs(Series.dot(kernel, samples, start));
        }
        return sizes;
    }
}
