package org.auscult.model;

/** What the bounds of a finding mean. */
public enum Scope implements Named {
    /** The bounds are the sound's own. */
    EVENT,
    /** The sound occurs somewhere inside, as in a labelled breath of ICBHI or SPRSound. */
    SEGMENT
}
