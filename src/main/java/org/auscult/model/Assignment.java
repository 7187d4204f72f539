package org.auscult.model;

import java.util.Locale;

/**
 * One review that a rater is asked for.
 *
 * @param round 1, or 2 for a hidden repeat
 * @param position its place in the rater's list, from 1
 */
public record Assignment(
        long recordingId, long raterId, int round, int position, boolean hideProposals, boolean hidePatient) {
    /** A name that tells nothing of the recording, nor that it is a repeat. */
    public static String opaqueName(int position) {
        return String.format(Locale.ROOT, "Item %04d", position);
    }
}
