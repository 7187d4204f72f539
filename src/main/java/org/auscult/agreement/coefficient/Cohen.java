package org.auscult.agreement.coefficient;

/** Cohen's κ (1960) and weighted κ (1968) of two raters, over the items that both rated. */
public final class Cohen {
    private final Patterns patterns;
    private final double[] weights;
    private final double[] firstShares;
    private final double[] secondShares;
    private final double items;

    /** @param patterns rows of two ratings */
    public Cohen(Patterns patterns, double[] weights) {
        this.patterns = patterns;
        this.weights = weights;
        firstShares = new double[patterns.categories()];
        secondShares = new double[patterns.categories()];
        double both = 0;
        for (int place = 0; place < weights.length; place++) {
            Patterns.Pattern pattern = patterns.get(place);
            if (pattern.rated() == 2) {
                both += weights[place];
                firstShares[pattern.row()[0]] += weights[place];
                secondShares[pattern.row()[1]] += weights[place];
            }
        }
        items = both;
        for (int category = 0; category < firstShares.length; category++) {
            firstShares[category] /= items;
            secondShares[category] /= items;
        }
    }

    public double kappa() {
        return Nominal.beyondChance(mean((first, second) -> first == second ? 1 : 0), chance());
    }

    /** The large-sample standard error for independent items (Fleiss, Cohen and Everitt 1969). */
    public double standardError() {
        double kappa = kappa();
        double chance = chance();
        double meanSquare = mean((first, second) ->
                Math.pow((first == second ? 1 : 0) - (secondShares[first] + firstShares[second]) * (1 - kappa), 2));
        return Math.sqrt(Math.max(0, meanSquare - Math.pow(kappa - chance * (1 - kappa), 2)) / items) / (1 - chance);
    }

    /** A disagreement weighs as many grades as it spans. */
    public double linearKappa() {
        double expected = 0;
        double firstBelow = 0;
        double secondBelow = 0;
        for (int grade = 0; grade < firstShares.length - 1; grade++) {
            firstBelow += firstShares[grade];
            secondBelow += secondShares[grade];
            expected += firstBelow * (1 - secondBelow) + secondBelow * (1 - firstBelow);
        }
        return weighted(mean((first, second) -> Math.abs(first - second)), expected);
    }

    /** A disagreement weighs the square of the grades that it spans. */
    public double quadraticKappa() {
        double expected = mean((first, second) -> first * (double) first + second * (double) second)
                - 2 * mean((first, second) -> first) * mean((first, second) -> second);
        return weighted(mean((first, second) -> (first - second) * (double) (first - second)), expected);
    }

    private double weighted(double observedDisagreement, double expectedDisagreement) {
        return Double.isNaN(kappa()) ? Double.NaN : 1 - observedDisagreement / expectedDisagreement;
    }

    private double chance() {
        double chance = 0;
        for (int category = 0; category < firstShares.length; category++) {
            chance += firstShares[category] * secondShares[category];
        }
        return chance;
    }

    @FunctionalInterface
    private interface OfItem {
        double at(int first, int second);
    }

    private double mean(OfItem value) {
        double sum = 0;
        for (int place = 0; place < weights.length; place++) {
            Patterns.Pattern pattern = patterns.get(place);
            if (pattern.rated() == 2) {
                sum += weights[place] * value.at(pattern.row()[0], pattern.row()[1]);
            }
        }
        return sum / items;
    }
}
