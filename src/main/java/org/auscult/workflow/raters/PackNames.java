package org.auscult.workflow.raters;

import java.util.Optional;
import org.auscult.exchange.pack.PackFile;
import org.auscult.model.Assignment;
import org.auscult.model.Fingerprint;
import org.auscult.study.Tables;

/** The opaque names by which a study and its packs know each other. */
public final class PackNames {
    /** Settings of a study that was opened from a pack. */
    static final String ORIGIN = "pack.origin";

    static final String RATER = "pack.rater";

    private static final int LENGTH = 32;

    private PackNames() {}

    /** Whose pack this study was opened from; empty for any other study. */
    public static Optional<String> raterOf(Tables tables) {
        return tables.settings().get(RATER);
    }

    /** Made from the study's identity, which no pack holds; so a rater cannot work out what a name stands for. */
    static String origin(String studyId) {
        return new Fingerprint().add("origin").add(studyId).hex().substring(0, LENGTH);
    }

    static String token(String studyId, Assignment assignment) {
        return new Fingerprint()
                .add(studyId)
                .add(assignment.raterId())
                .add(assignment.recordingId())
                .add(assignment.round())
                .hex()
                .substring(0, LENGTH);
    }

    /** A name for the file of a rater's assignment, or of their work, that every system accepts. */
    public static String fileName(String rater, String what) {
        return stem(rater, what) + PackFile.SUFFIX;
    }

    /** The same without a suffix. */
    public static String stem(String name, String what) {
        return name.replaceAll("[^\\p{L}\\p{N}]+", "-") + "-" + what;
    }
}
