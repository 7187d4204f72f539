package org.auscult.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.KthSelector;

/** A summary of the sample, and the same summary of each of its resamples. */
public final class Resamples<T> {
    private final T observed;
    private final List<T> byRound;
    private final OptionalDouble tail;

    /** @param tail the share of resamples beyond each end of an interval; empty if there is to be none */
    Resamples(T observed, List<T> byRound, OptionalDouble tail) {
        this.observed = observed;
        this.byRound = byRound;
        this.tail = tail;
    }

    public T observed() {
        return observed;
    }

    /** Does once the work that several statistics share. */
    public <U> Resamples<U> map(Function<T, U> summary) {
        return new Resamples<>(
                summary.apply(observed), byRound.stream().map(summary).toList(), tail);
    }

    /**
     * Rounds in which the statistic is undefined are left out; if they are most, there is no interval.
     *
     * @param statistic NaN or infinite where it is undefined
     */
    public Estimate estimate(ToDoubleFunction<T> statistic, String reasonIfUndefined) {
        double value = statistic.applyAsDouble(observed);
        if (!Double.isFinite(value) || tail.isEmpty()) {
            return Estimate.point(value, reasonIfUndefined);
        }
        double[] replicates = new double[byRound.size()];
        int count = 0;
        for (T resample : byRound) {
            double replicate = statistic.applyAsDouble(resample);
            if (Double.isFinite(replicate)) {
                replicates[count++] = replicate;
            }
        }
        if (2 * count <= replicates.length) {
            return Estimate.point(value, reasonIfUndefined);
        }
        double[] defined = Arrays.copyOf(replicates, count);
        int outside = (int) (tail.getAsDouble() * (count - 1));
        KthSelector selector = new KthSelector();
        return new Estimate(
                value,
                Math.min(value, selector.select(defined, null, outside)),
                Math.max(value, selector.select(defined, null, count - 1 - outside)),
                "");
    }
}
