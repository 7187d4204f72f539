package org.auscult.evaluate;

import org.auscult.model.Named;
import org.auscult.model.Span;

/** A place where a detector and the reference differ. */
public record Mistake(String recording, Kind kind, Span span) {
    public enum Kind implements Named {
        MISSED,
        FALSE_ALARM
    }
}
