package org.auscult.evaluate;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.Named;

/** What is being looked for. */
public enum Target implements Named {
    CONTINUOUS("Wheezes", Set.of(Family.CONTINUOUS)),
    CRACKLE("Crackles", Set.of(Family.CRACKLE)),
    /** The ICBHI challenge's task: normal, wheeze, crackle or both. Only the exact class is a hit. */
    FOUR_CLASS("Four classes", Set.of(Family.CONTINUOUS, Family.CRACKLE)),
    PHASE("Phases", Set.of(Family.PHASE));

    private final String title;
    private final EnumSet<Family> families;

    Target(String title, Set<Family> families) {
        this.title = title;
        this.families = EnumSet.copyOf(families);
    }

    @Override
    public String title() {
        return title;
    }

    public Set<Family> families() {
        return Collections.unmodifiableSet(families);
    }

    /** What to call a sound of this kind where nothing more is known. */
    public Label label() {
        return switch (this) {
            case CONTINUOUS -> Label.WHEEZE;
            case CRACKLE -> Label.CRACKLE;
            case FOUR_CLASS -> new Label("class", Family.OTHER);
            case PHASE -> new Label("phase", Family.PHASE);
        };
    }

    /** The one family that it is about, if it is about one. */
    public Optional<Family> family() {
        return families.size() == 1 ? families.stream().findFirst() : Optional.empty();
    }
}
