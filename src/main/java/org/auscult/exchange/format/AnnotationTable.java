package org.auscult.exchange.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Source;
import org.auscult.exchange.UnclearColumns;
import org.auscult.exchange.sheet.Meaning;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Annotation;
import org.auscult.model.Confidence;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Named;
import org.auscult.model.Origin;
import org.auscult.model.Problem;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/** Reads a table of annotations, whether we wrote it or someone typed it. */
final class AnnotationTable {
    private record Whose(String recording, String rater, int round, boolean proposed) {}

    private static final List<String> HERTZ = List.of("hz");

    private final Source source;
    private final AnnotationColumns columns;
    private final Table<AnnotationColumn> table;
    /** Whether a row without times speaks of the whole recording. */
    private final boolean predictions;

    private final int scoreColumn;

    private final Map<Whose, List<FiledMark>> marks = new LinkedHashMap<>();
    private final Map<Whose, ReviewState> states = new HashMap<>();
    private final Map<String, String> sharedLabels = new HashMap<>();

    private final Set<String> unreadWords = new LinkedHashSet<>();
    private long firstWithoutRater;
    private long withoutRater;

    private AnnotationTable(Source source, AnnotationColumns columns, boolean predictions) {
        this.source = source;
        this.columns = columns;
        this.predictions = predictions;
        table = columns.table();
        scoreColumn = table.has(AnnotationColumn.SCORE) || !predictions
                ? table.at(AnnotationColumn.SCORE)
                : IntStream.range(0, table.header().size())
                        .filter(at -> table.heading(at).means(Meaning.SCORE))
                        .boxed()
                        .min(Comparator.comparing(at -> at == table.at(AnnotationColumn.CONFIDENCE)))
                        .orElse(-1);
    }

    static boolean isIn(Source source) {
        return !AnnotationColumns.in(source).isEmpty();
    }

    /** Of every sheet that holds such a table. */
    static List<FiledReview> read(Source source) {
        List<AnnotationColumns> tables = AnnotationColumns.in(source);
        if (tables.isEmpty()) {
            throw Problem.in(source.path(), "no header with the columns start, end and label");
        }
        return tables.stream()
                .flatMap(table -> new AnnotationTable(source, table, false).reviews().stream())
                .toList();
    }

    static List<FiledReview> readPredictions(Source source) {
        List<AnnotationColumns> tables = source.sheets().stream()
                .flatMap(sheet -> AnnotationColumns.findPredictions(sheet).stream())
                .toList();
        if (tables.isEmpty()) {
            throw Problem.in(
                    source.path(),
                    source.isEmpty()
                            ? "the file is empty"
                            : "no header with the columns recording, label, start, end and score");
        }
        return tables.stream()
                .flatMap(table -> new AnnotationTable(source, table, true).reviews().stream())
                .toList();
    }

    private List<FiledReview> reviews() {
        try {
            columns.requireClear(source);
        } catch (UnclearColumns unclear) {
            // Only import and convert can be told the columns.
            throw predictions ? new Problem(unclear.doubt() + "; mend the header") : unclear;
        }
        String unnamed = source.recording();
        List<Integer> alsoRead = new ArrayList<>(columns.classes().labels().keySet());
        alsoRead.add(scoreColumn);
        source.forEachRow(table, alsoRead, row -> add(row, unnamed));
        warn();
        if (marks.isEmpty() && !table.has(AnnotationColumn.RECORDING)) {
            return List.of(FiledReview.finished(unnamed, "", List.of()));
        }
        List<FiledReview> reviews = new ArrayList<>();
        marks.forEach((whose, own) -> reviews.add(new FiledReview(
                whose.recording(),
                whose.rater(),
                whose.proposed(),
                Review.notStarted(0, 0, whose.round()).withState(states.getOrDefault(whose, ReviewState.DONE)),
                own,
                null)));
        return reviews;
    }

    private void warn() {
        columns.classes().warn(source);
        if (!unreadWords.isEmpty()) {
            source.warn("not known as an origin or a family, and not read: " + Wording.some(List.copyOf(unreadWords)));
        }
        if (withoutRater > 0
                && marks.keySet().stream()
                        .anyMatch(whose -> !whose.proposed() && !whose.rater().isEmpty())) {
            source.warn("the rater is empty on line " + firstWithoutRater
                    + (withoutRater > 1 ? " and " + (withoutRater - 1) + " more" : "") + Csv.SOME_RATERS_EMPTY);
        }
        if (columns.heading(columns.start()).unit() == null
                && Bounds.mayBeMilliseconds(marks.values().stream()
                        .flatMap(List::stream)
                        .map(FiledMark::span)
                        .toList())) {
            source.warn(
                    "the times are taken for seconds, but look like milliseconds; if so, head them start_ms and end_ms");
        }
    }

    private void add(Row row, String unnamed) {
        if (text(row, AnnotationColumn.LABEL).isEmpty() && row.isSummary()) {
            source.warnOfSummary(row);
            return;
        }
        String recording = table.has(AnnotationColumn.RECORDING) ? text(row, AnnotationColumn.RECORDING) : unnamed;
        List<FiledMark> found =
                labelsIn(row).stream().map(label -> mark(row, label)).toList();
        if (recording.isEmpty()) {
            throw row.problem("the recording is missing; name it in every row");
        }
        String rater = text(row, AnnotationColumn.RATER);
        boolean proposed = text(row, AnnotationColumn.ORIGIN).equalsIgnoreCase(AnnotationRows.PROPOSAL)
                || rater.isEmpty()
                        && (found.isEmpty()
                                ? scoreColumn >= 0 && !table.has(AnnotationColumn.RATER)
                                : !row.isMissing(scoreColumn));
        if (rater.isEmpty() && !proposed && withoutRater++ == 0) {
            firstWithoutRater = row.line();
        }
        Whose whose = new Whose(recording, rater, ReviewTable.round(row, table.at(AnnotationColumn.ROUND)), proposed);
        marks.computeIfAbsent(whose, key -> new ArrayList<>()).addAll(found);
        Keywords.of(ReviewState.class, text(row, AnnotationColumn.STATE), row::problem)
                .ifPresent(state -> states.put(whose, state));
    }

    /** DCASE lists a recording in which nothing was found as a row with its name alone. */
    private List<String> labelsIn(Row row) {
        if (!columns.classes().isEmpty()) {
            return columns.classes().presentIn(row);
        }
        return table.has(AnnotationColumn.RECORDING)
                        && row.isMissing(table.at(AnnotationColumn.LABEL))
                        && isUntimed(row)
                ? List.of()
                : List.of(text(row, AnnotationColumn.LABEL));
    }

    private boolean isUntimed(Row row) {
        return AnnotationColumn.TIMES.stream().allMatch(column -> row.isMissing(table.at(column)));
    }

    private FiledMark mark(Row row, String label) {
        String typed = sharedLabels.computeIfAbsent(label, same -> same);
        Double lowHz = hertz(row, AnnotationColumn.LOW, "low frequency");
        Double highHz = hertz(row, AnnotationColumn.HIGH, "high frequency");
        if (lowHz != null && highHz == null) {
            throw row.problem("the band has a low frequency and no high one");
        }
        Finding finding = new Finding(
                new Label(
                        typed, word(Family.class, row, AnnotationColumn.FAMILY).orElse(Family.OTHER)),
                span(row),
                Bounds.band(lowHz, highHz, row::problem),
                Keywords.of(Scope.class, text(row, AnnotationColumn.SCOPE), row::problem)
                        .orElse(Scope.EVENT),
                InnerDetail.crackles(text(row, AnnotationColumn.CRACKLES), row::problem),
                InnerDetail.tracks(text(row, AnnotationColumn.TRACKS), row::problem));
        Origin origin = word(Origin.class, row, AnnotationColumn.ORIGIN).orElse(Origin.IMPORTED);
        Optional<Confidence> confidence = Named.parse(Confidence.class, text(row, AnnotationColumn.CONFIDENCE));
        String note = row.exact(table.at(AnnotationColumn.NOTE));
        if (confidence.isEmpty() && !row.isMissing(table.at(AnnotationColumn.CONFIDENCE))) {
            note = (note + " (confidence " + text(row, AnnotationColumn.CONFIDENCE) + ")").strip();
        }
        return new FiledMark(
                new Annotation(0, finding, origin, null, note, confidence.orElse(null)),
                typed,
                row.numberOrNull(scoreColumn, "score"),
                row.line());
    }

    private <E extends Enum<E> & Named> Optional<E> word(Class<E> words, Row row, AnnotationColumn column) {
        String typed = text(row, column);
        Optional<E> known = Named.parse(words, typed);
        if (known.isEmpty() && !typed.isEmpty() && !typed.equalsIgnoreCase(AnnotationRows.PROPOSAL)) {
            unreadWords.add(typed);
        }
        return known;
    }

    private @Nullable Double hertz(Row row, AnnotationColumn column, String what) {
        double scale = columns.heading(column).scale();
        Double value = row.numberOrNull(table.at(column), what, scale == 1 ? HERTZ : List.of("khz"));
        return value == null
                ? null
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(scale)).doubleValue();
    }

    private Span span(Row row) {
        if (predictions && isUntimed(row)) {
            return PredictionTable.WHOLE_RECORDING;
        }
        long start = micros(row, columns.start(), "start");
        long end = start;
        if (table.has(AnnotationColumn.END)) {
            end = micros(row, AnnotationColumn.END, "end");
        } else if (table.has(AnnotationColumn.DURATION)) {
            end = start + micros(row, AnnotationColumn.DURATION, "duration");
        }
        return Bounds.span(start, end, row::problem);
    }

    private long micros(Row row, AnnotationColumn column, String what) {
        return columns.heading(column).micros(row, table.at(column), what);
    }

    private String text(Row row, AnnotationColumn column) {
        return row.text(table.at(column));
    }
}
