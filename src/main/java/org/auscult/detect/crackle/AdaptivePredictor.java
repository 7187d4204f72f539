package org.auscult.detect.crackle;

import java.util.Arrays;

/** A time-varying autoregressive model, fitted at each sample by recursive least squares. */
final class AdaptivePredictor {
    /** For a signal that peaks at 1, far above what sound gives: the first samples then settle the model. */
    private static final double INITIAL_UNCERTAINTY = 1e4;
    /** Silence and pure tones let the uncertainty grow without bound, so forgetting pauses here. */
    private static final double MOST_UNCERTAINTY = 1e14;

    private final int order;
    private final double forgetting;
    private final double[] coefficients;
    private final double[] past;
    private final double[] gain;
    /** The inverse of the correlation matrix, row by row. */
    private final double[] inverse;

    AdaptivePredictor(int order, double forgetting) {
        this.order = order;
        this.forgetting = forgetting;
        coefficients = new double[order];
        past = new double[order];
        gain = new double[order];
        inverse = new double[order * order];
        restart();
    }

    /** Takes the next sample, and puts how far each coefficient moved at {@code changes[coefficient][index]}. */
    void update(double sample, float[][] changes, int index) {
        double error = sample;
        double spread = forgetting;
        for (int row = 0; row < order; row++) {
            double sum = 0;
            for (int column = 0; column < order; column++) {
                sum += inverse[row * order + column] * past[column];
            }
            gain[row] = sum;
            spread += sum * past[row];
            error -= coefficients[row] * past[row];
        }
        if (!(spread > 0)) {
            // Rounding has cost the matrix its positive definiteness.
            restart();
            return;
        }
        double weight = 1 / spread;
        double growth = inverse[0] < MOST_UNCERTAINTY ? 1 / forgetting : 1;
        for (int row = order - 1; row >= 0; row--) {
            double change = gain[row] * weight * error;
            coefficients[row] += change;
            changes[row][index] = (float) change;
            for (int column = 0; column < order; column++) {
                int cell = row * order + column;
                inverse[cell] = (inverse[cell] - gain[row] * gain[column] * weight) * growth;
            }
            past[row] = row > 0 ? past[row - 1] : sample;
        }
    }

    private void restart() {
        Arrays.fill(inverse, 0);
        for (int row = 0; row < order; row++) {
            inverse[row * order + row] = INITIAL_UNCERTAINTY;
        }
    }
}
