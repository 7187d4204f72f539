package org.auscult.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A seeded bootstrap over patients, since one patient's recordings are not independent. Intervals are 95% expanded
 * percentile intervals (Hesterberg 2015), which undo the plain percentile's narrowness in small samples.
 *
 * <p>Give each patient's counts, such as hits, misses and false marks, to {@link #resample}; then ask the result for
 * any statistic of their sums. Put the patients in a fixed order, such as by code, for the same interval every time.
 * Threads can share one bootstrap.
 */
public final class Bootstrap {
    public static final int DEFAULT_ROUNDS = 1000;
    public static final long DEFAULT_SEED = 1;

    /** With fewer, the resamples are too few to tell anything. */
    private static final int FEWEST_PATIENTS = 3;

    private static final double TAIL = 0.025;

    private final int patients;
    private final long[] roundSeeds;
    private final Map<Integer, Double> tailByPatients = new ConcurrentHashMap<>();
    private double @Nullable [][] drawsByPatient;

    public Bootstrap(int patients, int rounds, long seed) {
        this.patients = patients;
        this.roundSeeds = new SplittableRandom(seed).longs(rounds).toArray();
    }

    /** The sums of the counts in the sample and in each resample. */
    public final class Sums {
        private final double[] observed;
        private final double[][] byRound;
        private final int contributors;

        private Sums(double[] observed, double[][] byRound, int contributors) {
            this.observed = observed;
            this.byRound = byRound;
            this.contributors = contributors;
        }

        /** One count, summed over the patients. */
        public double total(int count) {
            return observed[count];
        }

        /** @param statistic of the summed counts; NaN or infinite where it is undefined */
        public Estimate estimate(ToDoubleFunction<double[]> statistic, String reasonIfUndefined) {
            double value = statistic.applyAsDouble(observed);
            if (!Double.isFinite(value)) {
                return Estimate.undefined(reasonIfUndefined);
            }
            double[] replicates = new double[byRound.length];
            Arrays.setAll(replicates, round -> statistic.applyAsDouble(byRound[round]));
            return interval(value, replicates, contributors);
        }
    }

    /** @param countsByPatient one array for each patient, with {@code width} counts, or with none for all zeros */
    public Sums resample(List<double[]> countsByPatient, int width) {
        if (countsByPatient.size() != patients) {
            throw new IllegalArgumentException(countsByPatient.size() + " rows for " + patients + " patients");
        }
        double[][] draws = drawsByPatient();
        double[] observed = new double[width];
        double[][] byCount = new double[width][roundSeeds.length];
        int contributors = 0;
        for (int patient = 0; patient < patients; patient++) {
            double[] counts = countsByPatient.get(patient);
            boolean contributes = false;
            for (int count = 0; count < counts.length; count++) {
                if (counts[count] != 0) {
                    contributes = true;
                    observed[count] += counts[count];
                    addScaled(byCount[count], draws[patient], counts[count]);
                }
            }
            contributors += contributes ? 1 : 0;
        }
        return new Sums(observed, transposed(byCount, roundSeeds.length), contributors);
    }

    /** All rounds at once, in a loop that the compiler turns into vector instructions. */
    private static void addScaled(double[] sums, double[] draws, double factor) {
        for (int round = 0; round < sums.length; round++) {
            sums[round] += factor * draws[round];
        }
    }

    private static double[][] transposed(double[][] rows, int columns) {
        double[][] turned = new double[columns][rows.length];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows.length; row++) {
                turned[column][row] = rows[row][column];
            }
        }
        return turned;
    }

    private synchronized double[][] drawsByPatient() {
        if (drawsByPatient == null) {
            double[][] byRound = new double[roundSeeds.length][];
            Arrays.setAll(byRound, this::draw);
            drawsByPatient = transposed(byRound, patients);
        }
        return drawsByPatient;
    }

    public int rounds() {
        return roundSeeds.length;
    }

    /** How many times each patient is drawn in a round: for a statistic that is no function of sums. */
    public double[] draw(int round) {
        SplittableRandom random = new SplittableRandom(roundSeeds[round]);
        double[] times = new double[patients];
        for (int drawn = 0; drawn < patients; drawn++) {
            times[random.nextInt(patients)]++;
        }
        return times;
    }

    /**
     * Rounds in which the statistic is undefined are left out; if they are most, there is no interval.
     *
     * @param contributors how many patients the value rests on
     */
    public Estimate interval(double value, double[] replicates, int contributors) {
        double[] defined = new double[replicates.length];
        int count = 0;
        for (double replicate : replicates) {
            if (Double.isFinite(replicate)) {
                defined[count++] = replicate;
            }
        }
        if (contributors < FEWEST_PATIENTS || 2 * count <= replicates.length) {
            return new Estimate(value, null, null, "");
        }
        Arrays.sort(defined, 0, count);
        int outside = (int) (tailByPatients.computeIfAbsent(contributors, Bootstrap::expandedTail) * (count - 1));
        return new Estimate(
                value, Math.min(value, defined[outside]), Math.max(value, defined[count - 1 - outside]), "");
    }

    private static double expandedTail(int patients) {
        double quantile = new TDistribution(patients - 1).inverseCumulativeProbability(TAIL);
        return new NormalDistribution().cumulativeProbability(quantile * Math.sqrt(patients / (patients - 1.0)));
    }
}
