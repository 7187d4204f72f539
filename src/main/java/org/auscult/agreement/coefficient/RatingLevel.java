package org.auscult.agreement.coefficient;

import org.auscult.model.Named;

/** The level of measurement of a table's ratings. */
public enum RatingLevel implements Named {
    NOMINAL,
    ORDINAL,
    INTERVAL
}
