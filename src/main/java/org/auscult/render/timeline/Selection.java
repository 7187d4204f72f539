package org.auscult.render.timeline;

import org.auscult.model.Band;
import org.auscult.model.Span;
import org.jspecify.annotations.Nullable;

/** A stretch of time, or a box in time and frequency. */
public record Selection(Span span, @Nullable Band band) {

    public static Selection of(Span span) {
        return new Selection(span, null);
    }
}
