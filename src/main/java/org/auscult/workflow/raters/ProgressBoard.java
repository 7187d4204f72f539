package org.auscult.workflow.raters;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.model.Assignment;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.study.Tables;

/** Who has done what. */
public record ProgressBoard(List<Recording> recordings, List<Column> raters) {
    /**
     * One rater's reviews.
     *
     * @param states of the first pass, by recording ID, of what they are assigned or have begun
     * @param totals of all those reviews, repeats too
     * @param revised how many they changed after seeing others' work
     */
    public record Column(
            Rater rater, int assigned, Map<Long, ReviewState> states, Map<ReviewState, Integer> totals, int revised) {
        public int count(ReviewState state) {
            return totals.getOrDefault(state, 0);
        }

        public int finished() {
            return count(ReviewState.DONE) + count(ReviewState.UNUSABLE);
        }

        public int all() {
            return finished() + count(ReviewState.IN_PROGRESS) + count(ReviewState.NOT_STARTED);
        }
    }

    private record Pass(long recordingId, int round) {}

    /** Raters with no assignment and no review are left out. */
    public static ProgressBoard read(Tables tables) {
        Set<Long> revised = tables.exposures().revisedReviews();
        return new ProgressBoard(
                tables.recordings().all(),
                tables.raters().people().stream()
                        .map(rater -> column(tables, rater, revised))
                        .filter(column -> column.all() > 0)
                        .toList());
    }

    private static Column column(Tables tables, Rater rater, Set<Long> revised) {
        List<Assignment> assignments = tables.assignments().ofRater(rater);
        List<Review> reviews = tables.reviews().ofRater(rater);
        Map<Pass, ReviewState> passes = new HashMap<>();
        assignments.forEach(assignment ->
                passes.put(new Pass(assignment.recordingId(), assignment.round()), ReviewState.NOT_STARTED));
        reviews.stream()
                .filter(review -> review.state() != ReviewState.NOT_STARTED)
                .forEach(review -> passes.put(new Pass(review.recordingId(), review.round()), review.state()));
        Map<Long, ReviewState> states = new HashMap<>();
        Map<ReviewState, Integer> totals = new EnumMap<>(ReviewState.class);
        passes.forEach((pass, state) -> {
            totals.merge(state, 1, Integer::sum);
            if (pass.round() == 1) {
                states.put(pass.recordingId(), state);
            }
        });
        return new Column(rater, assignments.size(), states, totals, (int)
                reviews.stream().filter(review -> revised.contains(review.id())).count());
    }
}
