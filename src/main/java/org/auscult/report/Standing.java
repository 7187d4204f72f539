package org.auscult.report;

import org.auscult.model.Named;

/** How far a finding can be trusted, the firmest first. */
public enum Standing implements Named {
    GOLD,
    RATER,
    PROPOSED,
    /** Nobody has looked, which is not the same as nothing found. */
    NOT_REVIEWED
}
