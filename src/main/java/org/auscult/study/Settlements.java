package org.auscult.study;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auscult.model.Review;
import org.auscult.model.Settlement;
import org.jdbi.v3.core.Handle;

/** For each gold annotation, who settled it and from what. */
public final class Settlements {
    private final Handle handle;

    Settlements(Handle handle) {
        this.handle = handle;
    }

    public void put(long annotationId, Settlement settlement) {
        handle.execute(
                """
                INSERT INTO settlement (annotation_id, settled_by, rule, sources) VALUES (?, ?, ?, ?)
                ON CONFLICT (annotation_id) DO UPDATE SET settled_by = excluded.settled_by, rule = excluded.rule, sources = excluded.sources""",
                annotationId,
                settlement.settledBy(),
                settlement.rule(),
                Json.write(settlement.sources()));
    }

    /** Gold from a file was settled by nobody here, whatever a rater may be called. */
    void rename(String before, String after) {
        handle.execute(
                "UPDATE settlement SET settled_by = ? WHERE settled_by = ? AND rule <> ?",
                after,
                before,
                Imports.DESCRIPTION);
        handle.createUpdate(
                        """
                UPDATE settlement SET sources = (
                  SELECT json_group_array(json(iif(json_extract(value, '$.rater') = :before, json_set(value, '$.rater', :after), value)))
                  FROM json_each(sources))
                WHERE EXISTS (SELECT 1 FROM json_each(sources) WHERE json_extract(value, '$.rater') = :before)""")
                .bind("before", before)
                .bind("after", after)
                .execute();
    }

    /** By annotation ID. */
    public Map<Long, Settlement> of(Review gold) {
        return handle.select(
                        "SELECT s.* FROM settlement s JOIN annotation a ON a.id = s.annotation_id WHERE a.review_id = ?",
                        gold.id())
                .map((row, context) -> Map.entry(
                        row.getLong("annotation_id"),
                        new Settlement(
                                row.getString("settled_by"),
                                row.getString("rule"),
                                Json.read(row.getString("sources"), new TypeReference<List<Settlement.Source>>() {}))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
