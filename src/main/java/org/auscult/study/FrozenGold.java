package org.auscult.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.auscult.model.Annotation;
import org.auscult.model.Rater;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.jdbi.v3.core.Handle;

/** Named copies of the gold. No edit or undo reaches them, and the database refuses to change them. */
public final class FrozenGold {
    /** @param erasedRecordings how many have left it since, because their patient was erased */
    public record Version(long id, String name, String frozenAt, int recordings, int erasedRecordings) {}

    /** One recording's gold, under the name that the recording had then. */
    public record Frozen(String recording, Review review, List<Annotation> annotations) {}

    private final Handle handle;

    FrozenGold(Handle handle) {
        this.handle = handle;
    }

    /** Oldest first. */
    public List<Version> versions() {
        return handle.createQuery(
                        "SELECT *, (SELECT count(*) FROM frozen_review WHERE version_id = g.id) AS recordings FROM gold_version g ORDER BY id")
                .map((row, context) -> new Version(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("frozen_at"),
                        row.getInt("recordings"),
                        row.getInt("erased_recordings")))
                .list();
    }

    public Optional<Version> byName(String name) {
        return versions().stream()
                .filter(version -> version.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** Copies every finished gold review. */
    public Version freeze(String name, String frozenBy) {
        long id = handle.select("INSERT INTO gold_version (name, frozen_by) VALUES (?, ?) RETURNING id", name, frozenBy)
                .mapTo(Long.class)
                .one();
        handle.execute(
                """
                INSERT INTO frozen_review (version_id, recording_id, recording, sha256, state, reason, verdicts)
                SELECT ?, r.id, r.name, r.sha256, v.state, v.reason, v.verdicts FROM review v JOIN recording r ON r.id = v.recording_id
                WHERE v.rater_id = ? AND v.round = 1 AND v.state IN ('done', 'unusable') AND NOT r.removed ORDER BY r.name""",
                id,
                Rater.GOLD.id());
        String copied = FindingColumns.NAMES + ", origin, note, confidence, settled_by, rule, sources";
        handle.execute(
                "INSERT INTO frozen_annotation (review_id, " + copied + ") SELECT f.id, " + copied
                        + " FROM frozen_review f"
                        + " JOIN review v ON v.recording_id = f.recording_id AND v.rater_id = ? AND v.round = 1 JOIN annotation a ON a.review_id = v.id"
                        + " LEFT JOIN settlement s ON s.annotation_id = a.id WHERE f.version_id = ? ORDER BY f.id, start_us, end_us, a.id",
                Rater.GOLD.id(),
                id);
        return byName(name).orElseThrow();
    }

    public List<Frozen> read(Version version) {
        return handle.select("SELECT * FROM frozen_review WHERE version_id = ? ORDER BY id", version.id())
                .map((row, context) -> new Frozen(
                        row.getString("recording"),
                        new Review(
                                0,
                                row.getLong("recording_id"),
                                Rater.GOLD.id(),
                                1,
                                Columns.named(row, "state", ReviewState.class),
                                row.getString("reason"),
                                Json.strings(row.getString("verdicts")),
                                false),
                        annotations(row.getLong("id"))))
                .list();
    }

    private List<Annotation> annotations(long frozenReviewId) {
        return handle.select(
                        "SELECT *, NULL AS proposal_id FROM frozen_annotation WHERE review_id = ? ORDER BY id",
                        frozenReviewId)
                .map(Annotations::read)
                .list();
    }

    /** The names of the versions that have any of these recordings. */
    List<String> holding(Set<Long> recordingIds) {
        return handle.select(
                        """
                SELECT name FROM gold_version WHERE id IN (
                  SELECT version_id FROM frozen_review WHERE recording_id IN (SELECT value FROM json_each(?))) ORDER BY id""",
                        Json.write(recordingIds))
                .mapTo(String.class)
                .list();
    }
}
