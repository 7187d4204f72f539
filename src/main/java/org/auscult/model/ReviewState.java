package org.auscult.model;

/** How far a review is. Only a finished one says that what is not marked is not there. */
public enum ReviewState implements Named {
    NOT_STARTED,
    IN_PROGRESS,
    DONE,
    UNUSABLE;

    public boolean isFinished() {
        return this == DONE || this == UNUSABLE;
    }
}
