package org.auscult.exchange.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.exchange.ColumnRoles;
import org.auscult.exchange.Outline.Content;
import org.auscult.exchange.Source;
import org.auscult.exchange.UnclearColumns;
import org.auscult.exchange.sheet.Heading;
import org.auscult.exchange.sheet.HeadingUnit;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Sheet;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Wording;

/** Which column of a table of annotations is which: by the headings and, where those leave it open, by the cells. */
public final class AnnotationColumns {
    private final Table<AnnotationColumn> table;
    private final List<Row> rows;
    private final List<String> assumed = new ArrayList<>();
    private final boolean labelIsHeaded;
    private final ClassColumns classes;
    private List<Integer> labelRivals = List.of();

    private AnnotationColumns(Table<AnnotationColumn> table) {
        this.table = table;
        rows = table.head();
        // Another program's table may use this heading for a count or a flag.
        if (!table.has(AnnotationColumn.TRACKS)) {
            table.place(AnnotationColumn.CRACKLES, -1);
        }
        AnnotationColumn.TIMES.forEach(this::preferUsableTimes);
        if (table.has(AnnotationColumn.START)) {
            table.place(AnnotationColumn.TIME, -1);
        }
        if (!table.has(AnnotationColumn.RECORDING)) {
            assume(AnnotationColumn.RECORDING, unread(Content.AUDIO_FILES));
        }
        labelIsHeaded = table.has(AnnotationColumn.LABEL) && !table.isLoose(AnnotationColumn.LABEL);
        classes = new ClassColumns(table, labelIsHeaded ? List.of() : table.otherColumns());
        chooseLabel();
    }

    /** One for each sheet that holds annotations. */
    public static List<AnnotationColumns> in(Source source) {
        return source.sheets().stream().flatMap(sheet -> find(sheet).stream()).toList();
    }

    /** The first header with times and labels, else the first over a start and an end. */
    private static Optional<AnnotationColumns> find(Sheet sheet) {
        List<AnnotationColumns> timed = new ArrayList<>();
        return Table.underEachRow(sheet, AnnotationColumn.class)
                .filter(table -> table.has(AnnotationColumn.START) || table.has(AnnotationColumn.TIME))
                .map(AnnotationColumns::new)
                .filter(columns -> timed.add(columns) && columns.isSurely())
                .findFirst()
                .or(() -> timed.stream()
                        .filter(columns -> columns.holdsTimes() && (columns.hasSpans() || columns.holdsKnownLabels()))
                        .findFirst());
    }

    /** A model's table may have no times. */
    static Optional<AnnotationColumns> findPredictions(Sheet sheet) {
        return find(sheet)
                .or(() -> Table.find(
                                sheet,
                                AnnotationColumn.class,
                                found -> found.containsAll(Set.of(AnnotationColumn.RECORDING, AnnotationColumn.LABEL)))
                        .map(AnnotationColumns::new))
                .filter(columns ->
                        columns.table.has(AnnotationColumn.RECORDING) && columns.table.has(AnnotationColumn.LABEL));
    }

    private boolean isSurely() {
        return labelIsHeaded && (table.isListed(start()) || holdsTimes() || hasSpans() && !table.isLoose(start()));
    }

    Table<AnnotationColumn> table() {
        return table;
    }

    ClassColumns classes() {
        return classes;
    }

    AnnotationColumn start() {
        return table.has(AnnotationColumn.START) ? AnnotationColumn.START : AnnotationColumn.TIME;
    }

    public boolean hasSpans() {
        return table.has(AnnotationColumn.END) || table.has(AnnotationColumn.DURATION);
    }

    public boolean isLabelHeaded() {
        return labelIsHeaded;
    }

    public boolean holdsTimes() {
        return content(table.at(start())) == Content.NUMBERS;
    }

    public boolean holdsKnownLabels() {
        return content(table.at(AnnotationColumn.LABEL)) == Content.LABELS || !classes.isEmpty();
    }

    /** Whether the header is a start and an end in seconds, and says nothing against crackles and wheezes after them. */
    public boolean mayHeadIcbhiRows() {
        return !labelIsHeaded
                && table.at(AnnotationColumn.START) == 0
                && table.at(AnnotationColumn.END) == 1
                && Stream.of(0, 1)
                        .map(at -> table.heading(at).unit())
                        .allMatch(unit -> unit == null || unit == HeadingUnit.SECONDS)
                && classes.areOnlyCracklesAndWheezes();
    }

    private Content content(int position) {
        return Content.of(rows, position);
    }

    List<Integer> unread(Content content) {
        return table.otherColumns().stream()
                .filter(at -> content(at) == content)
                .toList();
    }

    /** Of start_sample and start_s, or of a start that is a date and an onset, the second. */
    private void preferUsableTimes(AnnotationColumn column) {
        Optional<Integer> usable = usableTimes(column).findFirst();
        usable.ifPresent(at -> table.place(column, at));
        if (table.isLoose(column)) {
            assume(column, usable.stream().toList());
        }
    }

    Stream<Integer> usableTimes(AnnotationColumn column) {
        return table.candidates(column).stream()
                .filter(at -> !table.heading(at).lacksRate() && content(at) == Content.NUMBERS
                        || table.heading(at).key().equals(column.plainName()));
    }

    private void assume(AnnotationColumn column, List<Integer> positions) {
        table.place(column, positions.size() == 1 ? positions.get(0) : -1);
        if (positions.size() == 1) {
            assumed.add("the column " + named(positions.get(0)) + " is taken for the " + column.plainName());
        }
    }

    /** The word label settles it. Of type, class, name and the like, the one whose cells are known labels does. */
    private void chooseLabel() {
        List<Integer> headed = table.candidates(AnnotationColumn.LABEL);
        List<Integer> saying = headed.stream()
                .filter(at -> labelIsHeaded && table.heading(at).words().contains("label"))
                .filter(at -> at == table.at(AnnotationColumn.LABEL) || content(at) != Content.NUMBERS)
                .toList();
        List<Integer> known =
                headed.stream().filter(at -> content(at) == Content.LABELS).toList();
        Optional<Integer> markers = table.otherColumns().stream()
                .filter(at -> table.has(AnnotationColumn.TIME_FORMAT)
                        && table.heading(at).key().equals("name"))
                .findFirst();
        if (!classes.isEmpty() || markers.isPresent()) {
            table.place(AnnotationColumn.LABEL, markers.orElse(-1));
        } else if (!saying.isEmpty() || !known.isEmpty()) {
            List<Integer> best = saying.isEmpty() ? known : saying;
            table.place(AnnotationColumn.LABEL, best.get(0));
            labelRivals = table.heading(best.get(0)).key().equals("label") ? List.of() : best;
        } else if (labelIsHeaded) {
            labelRivals = Stream.concat(
                            unread(Content.LABELS).stream().filter(at -> rows.stream()
                                    .allMatch(row -> Content.of(List.of(row), at) != Content.TEXT)),
                            table.isListed(AnnotationColumn.LABEL)
                                    ? Stream.of(table.at(AnnotationColumn.LABEL))
                                    : headed.stream())
                    .toList();
        } else {
            labelRivals = Stream.of(unread(Content.LABELS), headed, unread(Content.TEXT), unread(Content.NUMBERS))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            assume(AnnotationColumn.LABEL, labelRivals.stream().limit(1).toList());
        }
    }

    /**
     * Warns of what was assumed.
     *
     * @throws UnclearColumns if more than one reading remains, or none
     */
    void requireClear(Source source) {
        RivalReadings.refuse(this);
        assumed.forEach(source::warn);
        if (!table.has(AnnotationColumn.LABEL) && classes.isEmpty()) {
            source.warn("no column holds labels, so they stay empty");
        }
    }

    List<Integer> labelRivals() {
        return labelRivals;
    }

    Heading heading(AnnotationColumn column) {
        return table.heading(table.at(column));
    }

    String named(int position) {
        return Wording.quoted(table.header().text(position));
    }

    /** As they are read. */
    public ColumnRoles asColumns() {
        return renamed(Map.of());
    }

    ColumnRoles renamed(Map<Integer, String> others) {
        List<String> names = new ArrayList<>(Collections.nCopies(table.header().size(), ColumnRoles.SKIP));
        for (AnnotationColumn column : AnnotationColumn.values()) {
            if (table.has(column)) {
                String name = ColumnRoles.nameOf(column.plainName(), heading(column));
                names.set(table.at(column), ColumnRoles.nameOf(name).isPresent() ? name : ColumnRoles.SKIP);
            }
        }
        classes.labels().forEach((at, label) -> names.set(at, ColumnRoles.flagFor(label)));
        others.forEach(names::set);
        return new ColumnRoles(names);
    }
}
