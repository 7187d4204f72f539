package org.auscult.agreement.gold;

import org.auscult.model.Named;

/** How a draft of the gold is made. What a rule can neither keep nor drop is a dispute. */
public enum GoldRule implements Named {
    UNANIMOUS("Unanimous", "Keeps what every rater marked with the same label. All else is a dispute."),
    MAJORITY("Majority", "Keeps what more than half marked, and drops what fewer than half did. Ties are disputes."),
    STAPLE(
            "STAPLE",
            "Weighs raters by their estimated sensitivity and specificity. Keeps what is at least 90% likely, drops what is at most 10% likely. Needs three raters.");

    private final String title;
    private final String description;

    GoldRule(String title, String description) {
        this.title = title;
        this.description = description;
    }

    @Override
    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
