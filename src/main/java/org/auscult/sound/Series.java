package org.auscult.sound;

import java.util.Arrays;

/** Summaries of a run of numbers, such as samples, levels or the bins of a spectrum. */
public final class Series {
    /** A quantile of more values than this is taken from an even selection of them. */
    private static final int MOST_SORTED = 16_384;

    private Series() {}

    /** The value with this share of the stretch below it; 0 for an empty stretch. */
    public static float quantile(float[] values, int from, int to, double share) {
        if (to <= from) {
            return 0;
        }
        int stride = (to - from + MOST_SORTED - 1) / MOST_SORTED;
        float[] taken = new float[(to - from) / stride];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = values[from + i * stride];
        }
        return select(taken, (int) Math.round(share * (taken.length - 1)));
    }

    /** The value that sorting would put at this place, by quickselect. It reorders the values. */
    public static float select(float[] values, int place) {
        int from = 0;
        int to = values.length;
        while (true) {
            float pivot = values[(from + to) >>> 1];
            int below = partition(values, from, to, pivot);
            if (place < below) {
                to = below;
            } else if (below > from) {
                from = below;
            } else {
                // The pivot is the least, as in silence, so its equals are set aside.
                from = partition(values, from, to, Math.nextUp(pivot));
                if (place < from || from == below) {
                    return pivot;
                }
            }
        }
    }

    /** Moves the values under the pivot to the front, without a branch to mispredict, and returns where they end. */
    private static int partition(float[] values, int from, int to, float pivot) {
        int below = from;
        for (int i = from; i < to; i++) {
            float value = values[i];
            values[i] = values[below];
            values[below] = value;
            below += value < pivot ? 1 : 0;
        }
        return below;
    }

    public static float quantile(float[] values, double share) {
        return quantile(values, 0, values.length, share);
    }

    /**
     * The {@link #quantile} of each place over the rows. Batcher's merge exchange sorts all places at once, since its
     * comparisons do not depend on the values.
     *
     * @param rows at least one, all of one length
     */
    public static float[] quantileOfEach(float[][] rows, double share) {
        float[][] sorted = Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new);
        int top = Integer.highestOneBit(rows.length - 1);
        for (int bit = top; bit > 0; bit /= 2) {
            exchange(sorted, bit, 0, bit);
            for (int far = top; far > bit; far /= 2) {
                exchange(sorted, bit, bit, far - bit);
            }
        }
        return sorted[(int) Math.round(share * (rows.length - 1))];
    }

    private static void exchange(float[][] rows, int bit, int wanted, int distance) {
        for (int row = 0; row + distance < rows.length; row++) {
            if ((row & bit) == wanted) {
                order(rows[row], rows[row + distance]);
            }
        }
    }

    private static void order(float[] lower, float[] higher) {
        for (int i = 0; i < lower.length; i++) {
            float one = lower[i];
            float other = higher[i];
            lower[i] = Math.min(one, other);
            higher[i] = Math.max(one, other);
        }
    }

    /** 0 for an empty stretch. */
    public static double mean(float[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / Math.max(1, to - from);
    }

    /** The population standard deviation. */
    public static double deviation(float[] values, int from, int to) {
        double mean = mean(values, from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (values[i] - mean) * (values[i] - mean);
        }
        return Math.sqrt(sum / Math.max(1, to - from));
    }

    /** The first index of the largest value in a stretch that is not empty. */
    public static int indexOfMax(float[] values, int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The largest magnitude; 0 for an empty stretch. */
    public static float peak(float[] values, int from, int to) {
        float peak = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(values[i]) > peak) {
                peak = Math.abs(values[i]);
            }
        }
        return peak;
    }

    /** The sum of the products of a kernel and the values from a position on. */
    public static float dot(float[] kernel, float[] values, int position) {
        // Four sums, because one would wait for each addition in turn.
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int whole = kernel.length - kernel.length % 4;
        for (int tap = 0; tap < whole; tap += 4) {
            first += kernel[tap] * values[position + tap];
            second += kernel[tap + 1] * values[position + tap + 1];
            third += kernel[tap + 2] * values[position + tap + 2];
            fourth += kernel[tap + 3] * values[position + tap + 3];
        }
        for (int tap = whole; tap < kernel.length; tap++) {
            first += kernel[tap] * values[position + tap];
        }
        return (first + second) + (third + fourth);
    }

    /** A centred box filter that reaches this far to each side, and less far at the ends. */
    public static float[] movingMean(float[] values, int reach) {
        float[] means = new float[values.length];
        double[] sums = new double[values.length + 1];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            sums[i + 1] = sum;
        }
        double share = 1.0 / (2 * reach + 1);
        for (int i = reach; i < values.length - reach; i++) {
            means[i] = (float) ((sums[i + reach + 1] - sums[i - reach]) * share);
        }
        for (int i = 0; i < Math.min(reach, values.length); i++) {
            int count = Math.min(values.length, i + reach + 1);
            means[i] = (float) (sums[count] / count);
            means[values.length - 1 - i] = (float) ((sum - sums[values.length - count]) / count);
        }
        return means;
    }

    /** A centred median that reaches this far to each side, and less far at the ends. */
    public static float[] movingMedian(float[] values, int reach) {
        float[] medians = new float[values.length];
        float[] sorted = new float[2 * reach + 1];
        int count = 0;
        for (int i = -reach; i < values.length; i++) {
            if (i - reach > 0) {
                int leaving = Arrays.binarySearch(sorted, 0, count, values[i - reach - 1]);
                System.arraycopy(sorted, leaving + 1, sorted, leaving, --count - leaving);
            }
            if (i + reach < values.length) {
                int found = Arrays.binarySearch(sorted, 0, count, values[i + reach]);
                int place = found < 0 ? -found - 1 : found;
                System.arraycopy(sorted, place, sorted, place + 1, count++ - place);
                sorted[place] = values[i + reach];
            }
            if (i >= 0) {
                medians[i] = sorted[count / 2];
            }
        }
        return medians;
    }

    /** The mean of each successive block; the last may be shorter. */
    public static float[] blockMeans(float[] values, int block) {
        float[] means = new float[(values.length + block - 1) / block];
        for (int i = 0; i < means.length; i++) {
            means[i] = (float) mean(values, i * block, Math.min(values.length, (i + 1) * block));
        }
        return means;
    }

    /** Where between its neighbours a local maximum lies, from -0.5 to 0.5, by a parabola through the three. */
    public static double peakOffset(float[] values, int peak) {
        double curvature = values[peak - 1] - 2.0 * values[peak] + values[peak + 1];
        return curvature < 0 ? Math.max(-0.5, Math.min(0.5, (values[peak - 1] - values[peak + 1]) / curvature / 2)) : 0;
    }
}
