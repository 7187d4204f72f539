package org.auscult.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * A column by which a row belongs to a row of another table. Links are read from the schema, so that erasing reaches
 * new tables, and those of an older backup, with no further code.
 */
record Link(String table, String column, String parent) {
    /** Foreign keys, and columns that are named like one of three but may outlive their row. */
    private static final String ALL =
            """
            SELECT t.name, c.name, coalesce(k."table", substr(c.name, 1, length(c.name) - 3))
            FROM sqlite_schema t JOIN pragma_table_info(t.name) c
            LEFT JOIN pragma_foreign_key_list(t.name) k ON k."from" = c.name
            WHERE t.type = 'table' AND t.name NOT IN ('history', 'history_change')
            AND (k.on_delete <> 'SET NULL' OR k.id IS NULL AND c.name IN ('patient_id', 'recording_id', 'review_id'))""";

    /** Those that lead to a patient. A table's own links all come before any link to it. */
    static List<Link> toPatients(Handle handle) {
        List<Link> all = handle.createQuery(ALL)
                .map((row, context) -> new Link(row.getString(1), row.getString(2), row.getString(3)))
                .list();
        List<Link> found = new ArrayList<>();
        descend("patient", all, new HashSet<>(), found);
        Collections.reverse(found);
        return found;
    }

    /** Depth first, each table's links after those below it; reversed, that is a topological order. */
    private static void descend(String parent, List<Link> all, Set<String> seen, List<Link> found) {
        if (seen.add(parent)) {
            List<Link> children =
                    all.stream().filter(link -> link.parent.equals(parent)).toList();
            children.forEach(link -> descend(link.table, all, seen, found));
            found.addAll(children);
        }
    }
}
