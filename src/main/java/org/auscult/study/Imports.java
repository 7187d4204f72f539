package org.auscult.study;

import java.time.Instant;
import java.util.List;
import org.auscult.model.Problem;
import org.jdbi.v3.core.Handle;

/** What imports have brought in, and taking one back. */
public final class Imports {
    /** The description of an import in the history. */
    public static final String DESCRIPTION = "import";

    /** An import that has not been undone. */
    public record Past(Edit edit, Instant madeAt, int recordings, int annotations) {}

    private static final String STANDING =
            "kind <> 'undo' AND NOT EXISTS (SELECT 1 FROM history WHERE reverts = h.batch)";

    private final Handle handle;

    Imports(Handle handle) {
        this.handle = handle;
    }

    public boolean hasGiven(long recordingId, String fingerprint) {
        return handle.select(
                        "SELECT 1 FROM imported WHERE recording_id = ? AND fingerprint = ?", recordingId, fingerprint)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    public void noteGiven(long recordingId, String fingerprint) {
        handle.execute(
                "INSERT OR IGNORE INTO imported (recording_id, fingerprint) VALUES (?, ?)", recordingId, fingerprint);
    }

    /** The latest first. */
    public List<Past> standing() {
        return handle.select(
                        """
                SELECT batch, rater_id, min(made_at) AS made_at,
                count(*) FILTER (WHERE table_name = 'recording' AND before IS NULL) AS recordings,
                count(*) FILTER (WHERE table_name = 'annotation' AND before IS NULL) AS annotations
                FROM (SELECT * FROM history h WHERE description = ? AND\s"""
                                + STANDING
                                + """
                ) h JOIN history_change ON history_id = h.id GROUP BY batch ORDER BY max(h.id) DESC""",
                        DESCRIPTION)
                .map((row, context) -> new Past(
                        new Edit(Columns.longOrNull(row, "rater_id"), DESCRIPTION, null, row.getString("batch")),
                        Instant.parse(row.getString("made_at")),
                        row.getInt("recordings"),
                        row.getInt("annotations")))
                .list();
    }

    /** The names of those whose reviews it brought in. */
    public List<String> raters(Past past) {
        return handle.select(
                        """
                SELECT DISTINCT name FROM history JOIN history_change ON history_id = history.id
                JOIN review ON table_name = 'review' AND review.id = row_id JOIN rater ON rater.id = review.rater_id
                WHERE batch = ? ORDER BY name""",
                        past.edit().batch())
                .mapTo(String.class)
                .list();
    }

    /** Refuses if that would take later work with it. Call it outside an edit. */
    public void takeBack(Past past) {
        String batch = past.edit().batch();
        if (standing().stream().noneMatch(other -> other.edit().batch().equals(batch))) {
            throw new Problem("That import has been undone already.");
        }
        handle.createQuery(
                        """
                SELECT description FROM history h JOIN history_change c ON c.history_id = h.id
                WHERE h.id > (SELECT min(id) FROM history WHERE batch = :batch) AND batch <> :batch AND\s"""
                                + STANDING
                                + """
                 AND (table_name, row_id) IN (
                  SELECT table_name, row_id FROM history_change JOIN history ON history.id = history_id WHERE batch = :batch)
                LIMIT 1""")
                .bind("batch", batch)
                .mapTo(String.class)
                .findOne()
                .ifPresent(later -> {
                    throw new Problem("Cannot undo the import: what it brought in has been changed since (\"" + later
                            + "\"). Undo that first, or remove the recordings instead.");
                });
        if (isBuiltOn(batch)) {
            throw new Problem(
                    "Cannot undo the import: someone has since worked on what it brought in. Undo that first, or remove the recordings instead.");
        }
        new History(handle).revert(past.edit(), "undo");
    }

    /** Whether others' reviews are of its recordings, or others' annotations are in its reviews. */
    private boolean isBuiltOn(String batch) {
        return handle.createQuery(
                        """
                WITH made AS MATERIALIZED (
                    SELECT table_name, row_id FROM history_change JOIN history ON history.id = history_id
                    WHERE batch = :batch AND before IS NULL)
                SELECT 1 FROM review
                WHERE recording_id IN (SELECT row_id FROM made WHERE table_name = 'recording')
                    AND id NOT IN (SELECT row_id FROM made WHERE table_name = 'review')
                UNION ALL SELECT 1 FROM annotation
                WHERE review_id IN (SELECT row_id FROM made WHERE table_name = 'review')
                    AND id NOT IN (SELECT row_id FROM made WHERE table_name = 'annotation')
                LIMIT 1""")
                .bind("batch", batch)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }
}
