package org.auscult.workflow;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auscult.model.Patient;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.study.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The recordings as one rater's list shows them, by name.
 *
 * @param revision of the history, when the list was read
 */
public record Worklist(long revision, Rater rater, List<Entry> entries) {
    /** One review to do. */
    public record Entry(
            Recording recording, int round, @Nullable Patient patient, ReviewState state, boolean hasGold) {}

    /** Returns the earlier list itself if nothing has been edited since. */
    public static Worklist read(Tables tables, Rater rater, @Nullable Worklist earlier) {
        long revision = tables.history().revision();
        if (earlier != null && earlier.revision == revision && earlier.rater.equals(rater)) {
            return earlier;
        }
        Map<Long, Patient> patients = tables.patients().allById();
        Map<Long, ReviewState> own = states(tables, rater);
        Map<Long, ReviewState> gold = states(tables, Rater.GOLD);
        return new Worklist(
                revision,
                rater,
                tables.recordings().all().stream()
                        .map(recording -> new Entry(
                                recording,
                                1,
                                patients.get(recording.patientId()),
                                own.getOrDefault(recording.id(), ReviewState.NOT_STARTED),
                                gold.getOrDefault(recording.id(), ReviewState.NOT_STARTED)
                                        .isFinished()))
                        .toList());
    }

    private static Map<Long, ReviewState> states(Tables tables, Rater rater) {
        return tables.reviews().ofRater(rater).stream()
                .filter(review -> review.round() == 1)
                .collect(Collectors.toMap(Review::recordingId, Review::state));
    }
}
