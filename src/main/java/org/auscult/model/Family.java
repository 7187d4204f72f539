package org.auscult.model;

/** A group of labels. Raters agree far better on the family than on the subtype. */
public enum Family implements Named {
    PHASE,
    CONTINUOUS,
    CRACKLE,
    BREATH_SOUND,
    OTHER
}
