package org.auscult.study;

import java.util.UUID;
import org.auscult.model.Rater;
import org.jspecify.annotations.Nullable;

/**
 * What the history says of a change. Changes made under one {@code Edit}, or copies of it from {@link #on}, are
 * undone together.
 *
 * @param raterId whose undo list it joins; null for work from the command line
 * @param description completes "Undo ...", such as {@code accept wheeze}; it holds no patient details
 */
public record Edit(@Nullable Long raterId, String description, @Nullable Long recordingId, String batch) {
    public static Edit by(@Nullable Rater rater, String description) {
        return new Edit(
                rater == null ? null : rater.id(),
                description,
                null,
                UUID.randomUUID().toString());
    }

    /** Names the recording that the window goes back to on undo. */
    public Edit on(long otherRecordingId) {
        return new Edit(raterId, description, otherRecordingId, batch);
    }
}
