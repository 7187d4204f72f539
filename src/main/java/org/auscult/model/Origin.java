package org.auscult.model;

/** How an annotation came to be. */
public enum Origin implements Named {
    DRAWN,
    ACCEPTED,
    CORRECTED,
    IMPORTED
}
