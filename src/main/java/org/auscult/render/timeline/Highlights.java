package org.auscult.render.timeline;

import org.auscult.model.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the user is pointing out. A picture for print has none of it.
 *
 * @param chosen while it is dragged, as it would be if it were dropped now
 */
public record Highlights(
        @Nullable Long cursorMicros, @Nullable Selection selection, @Nullable Mark chosen, @Nullable Span calipers) {

    public static final Highlights NONE = new Highlights(null, null, null, null);

    boolean isChosen(Mark mark) {
        return chosen != null && chosen.key().equals(mark.key());
    }
}
