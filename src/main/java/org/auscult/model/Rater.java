package org.auscult.model;

/** A person whose annotations are kept apart from everyone else's, or the reserved rater that holds gold. */
public record Rater(long id, String name) {
    /** Gold is stored as this rater's reviews. It is no person: agreement between raters leaves it out. */
    public static final Rater GOLD = new Rater(0, "gold");

    public boolean isGold() {
        return id == GOLD.id;
    }
}
