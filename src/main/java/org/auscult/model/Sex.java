package org.auscult.model;

/** A patient's sex, where it is known. */
public enum Sex implements Named {
    FEMALE,
    MALE,
    OTHER
}
