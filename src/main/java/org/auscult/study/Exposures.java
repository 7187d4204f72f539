package org.auscult.study;

import java.util.Set;
import org.auscult.model.Rater;
import org.auscult.model.Review;
import org.jdbi.v3.core.Handle;

/** Who has seen others' work on which recording. The database itself notes what they change there afterwards. */
public final class Exposures {
    private final Handle handle;

    Exposures(Handle handle) {
        this.handle = handle;
    }

    public boolean hasSeen(long recordingId, Rater rater) {
        return handle.select(
                        "SELECT EXISTS (SELECT 1 FROM exposure WHERE recording_id = ? AND rater_id = ?)",
                        recordingId,
                        rater.id())
                .mapTo(Boolean.class)
                .one();
    }

    public boolean add(long recordingId, Rater rater) {
        return handle.execute(
                        "INSERT OR IGNORE INTO exposure (recording_id, rater_id) VALUES (?, ?)",
                        recordingId,
                        rater.id())
                == 1;
    }

    public boolean isRevised(Review review) {
        return handle.select("SELECT EXISTS (SELECT 1 FROM late_change WHERE review_id = ?)", review.id())
                .mapTo(Boolean.class)
                .one();
    }

    /** The IDs of the reviews that were begun or changed after their rater had seen others' work. */
    public Set<Long> revisedReviews() {
        return handle.createQuery("SELECT DISTINCT review_id FROM late_change")
                .mapTo(Long.class)
                .set();
    }
}
