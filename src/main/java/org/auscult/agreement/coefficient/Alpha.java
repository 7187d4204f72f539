package org.auscult.agreement.coefficient;

/** Krippendorff's α on ordered grades and on numbers. For categories see {@link Nominal}. */
public final class Alpha {
    /** How many sums {@link #addItem} keeps. */
    public static final int SUMS = 4;

    private static final int VALUES = 0;
    private static final int TOTAL = 1;
    private static final int SQUARES = 2;
    private static final int WITHIN_ITEMS = 3;

    private Alpha() {}

    /** @param scores NaN where a rater gave none; an item with fewer than two adds nothing */
    public static void addItem(double[] sums, double[] scores, double weight) {
        int rated = 0;
        double total = 0;
        double squares = 0;
        for (double score : scores) {
            if (!Double.isNaN(score)) {
                rated++;
                total += score;
                squares += score * score;
            }
        }
        add(sums, rated, total, squares, weight);
    }

    private static void add(double[] sums, int rated, double total, double squares, double weight) {
        if (rated > 1) {
            sums[VALUES] += weight * rated;
            sums[TOTAL] += weight * total;
            sums[SQUARES] += weight * squares;
            sums[WITHIN_ITEMS] += weight * (rated * squares - total * total) / (rated - 1);
        }
    }

    public static double interval(double[] sums) {
        double spread = MeanSquares.withoutRoundingError(
                sums[SQUARES] - sums[TOTAL] * sums[TOTAL] / sums[VALUES], sums[SQUARES]);
        double within = MeanSquares.withoutRoundingError(sums[WITHIN_ITEMS], sums[SQUARES]);
        return spread > 0 ? 1 - within / sums[VALUES] / (spread / (sums[VALUES] - 1)) : Double.NaN;
    }

    /** Krippendorff's ordinal distance is the interval distance between the grades' mid-ranks. */
    public static double ordinal(Patterns patterns, double[] weights) {
        double[] ranks = midRanks(patterns, weights);
        double[] sums = new double[SUMS];
        for (int place = 0; place < weights.length; place++) {
            Patterns.Pattern pattern = patterns.get(place);
            double total = 0;
            double squares = 0;
            for (int kind = 0; kind < pattern.categories().length; kind++) {
                double rank = ranks[pattern.categories()[kind]];
                total += pattern.votes()[kind] * rank;
                squares += pattern.votes()[kind] * rank * rank;
            }
            add(sums, pattern.rated(), total, squares, weights[place]);
        }
        return interval(sums);
    }

    private static double[] midRanks(Patterns patterns, double[] weights) {
        double[] pairable = new double[patterns.categories()];
        for (int place = 0; place < weights.length; place++) {
            Patterns.Pattern pattern = patterns.get(place);
            for (int kind = 0; pattern.rated() > 1 && kind < pattern.categories().length; kind++) {
                pairable[pattern.categories()[kind]] += weights[place] * pattern.votes()[kind];
            }
        }
        double[] ranks = new double[pairable.length];
        double below = 0;
        for (int grade = 0; grade < ranks.length; grade++) {
            ranks[grade] = below + pairable[grade] / 2;
            below += pairable[grade];
        }
        return ranks;
    }
}
