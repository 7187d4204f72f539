package org.auscult.evaluate;

import java.util.Arrays;

/**
 * What a detector got right and wrong. The counts are real numbers so that resampled patients can be summed.
 *
 * @param relabellings hits whose label a rater would have to change
 * @param falseProposals proposals to reject; one falsely flagged breath can hold many
 * @param minutes the time in which a proposal could be judged false
 */
public record Counts(
        double hits,
        double misses,
        double falseAlarms,
        double correctRejections,
        double relabellings,
        double falseProposals,
        double minutes) {
    public static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0);

    static final int WIDTH = 7;

    static Counts of(double[] sums) {
        return new Counts(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6]);
    }

    double[] toArray() {
        return new double[] {hits, misses, falseAlarms, correctRejections, relabellings, falseProposals, minutes};
    }

    public Counts plus(Counts other) {
        double[] sums = toArray();
        double[] others = other.toArray();
        Arrays.setAll(sums, i -> sums[i] + others[i]);
        return of(sums);
    }

    /** How many the reference has. */
    public double positives() {
        return hits + misses;
    }

    public double sensitivity() {
        return hits / positives();
    }

    public double specificity() {
        return correctRejections / (correctRejections + falseAlarms);
    }

    public double precision() {
        return hits / (hits + falseAlarms);
    }

    public double f1() {
        return 2 * hits / (2 * hits + misses + falseAlarms);
    }

    public double balancedAccuracy() {
        return (sensitivity() + specificity()) / 2;
    }

    /** As the Reyes paper has it: without the correct rejections. */
    public double accuracy() {
        return hits / (hits + misses + falseAlarms);
    }

    public double falsePerMinute() {
        return falseProposals / minutes;
    }

    /** Below 1, reviewing the proposals is less work than annotating from nothing. */
    public double editsToGold() {
        return (misses + falseAlarms + relabellings) / positives();
    }
}
