package org.auscult.detect.trained.network;

import java.util.Arrays;
import org.auscult.detect.trained.network.Layers.Size;

/** A convolution as {@link Products}: each tap of each channel is a shifted copy of the picture, with one weight. */
final class Convolution {
    /** Columns are taken together up to about this many places, which stay in the processor's nearest caches. */
    private static final int BLOCK_PLACES = 1024;

    private final Activations input;
    private final Size kernel;
    private final Size stride;
    private final Size padding;
    private final int rows;
    private final int columns;

    Convolution(Activations input, Size kernel, Size stride) {
        this.input = input;
        this.kernel = kernel;
        this.stride = stride;
        padding = kernel.padding(stride);
        rows = (input.rows() + 2 * padding.rows() - kernel.rows()) / stride.rows() + 1;
        columns = (input.columns() + 2 * padding.columns() - kernel.columns()) / stride.columns() + 1;
    }

    /** For each output channel. */
    int taps() {
        return input.channels().length * kernel.rows() * kernel.columns();
    }

    /** @param weights as (output channel, input channel, row, column) */
    Activations with(float[] weights) {
        float[][] outputs = new float[weights.length / taps()][rows * columns];
        int together = Math.max(1, BLOCK_PLACES / rows);
        float[][] sums = {{}};
        float[][] terms = {};
        for (int firstColumn = 0; firstColumn < columns; firstColumn += together) {
            int places = rows * Math.min(together, columns - firstColumn);
            if (places != sums[0].length) {
                sums = new float[outputs.length][places];
                terms = new float[Products.TERMS][places];
            }
            for (int tap = 0; tap < taps(); tap += Products.TERMS) {
                for (int term = 0; term < Math.min(Products.TERMS, taps() - tap); term++) {
                    shift(tap + term, firstColumn, terms[term]);
                }
                Products.addTerms(sums, weights, tap, terms);
            }
            for (int output = 0; output < outputs.length; output++) {
                System.arraycopy(sums[output], 0, outputs[output], firstColumn * rows, places);
                Arrays.fill(sums[output], 0);
            }
        }
        return new Activations(rows, columns, outputs);
    }

    /** What one tap sees at each place of some columns. Beyond the picture's edges it sees 0. */
    private void shift(int tap, int firstColumn, float[] into) {
        float[] channel = input.channels()[tap / (kernel.rows() * kernel.columns())];
        int down = tap / kernel.columns() % kernel.rows() - padding.rows();
        int across = tap % kernel.columns() - padding.columns();
        int step = stride.rows();
        int from = Math.min(rows, Math.max(0, -Math.floorDiv(down, step)));
        int to = Math.max(from, Math.min(rows, Math.floorDiv(input.rows() - 1 - down, step) + 1));
        for (int at = 0, column = firstColumn; at < into.length; at += rows, column++) {
            int source = column * stride.columns() + across;
            if (source < 0 || source >= input.columns() || from == to) {
                Arrays.fill(into, at, at + rows, 0);
                continue;
            }
            int start = source * input.rows() + down;
            Arrays.fill(into, at, at + from, 0);
            Arrays.fill(into, at + to, at + rows, 0);
            if (step == 1) {
                System.arraycopy(channel, start + from, into, at + from, to - from);
            } else {
                for (int row = from; row < to; row++) {
                    into[at + row] = channel[start + row * step];
                }
            }
        }
    }
}
