package org.auscult.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Notes every row that an edit touches, by triggers, and puts those rows back. A new table is undoable with no
 * further code if it has an {@code id INTEGER PRIMARY KEY AUTOINCREMENT} and no blobs.
 */
final class ChangeLog {
    /** Besides the history itself: what detectors compute. */
    private static final Set<String> NOT_EDITS = Set.of("history", "history_change", "detector_run", "proposal");

    private record Change(String table, long rowId, @Nullable String before, @Nullable String after) {}

    private ChangeLog() {}

    /** The triggers are temporary, so that other programs' connections need nothing of ours. */
    static void install(Handle handle) {
        handle.execute("CREATE TEMP TABLE open_edit (history_id INTEGER)");
        List<String> tables = handle.createQuery(
                        "SELECT name FROM sqlite_schema WHERE type = 'table' AND sql LIKE '%id INTEGER PRIMARY KEY AUTOINCREMENT%'")
                .mapTo(String.class)
                .list();
        for (String table : tables) {
            if (!NOT_EDITS.contains(table)) {
                List<String> columns = handle.select("SELECT name FROM pragma_table_info(?)", table)
                        .mapTo(String.class)
                        .list();
                String before = image("OLD", columns);
                String after = image("NEW", columns);
                trigger(handle, table, "INSERT", "NEW.id, NULL, NULL", "TRUE");
                trigger(handle, table, "UPDATE", "OLD.id, " + before + ", " + after, before + " <> " + after);
                trigger(handle, table, "DELETE", "OLD.id, " + before + ", NULL", "TRUE");
            }
        }
    }

    private static String image(String row, List<String> columns) {
        return columns.stream()
                .map(column -> "'" + column.replace("'", "''") + "', " + row + "." + quoted(column))
                .collect(Collectors.joining(", ", "json_object(", ")"));
    }

    private static void trigger(Handle handle, String table, String event, String values, String condition) {
        // As a batch it is not searched for parameters, which for all triggers would take a third of a second.
        handle.createBatch()
                .add("CREATE TEMP TRIGGER " + quoted("log " + table + " " + event) + " AFTER " + event + " ON "
                        + quoted(table)
                        + " BEGIN INSERT INTO history_change (history_id, table_name, row_id, before, after) SELECT history_id, '"
                        + table.replace("'", "''") + "', " + values + " FROM open_edit WHERE " + condition + "; END")
                .execute();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Notes what the work changes under a row of the history. */
    static <T> T noting(Handle handle, long historyId, Supplier<T> work) {
        handle.execute("INSERT INTO open_edit VALUES (?)", historyId);
        T result = work.get();
        handle.execute("DELETE FROM open_edit");
        return result;
    }

    /** Reverts a batch, last change first. Returns false if later work has changed the same values. */
    static boolean revert(Handle handle, String batch) {
        handle.execute("PRAGMA defer_foreign_keys = ON");
        for (long historyId : handle.select("SELECT id FROM history WHERE batch = ? ORDER BY id DESC", batch)
                .mapTo(Long.class)
                .list()) {
            List<Change> changes = handle.select(
                            "SELECT * FROM history_change WHERE history_id = ? ORDER BY id DESC", historyId)
                    .map((row, context) -> new Change(
                            row.getString("table_name"),
                            row.getLong("row_id"),
                            row.getString("before"),
                            row.getString("after")))
                    .list();
            if (!changes.stream().allMatch(change -> revert(handle, change))) {
                return false;
            }
        }
        return true;
    }

    private static boolean revert(Handle handle, Change change) {
        String table = quoted(change.table());
        if (change.before() == null) {
            handle.execute("DELETE FROM " + table + " WHERE id = ?", change.rowId());
            return true;
        }
        Map<String, @Nullable Object> before = Json.object(change.before());
        if (change.after() == null) {
            String columns = before.keySet().stream().map(ChangeLog::quoted).collect(Collectors.joining(", "));
            String places = String.join(", ", Collections.nCopies(before.size(), "?"));
            return handle.execute(
                            "INSERT INTO " + table + " (" + columns + ") VALUES (" + places + ")",
                            before.values().toArray())
                    == 1;
        }
        Map<String, @Nullable Object> after = Json.object(change.after());
        List<String> changed = before.keySet().stream()
                .filter(column -> !Objects.equals(before.get(column), after.get(column)))
                .toList();
        String set = changed.stream().map(column -> quoted(column) + " = ?").collect(Collectors.joining(", "));
        String unchangedSince =
                changed.stream().map(column -> quoted(column) + " IS ? AND ").collect(Collectors.joining());
        List<@Nullable Object> values = new ArrayList<>();
        changed.forEach(column -> values.add(before.get(column)));
        changed.forEach(column -> values.add(after.get(column)));
        values.add(change.rowId());
        return handle.execute(
                        "UPDATE " + table + " SET " + set + " WHERE " + unchangedSince + "id = ?", values.toArray())
                == 1;
    }
}
