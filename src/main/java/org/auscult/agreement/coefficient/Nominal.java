package org.auscult.agreement.coefficient;

/**
 * Agreement on unordered categories. Gaps are handled after Gwet (2014): an item with one rating counts towards the
 * shares of the categories, and not towards agreement.
 *
 * @param items those with at least two ratings
 * @param agreement the share of an item's pairs of ratings that agree, averaged over items
 * @param prevalence the share of ratings in category 1; this and the specific agreements suit two categories
 */
public record Nominal(
        double items,
        double agreement,
        double fleissKappa,
        double gwetAc1,
        double krippendorffAlpha,
        double prevalence,
        double positiveAgreement,
        double negativeAgreement) {
    private static final double CERTAIN = 1 - 1e-12;

    public static Nominal of(Patterns patterns, double[] weights) {
        int categories = Math.max(2, patterns.categories());
        double[] shares = new double[categories];
        double[] pairable = new double[categories];
        double[] coinciding = new double[categories];
        double ratedOnce = 0;
        double items = 0;
        double agreeing = 0;
        for (int place = 0; place < weights.length; place++) {
            Patterns.Pattern pattern = patterns.get(place);
            int rated = pattern.rated();
            double weight = weights[place];
            if (weight == 0 || rated == 0) {
                continue;
            }
            ratedOnce += weight;
            items += rated > 1 ? weight : 0;
            for (int kind = 0; kind < pattern.categories().length; kind++) {
                int category = pattern.categories()[kind];
                double votes = pattern.votes()[kind];
                shares[category] += weight * votes / rated;
                if (rated > 1) {
                    double coincidences = weight * votes * (votes - 1) / (rated - 1);
                    pairable[category] += weight * votes;
                    coinciding[category] += coincidences;
                    agreeing += coincidences / rated;
                }
            }
        }
        double agreement = agreeing / items;
        double chance = sumOfSquares(shares) / (ratedOnce * ratedOnce);
        double values = sum(pairable);
        return new Nominal(
                items,
                agreement,
                beyondChance(agreement, chance),
                beyondChance(agreement, (1 - chance) / (patterns.categories() - 1)),
                beyondChance(sum(coinciding) / values, (sumOfSquares(pairable) - values) / (values * (values - 1))),
                shares[1] / ratedOnce,
                coinciding[1] / pairable[1],
                coinciding[0] / pairable[0]);
    }

    /** The form of every κ. It is undefined when chance alone makes agreement certain. */
    static double beyondChance(double observed, double chance) {
        return chance < CERTAIN ? (observed - chance) / (1 - chance) : Double.NaN;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
