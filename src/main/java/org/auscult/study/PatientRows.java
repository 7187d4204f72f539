package org.auscult.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** One patient's rows in one database, those that live on only in its history included. */
final class PatientRows {
    /**
     * What is known of a patient across a study and its backups.
     *
     * @param hashes of their audio
     */
    record Trace(Set<Long> patients, Set<Long> recordings, Set<String> hashes) {
        Trace and(Trace other) {
            return new Trace(
                    union(patients, other.patients), union(recordings, other.recordings), union(hashes, other.hashes));
        }

        private static <T> Set<T> union(Set<T> first, Set<T> second) {
            return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
        }
    }

    /** Each deleted row as it last was. A row that an undo has put back is in its table as well. */
    private static final String DELETED =
            """
            SELECT table_name, row_id, before AS image, max(id) FROM history_change
            WHERE before IS NOT NULL AND after IS NULL GROUP BY table_name, row_id""";

    private static final String EVER = "WITH deleted AS (" + DELETED
            + """
            ), ever_patient AS (
              SELECT id, code FROM patient UNION ALL SELECT row_id, image ->> 'code' FROM deleted
              WHERE table_name = 'patient' AND row_id NOT IN (SELECT id FROM patient)
            ), ever_recording AS (
              SELECT id, patient_id, sha256 FROM recording
              UNION ALL SELECT row_id, image ->> 'patient_id', image ->> 'sha256' FROM deleted
              WHERE table_name = 'recording' AND row_id NOT IN (SELECT id FROM recording)
            )
            """;

    private final Handle handle;

    PatientRows(Handle handle) {
        this.handle = handle;
    }

    Set<Long> patientsCoded(String code) {
        return handle.select(EVER + "SELECT id FROM ever_patient WHERE code = ?", code)
                .mapTo(Long.class)
                .set();
    }

    /** Adds the recordings of the trace's patients, and those of its audio. */
    Trace follow(Trace trace) {
        List<Map.Entry<Long, String>> found = handle.select(
                        EVER
                                + """
                        SELECT id, sha256 FROM ever_recording WHERE patient_id IN (SELECT value FROM json_each(?))
                        OR sha256 IN (SELECT value FROM json_each(?))""",
                        Json.write(trace.patients()),
                        Json.write(trace.hashes()))
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .list();
        return trace.and(new Trace(
                Set.of(),
                found.stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
                found.stream().map(Map.Entry::getValue).collect(Collectors.toSet())));
    }

    /** Deletes the rows and their history. Call it in a transaction, and compact the file afterwards. */
    void delete(Trace known) {
        Trace trace = follow(known);
        handle.execute("PRAGMA defer_foreign_keys = ON");
        handle.execute("CREATE TEMP TABLE doomed (name TEXT, id INTEGER, PRIMARY KEY (name, id))");
        handle.execute("CREATE TEMP TABLE deleted AS " + DELETED);
        handle.execute("INSERT INTO doomed SELECT 'patient', value FROM json_each(?)", Json.write(trace.patients()));
        handle.execute(
                "INSERT INTO doomed SELECT 'recording', value FROM json_each(?)", Json.write(trace.recordings()));
        List<Link> links = Link.toPatients(handle);
        links.stream().filter(link -> hasIds(link.table())).forEach(this::doom);

        for (String table : List.of("patient", "recording")) {
            handle.execute("DELETE FROM " + table + " WHERE id IN " + doomed("?"), table);
        }
        // Parents go first: frozen annotations may only follow their review.
        for (Link link : links) {
            handle.execute(
                    "DELETE FROM " + ChangeLog.quoted(link.table()) + " WHERE " + ChangeLog.quoted(link.column())
                            + " IN " + doomed("?"),
                    link.parent());
        }
        deleteHistory();
        handle.execute("DROP TABLE temp.doomed");
        handle.execute("DROP TABLE temp.deleted");
    }

    private static String doomed(String table) {
        return "(SELECT id FROM doomed WHERE name = " + table + ")";
    }

    private boolean hasIds(String table) {
        return handle.select("SELECT count(*) FROM pragma_table_info(?) WHERE name = 'id'", table)
                .mapTo(Boolean.class)
                .one();
    }

    private void doom(Link link) {
        String table = ChangeLog.quoted(link.table());
        handle.createUpdate("INSERT OR IGNORE INTO doomed SELECT :table, id FROM " + table + " WHERE "
                        + ChangeLog.quoted(link.column()) + " IN " + doomed(":parent")
                        + " UNION ALL SELECT :table, row_id FROM deleted WHERE table_name = :table AND image ->> :column IN "
                        + doomed(":parent") + " AND row_id NOT IN (SELECT id FROM " + table + ")")
                .bind("table", link.table())
                .bind("column", link.column())
                .bind("parent", link.parent())
                .execute();
    }

    /** An edit that touched others too, such as an import, keeps their part and can still be undone. */
    private void deleteHistory() {
        // A recording that was once filed under the patient by mistake stays, without that part of its past.
        Set<Long> touched = handle.createQuery(
                        "DELETE FROM history_change WHERE (table_name, row_id) IN (SELECT name, id FROM doomed)"
                                + " OR table_name = 'recording' AND (before ->> 'patient_id' IN " + doomed("'patient'")
                                + " OR after ->> 'patient_id' IN " + doomed("'patient'") + ") RETURNING history_id")
                .mapTo(Long.class)
                .set();
        handle.execute("UPDATE history SET recording_id = NULL WHERE recording_id IN " + doomed("'recording'"));
        handle.execute(
                """
                DELETE FROM history WHERE id IN (SELECT value FROM json_each(?))
                AND NOT EXISTS (SELECT 1 FROM history_change WHERE history_id = history.id)""",
                Json.write(touched));
        // It belongs to no rater, so no undo finds it; and what was computed before it is seen to be out of date.
        handle.execute(
                "INSERT INTO history (kind, description, batch) VALUES ('edit', 'erase a patient', ?)",
                UUID.randomUUID().toString());
    }
}
