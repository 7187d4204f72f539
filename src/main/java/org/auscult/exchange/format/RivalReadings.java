package org.auscult.exchange.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.exchange.ColumnRoles;
import org.auscult.exchange.Outline.Content;
import org.auscult.exchange.UnclearColumns;
import org.auscult.exchange.sheet.HeadingUnit;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Problem;

/** Refuses a table of annotations that can be read in more than one way, and gives each way as the columns to name. */
final class RivalReadings {
    private final AnnotationColumns columns;
    private final Table<AnnotationColumn> table;
    private final List<Row> rows;

    private RivalReadings(AnnotationColumns columns) {
        this.columns = columns;
        table = columns.table();
        rows = table.head();
    }

    static void refuse(AnnotationColumns columns) {
        RivalReadings readings = new RivalReadings(columns);
        readings.requireNoRivals();
        readings.requireEnd();
        readings.requireUnit();
    }

    private void requireNoRivals() {
        for (AnnotationColumn column : AnnotationColumn.values()) {
            List<Integer> rivals = rivalsOf(column);
            if (rivals.stream().anyMatch(at -> differ(column, table.at(column), at))) {
                throw unclear(
                        String.join(
                                        " and ",
                                        rivals.stream()
                                                .map(columns::named)
                                                .distinct()
                                                .toList()) + " could each be the " + column.plainName(),
                        rivals.stream()
                                .map(at -> asColumns(column, rivals.indexOf(at)))
                                .toList());
            }
        }
    }

    private void requireEnd() {
        if (table.has(AnnotationColumn.START) && !columns.hasSpans()) {
            List<ColumnRoles> readings = new ArrayList<>();
            columns.unread(Content.NUMBERS).stream().limit(1).forEach(at -> Stream.of("end", "duration")
                    .forEach(name -> readings.add(columns.renamed(
                            Map.of(at, ColumnRoles.nameOf(name, columns.heading(AnnotationColumn.START)))))));
            readings.add(columns.renamed(Map.of(
                    table.at(AnnotationColumn.START),
                    ColumnRoles.nameOf("time", columns.heading(AnnotationColumn.START)))));
            throw unclear("no column is headed end or duration; for instants, head the one column time", readings);
        }
    }

    private void requireUnit() {
        String timeFormat = rows.isEmpty() ? "" : rows.get(0).text(table.at(AnnotationColumn.TIME_FORMAT));
        List<AnnotationColumn> times =
                AnnotationColumn.TIMES.stream().filter(table::has).toList();
        boolean whole = times.stream().allMatch(column -> rows.stream()
                .allMatch(row -> row.text(table.at(column)).matches("\\d*")));
        if (times.stream().anyMatch(column -> columns.heading(column).lacksRate())
                || timeFormat.matches("(?i).*(hz|samples)")) {
            String rate = timeFormat.replaceAll("\\D", "");
            throw unclear(
                    "the times count samples, so give their rate after the @",
                    List.of(withTimesIn("@" + (rate.isEmpty() ? "4000" : rate))));
        }
        // MATLAB's regions are in samples unless the signal was given a rate.
        if (whole
                && columns.holdsTimes()
                && columns.heading(columns.start()).words().contains("roi")) {
            throw unclear("the limits may be seconds or samples", List.of(withTimesIn(""), withTimesIn("@4000")));
        }
        HeadingUnit unit = columns.heading(columns.start()).unit();
        if (unit != null
                && unit != HeadingUnit.SECONDS
                && table.has(AnnotationColumn.END)
                && columns.heading(AnnotationColumn.END).unit() == null) {
            throw unclear(
                    "the start has a unit and the end has none",
                    List.of(
                            withTimesIn("_" + unit.symbol()),
                            columns.renamed(Map.of(table.at(AnnotationColumn.END), "end_s"))));
        }
    }

    private List<Integer> rivalsOf(AnnotationColumn column) {
        if (column == AnnotationColumn.LABEL) {
            return columns.labelRivals();
        }
        if (!table.has(column) || table.isListed(column) || column == AnnotationColumn.NOTE) {
            return List.of();
        }
        return AnnotationColumn.TIMES.contains(column)
                ? columns.usableTimes(column).toList()
                : table.candidates(column);
    }

    private boolean differ(AnnotationColumn column, int one, int other) {
        if (!AnnotationColumn.TIMES.contains(column)) {
            return rows.stream().anyMatch(row -> !row.text(one).equalsIgnoreCase(row.text(other)));
        }
        // The same times in another unit may be rounded.
        return rows.stream()
                .filter(row -> row.isTime(one) && row.isTime(other))
                .anyMatch(row -> Math.abs(table.heading(one).micros(row, one, "time")
                                - table.heading(other).micros(row, other, "time"))
                        > HeadingUnit.MILLISECONDS.size());
    }

    private Problem unclear(String cause, List<ColumnRoles> readings) {
        return new UnclearColumns(table.header().problem(cause), readings);
    }

    /** With the column at one of its rivals' places; a second start goes with a second end. */
    private ColumnRoles asColumns(AnnotationColumn column, int choice) {
        List<String> names = new ArrayList<>(columns.asColumns().names());
        for (AnnotationColumn moved :
                AnnotationColumn.TIMES.contains(column) ? AnnotationColumn.TIMES : List.of(column)) {
            List<Integer> rivals = rivalsOf(moved);
            if (choice < rivals.size()) {
                int at = rivals.get(choice);
                names.set(table.at(moved), ColumnRoles.SKIP);
                names.set(at, ColumnRoles.nameOf(moved.plainName(), table.heading(at)));
            }
        }
        return new ColumnRoles(names);
    }

    private ColumnRoles withTimesIn(String unit) {
        List<String> names = new ArrayList<>(columns.asColumns().names());
        AnnotationColumn.TIMES.stream()
                .filter(table::has)
                .forEach(column -> names.set(table.at(column), column.plainName() + unit));
        return new ColumnRoles(names);
    }
}
