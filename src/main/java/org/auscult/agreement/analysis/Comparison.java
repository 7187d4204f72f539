package org.auscult.agreement.analysis;

import java.util.Comparator;
import org.auscult.model.Named;

/**
 * Whose opinions a figure compares.
 *
 * @param first a rater, or the site, device or condition; empty for everyone
 * @param second the other rater of a pair, or the detector; else empty
 */
public record Comparison(Kind kind, String first, String second) implements Comparable<Comparison> {
    public static final Comparison OVERALL = new Comparison(Kind.OVERALL, "", "");
    public static final Comparison BLIND = new Comparison(Kind.CONDITION, Rating.Condition.BLIND.id(), "");

    /** The first four are among all raters; the rest have two sides. */
    public enum Kind implements Named {
        OVERALL,
        CONDITION,
        SITE,
        DEVICE,
        PAIR,
        GOLD,
        SELF,
        DETECTOR
    }

    public static Comparison pair(String one, String other) {
        return one.compareTo(other) < 0 ? new Comparison(Kind.PAIR, one, other) : new Comparison(Kind.PAIR, other, one);
    }

    public boolean isAmongAll() {
        return kind.compareTo(Kind.PAIR) < 0;
    }

    public String title() {
        return switch (kind) {
            case OVERALL -> "All raters";
            case CONDITION -> "Only " + first + " reviews";
            case SITE -> "Site: " + first;
            case DEVICE -> "Device: " + first;
            case PAIR -> first + " and " + second;
            case GOLD -> first + " against gold";
            case SELF -> first + " against their repeats";
            case DETECTOR -> first + " against detector " + second;
        };
    }

    @Override
    public int compareTo(Comparison other) {
        return Comparator.comparing(Comparison::kind)
                .thenComparing(Comparison::first)
                .thenComparing(Comparison::second)
                .compare(this, other);
    }
}
