package org.auscult.agreement.gold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * STAPLE (Warfield, Zou and Wells 2004): expectation-maximisation of each rater's sensitivity and specificity and of
 * the chance that each item is real. Raters need not have seen every item.
 */
final class Staple {
    /** Who said yes to an item, among those who saw it. */
    record Ballot(List<String> voters, Set<String> yes) {}

    private static final int MOST_STEPS = 500;
    private static final double SETTLED = 1e-9;

    /** Half an item on each side keeps a rater with no known error from outweighing all the others. */
    private static final double PRIOR_ITEMS = 0.5;

    private record Skill(double sensitivity, double specificity) {}

    private final Map<String, Skill> skills = new HashMap<>();
    private double prevalence;

    /** @param items how many items had each ballot */
    Staple(Map<Ballot, Double> items) {
        Map<Ballot, Double> chances = new HashMap<>();
        items.keySet()
                .forEach(ballot -> chances.put(
                        ballot, ballot.yes().size() / (double) ballot.voters().size()));
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > SETTLED; step++) {
            estimateSkills(items, chances);
            change = 0;
            for (Map.Entry<Ballot, Double> chance : chances.entrySet()) {
                double now = chanceOf(chance.getKey());
                change = Math.max(change, Math.abs(now - chance.setValue(now)));
            }
        }
    }

    /** One rater's expected hits and real items, and correct rejections and unreal items. */
    private static final class Score {
        private double hits = PRIOR_ITEMS;
        private double real = 2 * PRIOR_ITEMS;
        private double rejections = PRIOR_ITEMS;
        private double unreal = 2 * PRIOR_ITEMS;
    }

    private void estimateSkills(Map<Ballot, Double> items, Map<Ballot, Double> chances) {
        Map<String, Score> scores = new HashMap<>();
        double allReal = PRIOR_ITEMS;
        double all = 2 * PRIOR_ITEMS;
        for (Map.Entry<Ballot, Double> entry : items.entrySet()) {
            double real = entry.getValue() * Objects.requireNonNull(chances.get(entry.getKey()));
            double unreal = entry.getValue() - real;
            allReal += real;
            all += entry.getValue();
            for (String voter : entry.getKey().voters()) {
                Score score = scores.computeIfAbsent(voter, name -> new Score());
                boolean yes = entry.getKey().yes().contains(voter);
                score.real += real;
                score.unreal += unreal;
                score.hits += yes ? real : 0;
                score.rejections += yes ? 0 : unreal;
            }
        }
        prevalence = allReal / all;
        scores.forEach((voter, score) ->
                skills.put(voter, new Skill(score.hits / score.real, score.rejections / score.unreal)));
    }

    double chanceOf(Ballot ballot) {
        double logOdds = Math.log(prevalence / (1 - prevalence));
        for (String voter : ballot.voters()) {
            Skill skill = Objects.requireNonNull(skills.get(voter));
            logOdds += Math.log(
                    ballot.yes().contains(voter)
                            ? skill.sensitivity() / (1 - skill.specificity())
                            : (1 - skill.sensitivity()) / skill.specificity());
        }
        return 1 / (1 + Math.exp(-logOdds));
    }
}
