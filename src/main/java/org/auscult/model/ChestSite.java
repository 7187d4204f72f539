package org.auscult.model;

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
    POSTERIOR_RIGHT_LOWER
}
