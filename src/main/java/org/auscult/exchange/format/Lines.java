package org.auscult.exchange.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Losses;
import org.auscult.exchange.Source;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Sheet;
import org.auscult.model.Problem;
import org.auscult.model.Wording;

/** What the formats of bare rows share. */
final class Lines {
    static final Pattern TAB = Pattern.compile("\t");

    private static final Pattern FIRST_COMMA =
            Pattern.compile("(?m)^\"?\\d++(?:\\.\\d*+)?+\"?+, ?\"?\\d++(?:\\.\\d*+)?+\"?+,");
    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n]+");
    private static final Pattern OF_A_PATIENT = Pattern.compile("(?i)(age|sex|height|weight|bmi|visit)(\\P{L}.*)?");

    private Lines() {}

    /**
     * The first rows of data: those from the first that has a time in its first two cells. A table of patients has
     * none, though a code and an age look like times.
     */
    static List<Row> head(Sheet sheet) {
        return sheet.head().stream()
                        .takeWhile(Lines::isTitle)
                        .anyMatch(row -> OF_A_PATIENT.matcher(row.text(1)).matches())
                ? List.of()
                : sheet.head().stream().dropWhile(Lines::isTitle).toList();
    }

    /** Whether there are rows, and at least half have the shape. The others get a message when they are read. */
    static boolean mostly(List<Row> rows, Predicate<Row> shape) {
        return 2 * rows.stream().filter(shape).count() >= Math.max(1, rows.size());
    }

    static boolean isCommaSeparated(Source source) {
        return FIRST_COMMA.matcher(source.text()).find();
    }

    static void forEach(Source source, Sheet sheet, Consumer<Row> action) {
        List<Row> head = head(sheet);
        long first = head.isEmpty() ? 0 : head.get(0).line();
        if (source.isWorkbook() && head.isEmpty()) {
            throw Problem.in(source.path(), "the workbook's first sheet has no rows of times");
        }
        sheet.forEachRow(row -> {
            if (row.line() < first) {
                source.warn("line " + row.line() + " is taken for a title: "
                        + Wording.quoted(String.join(" ", row.cells()).strip()));
            } else if (!isComment(row)) {
                action.accept(row);
            }
        });
    }

    /** A spreadsheet's error value, such as #REF!, starts with the same sign. */
    private static boolean isComment(Row row) {
        return row.text(0).startsWith("#") && !row.text(0).matches("#[A-Z/0]+[!?]|#N/A");
    }

    /** The row just above the first row of data: a header, perhaps, in words that we do not know. */
    static Optional<Row> heading(Sheet sheet) {
        return sheet.head().stream().takeWhile(Lines::isTitle).reduce((above, below) -> below);
    }

    private static boolean isTitle(Row row) {
        return !row.isTime(0)
                && !(row.isTime(1) && (row.isTime(2) || row.text(1).matches(".*[.,:].*")));
    }

    /** The cells from this one on, as one text. */
    static String rest(Row row, int from) {
        return IntStream.range(from, row.size()).mapToObj(row::text).collect(Collectors.joining(" "));
    }

    static String oneLine(String text, Losses losses) {
        Matcher breaks = BREAK.matcher(text);
        if (breaks.find()) {
            losses.add("tabs and line breaks in a text, which become spaces");
        }
        return breaks.replaceAll(" ");
    }

    static List<FiledMark> inTimeOrder(List<FiledReview> reviews) {
        return reviews.stream()
                .flatMap(review -> review.marks().stream())
                .sorted(Comparator.comparing(FiledMark::span))
                .toList();
    }

    static void write(OutputStream out, String separator, String... cells) throws IOException {
        out.write((String.join(separator, cells) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
