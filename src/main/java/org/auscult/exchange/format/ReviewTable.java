package org.auscult.exchange.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Source;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.SheetWriter;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Problem;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.jspecify.annotations.Nullable;

/** The table of reviews that goes with exported annotations, so that "done, with nothing found" is not lost. */
public final class ReviewTable {
    /** Its name in an exported folder. */
    public static final String FILE_NAME = "reviews.csv";

    /** @param file where the review's annotations are, from the table's folder; empty if they are in a table too */
    public record Entry(FiledReview review, String file, String format) {}

    private enum Column implements Table.Column {
        RECORDING,
        RATER,
        ROUND,
        STATE,
        REASON,
        VERDICTS,
        ASSISTED,
        FILE,
        FORMAT
    }

    private record Whose(String recording, String rater, int round) {
        Whose(FiledReview filed) {
            this(filed.recording(), filed.rater(), filed.review().round());
        }
    }

    private static final int LAST_ROUND = 1_000;

    private ReviewTable() {}

    public static void write(List<Entry> entries, SheetWriter sheet) {
        sheet.row(Arrays.stream(Column.values()).map(Column::plainName).toList());
        for (Entry entry : entries) {
            FiledReview filed = entry.review();
            Review review = filed.review();
            if (!filed.proposed()) {
                sheet.row(
                        filed.recording(),
                        filed.rater(),
                        review.round(),
                        review.state().id(),
                        review.reason(),
                        String.join("; ", review.verdicts()),
                        review.assisted() ? "yes" : "no",
                        entry.file(),
                        entry.format());
            }
        }
    }

    private static Optional<Table<Column>> find(Source source) {
        return source.table(
                Column.class, found -> found.containsAll(Set.of(Column.RECORDING, Column.RATER, Column.STATE)));
    }

    public static boolean isIn(Source source) {
        return find(source).isPresent();
    }

    /** The reviews have no annotations. Empty if the source has no such table. */
    public static List<Entry> read(Source source) {
        List<Entry> entries = new ArrayList<>();
        find(source)
                .ifPresent(table -> table.forEachRow(row -> {
                    Function<Column, String> text = column -> row.text(table.at(column));
                    Review review = new Review(
                            0,
                            0,
                            0,
                            round(row, table.at(Column.ROUND)),
                            Keywords.of(ReviewState.class, text.apply(Column.STATE), row::problem)
                                    .orElseThrow(() -> row.problem("the state is missing")),
                            row.exact(table.at(Column.REASON)),
                            Arrays.stream(text.apply(Column.VERDICTS).split(";", -1))
                                    .map(String::strip)
                                    .filter(said -> !said.isEmpty())
                                    .toList(),
                            text.apply(Column.ASSISTED).matches("(?i)yes|true|1"));
                    entries.add(new Entry(
                            new FiledReview(
                                    text.apply(Column.RECORDING),
                                    text.apply(Column.RATER),
                                    false,
                                    review,
                                    List.of(),
                                    null),
                            text.apply(Column.FILE),
                            text.apply(Column.FORMAT)));
                }));
        return entries;
    }

    /** Gives each review's annotations their state and verdicts, and adds the reviews that have no annotations. */
    public static List<FiledReview> join(List<FiledReview> annotated, List<Entry> entries) {
        Map<Whose, FiledReview> listed = new LinkedHashMap<>();
        entries.forEach(entry -> listed.put(new Whose(entry.review()), entry.review()));
        List<FiledReview> joined = new ArrayList<>();
        for (FiledReview filed : annotated) {
            FiledReview stated = filed.proposed() ? null : listed.remove(new Whose(filed));
            joined.add(stated == null ? filed : filed.withReview(stated.review()));
        }
        joined.addAll(listed.values());
        return joined;
    }

    static int round(Row row, int column) {
        return round(row.numberOrNull(column, "round"), row::problem);
    }

    static int round(@Nullable Double typed, Function<String, Problem> problem) {
        if (typed != null && (typed < 1 || typed > LAST_ROUND || typed % 1 != 0)) {
            throw problem.apply("the round must be a whole number from 1 to " + LAST_ROUND);
        }
        return typed == null ? 1 : typed.intValue();
    }
}
