package org.auscult.model;

/** How sure a rater is of an annotation. */
public enum Confidence implements Named {
    UNSURE,
    PROBABLE,
    CERTAIN
}
