package org.auscult.model;

import java.util.Arrays;
import java.util.Optional;

/** Where the chest piece was placed. Left and right are the patient's. */
public enum ChestSite implements Named {
    TRACHEA,
    ANTERIOR_LEFT,
    ANTERIOR_RIGHT,
    ANTERIOR_LEFT_UPPER,
    ANTERIOR_RIGHT_UPPER,
    ANTERIOR_LEFT_LOWER,
    ANTERIOR_RIGHT_LOWER,
    LATERAL_LEFT,
    LATERAL_RIGHT,
    POSTERIOR_LEFT,
    POSTERIOR_RIGHT,
    POSTERIOR_LEFT_UPPER,
    POSTERIOR_RIGHT_UPPER,
    POSTERIOR_LEFT_LOWER,
    POSTERIOR_RIGHT_LOWER;

    /** As a clinician says it. Unless it says otherwise, an apex is heard from the front and a base from the back. */
    @Override
    public String title() {
        String side = name().contains("LEFT") ? "Left " : "Right ";
        return switch (this) {
            case TRACHEA -> "Trachea";
            case ANTERIOR_LEFT_UPPER, ANTERIOR_RIGHT_UPPER -> side + "apex";
            case ANTERIOR_LEFT, ANTERIOR_RIGHT -> side + "anterior chest";
            case ANTERIOR_LEFT_LOWER, ANTERIOR_RIGHT_LOWER -> side + "anterior base";
            case LATERAL_LEFT, LATERAL_RIGHT -> side + "axilla";
            case POSTERIOR_LEFT_UPPER, POSTERIOR_RIGHT_UPPER -> side + "posterior apex";
            case POSTERIOR_LEFT, POSTERIOR_RIGHT -> side + "posterior chest";
            case POSTERIOR_LEFT_LOWER, POSTERIOR_RIGHT_LOWER -> side + "base";
        };
    }

    /** {@code Posterior left lower}: the ID in words, for the results that scripts read and papers quote. */
    public String formalTitle() {
        return Named.super.title();
    }

    /** Of what a recording keeps as its site: an ID, or the user's own words. */
    public static String titleOf(String site) {
        return Named.parse(ChestSite.class, site).map(ChestSite::title).orElse(site);
    }

    /** The site with exactly this title or ID, in any letter case. */
    public static Optional<ChestSite> called(String typed) {
        return Named.parse(ChestSite.class, typed).or(() -> Arrays.stream(values())
                .filter(site -> site.title().equalsIgnoreCase(typed.strip()))
                .findFirst());
    }

    /** The same place on the other side; the trachea has none. */
    public Optional<ChestSite> opposite() {
        return this == TRACHEA
                ? Optional.empty()
                : Optional.of(valueOf(
                        name().contains("LEFT") ? name().replace("LEFT", "RIGHT") : name().replace("RIGHT", "LEFT")));
    }
}
