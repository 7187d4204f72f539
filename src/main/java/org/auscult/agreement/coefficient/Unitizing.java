package org.auscult.agreement.coefficient;

import java.util.Arrays;
import java.util.List;

/**
 * Krippendorff's unitizing α (2004, §11.6) for one category. Several continua are laid end to end, and no unit or gap
 * crosses from one into the next. Where they have different numbers of raters, each one's disagreement is divided by
 * its raters less one, as α does for items.
 *
 * <p>The terms are kept as sums for each continuum, so that they can be resampled. A resample keeps the sample's
 * distribution of gap lengths, the one term that is no sum.
 */
public final class Unitizing {
    public static final int SUMS = 6;

    private static final long COUNTABLE = 16;
    private static final int DISAGREEMENT = 0;
    private static final int RATED_LENGTH = 1;
    private static final int UNITS = 2;
    private static final int INSIDE_UNITS = 3;
    private static final int UNIT_AGAINST_UNIT = 4;
    private static final int UNIT_AGAINST_GAPS = 5;

    /**
     * One rater's work on one continuum that starts at 0.
     *
     * @param bounds the start and end of each unit in turn; they are in order, have a length and do not overlap
     */
    public record Units(long[] bounds, long length) {}

    /** Observed and expected disagreement, up to a factor that the categories of one study share. */
    public record Disagreement(double observed, double expected) {
        public Disagreement plus(Disagreement other) {
            return new Disagreement(observed + other.observed, expected + other.expected);
        }

        public double alpha() {
            return expected > 0 ? 1 - observed / expected : Double.NaN;
        }
    }

    private final long[] gaps;
    private final double[] lengthOfGapsFrom;
    private final double ratedLength;

    /** @param all the work of every rater on every continuum */
    public Unitizing(List<Units> all) {
        long[] found = new long
                [all.stream().mapToInt(units -> units.bounds().length / 2 + 1).sum()];
        int count = 0;
        double length = 0;
        for (Units units : all) {
            long[] bounds = units.bounds();
            for (int next = 0; next <= bounds.length; next += 2) {
                found[count++] =
                        (next < bounds.length ? bounds[next] : units.length()) - (next > 0 ? bounds[next - 1] : 0);
            }
            length += units.length();
        }
        sort(found);
        gaps = found;
        ratedLength = length;
        lengthOfGapsFrom = new double[gaps.length + 1];
        for (int gap = gaps.length - 1; gap >= 0; gap--) {
            lengthOfGapsFrom[gap] = lengthOfGapsFrom[gap + 1] + gaps[gap];
        }
    }

    /** The many gaps of a large study have few lengths, and counting those is quicker than comparing them. */
    private static void sort(long[] lengths) {
        long longest = 0;
        for (long length : lengths) {
            longest = Math.max(longest, length);
        }
        if (longest > COUNTABLE * lengths.length) {
            Arrays.sort(lengths);
            return;
        }
        int[] counts = new int[(int) longest + 1];
        for (long length : lengths) {
            counts[(int) length]++;
        }
        for (int length = 0, next = 0; length < counts.length; length++) {
            for (int left = counts[length]; left > 0; left--) {
                lengths[next++] = length;
            }
        }
    }

    /** @param raters the work of two or more on one continuum */
    public void addContinuum(double[] sums, int offset, List<Units> raters) {
        for (int one = 0; one < raters.size(); one++) {
            long[] bounds = raters.get(one).bounds();
            sums[offset + RATED_LENGTH] += raters.get(one).length();
            for (int unit = 0; unit < bounds.length; unit += 2) {
                double length = bounds[unit + 1] - bounds[unit];
                sums[offset + UNITS]++;
                sums[offset + INSIDE_UNITS] += length * (length - 1);
                sums[offset + UNIT_AGAINST_UNIT] += length * (length - 1) * (2 * length - 1) / 3;
                sums[offset + UNIT_AGAINST_GAPS] +=
                        length * length * placesInGaps(bounds[unit + 1] - bounds[unit]) / ratedLength;
            }
            for (int other = 0; other < one; other++) {
                sums[offset + DISAGREEMENT] +=
                        2 * difference(bounds, raters.get(other).bounds()) / (raters.size() - 1);
            }
        }
    }

    public static Disagreement of(double[] sums, int offset) {
        double length = sums[offset + RATED_LENGTH];
        double byChance = (sums[offset + UNITS] - 1) * sums[offset + UNIT_AGAINST_UNIT]
                + length * sums[offset + UNIT_AGAINST_GAPS];
        return new Disagreement(
                sums[offset + DISAGREEMENT],
                2 * length * byChance / (length * (length - 1) - sums[offset + INSIDE_UNITS]));
    }

    /** In how many places a unit of this length would lie wholly in a gap. */
    private double placesInGaps(long length) {
        int low = 0;
        int high = gaps.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (gaps[middle] < length) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return lengthOfGapsFrom[low] - (gaps.length - low) * (length - 1.0);
    }

    /** Overlapping units differ by their ends, squared; a unit that meets none, by its length, squared. */
    private static double difference(long[] one, long[] other) {
        double sum = 0;
        int inOne = 0;
        int inOther = 0;
        boolean oneMet = false;
        boolean otherMet = false;
        while (inOne < one.length || inOther < other.length) {
            boolean both = inOne < one.length && inOther < other.length;
            if (both && one[inOne] < other[inOther + 1] && other[inOther] < one[inOne + 1]) {
                sum += squared(one[inOne] - other[inOther]) + squared(one[inOne + 1] - other[inOther + 1]);
                oneMet = true;
                otherMet = true;
            }
            if (both ? one[inOne + 1] <= other[inOther + 1] : inOne < one.length) {
                sum += oneMet ? 0 : squared(one[inOne + 1] - one[inOne]);
                oneMet = false;
                inOne += 2;
            } else {
                sum += otherMet ? 0 : squared(other[inOther + 1] - other[inOther]);
                otherMet = false;
                inOther += 2;
            }
        }
        return sum;
    }

    private static double squared(long length) {
        return length * (double) length;
    }
}
