package org.auscult.exchange.ratings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.exchange.sheet.KnownHeadings;
import org.auscult.exchange.sheet.Meaning;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Sheet;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Problem;
import org.auscult.model.RaterProfile;
import org.auscult.model.Wording;

/** A table headed {@code rater,group,…}. Every further column is an attribute of the rater. */
public record RaterTable(List<Entry> entries, List<String> warnings) {
    private static final int MOST_RATERS = 5_000;
    private static final int MOST_ATTRIBUTES = 50;

    /** @param attributes by their headings; a value is empty where its cell is */
    public record Entry(long line, String rater, Map<String, String> attributes) {}

    private enum Column implements Table.Column {
        RATER(Meaning.RATER, "rater,rater name,rater id,observer,annotator,name"),
        GROUP(Meaning.GROUP, "group,rater group");

        private final KnownHeadings headings;

        Column(Meaning meaning, String headings) {
            this.headings = KnownHeadings.of(meaning, headings);
        }

        @Override
        public KnownHeadings headings() {
            return headings;
        }
    }

    /** Whether a header names raters and, unlike one of ratings, nothing that they have rated. */
    public static boolean isIn(Sheet sheet) {
        return Table.find(sheet, Column.class, found -> found.contains(Column.RATER))
                .filter(table -> table.heading(table.at(Column.RATER)).means(Meaning.RATER)
                        && table.header().size() > 1
                        && table.otherColumns().stream()
                                .map(table::heading)
                                .noneMatch(heading -> heading.key().startsWith("item")
                                        || Stream.of(
                                                        Meaning.RECORDING,
                                                        Meaning.PATIENT,
                                                        Meaning.LABEL,
                                                        Meaning.RATER,
                                                        Meaning.START)
                                                .anyMatch(heading::means)))
                .isPresent();
    }

    public static RaterTable read(Path file) {
        Sheet sheet = Sheet.read(file);
        // A title may be the word "Raters" or "Rater", so a header with a group is preferred.
        Table<Column> table = Table.find(sheet, Column.class, found -> found.size() == Column.values().length)
                .or(() -> Table.find(sheet, Column.class, found -> found.contains(Column.RATER)))
                .orElseThrow(() -> Problem.in(
                        file, "has no column headed 'rater'; the first row should read rater,group and so on"));
        Map<String, Integer> columns = new LinkedHashMap<>();
        if (table.has(Column.GROUP)) {
            columns.put(RaterProfile.GROUP, table.at(Column.GROUP));
        }
        for (int column : table.otherColumns()) {
            if (columns.put(table.header().text(column).toLowerCase(Locale.ROOT), column) != null) {
                throw table.header()
                        .problem("two columns are headed "
                                + Wording.quoted(table.header().text(column)) + "; rename or remove one");
            }
        }
        if (columns.size() > MOST_ATTRIBUTES) {
            throw table.header().problem("has more than " + MOST_ATTRIBUTES + " attributes");
        }
        List<Entry> entries = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        table.forEachRow(row -> {
            if (row.isSummary()) {
                warnings.add(row.problem("a row of totals, which was left out").getMessage());
            } else if (row.text(table.at(Column.RATER)).isEmpty()) {
                throw row.problem("the rater's name is missing");
            } else if (entries.size() == MOST_RATERS) {
                throw row.problem("the table has more than " + MOST_RATERS + " raters");
            } else {
                Map<String, String> values = new LinkedHashMap<>();
                columns.forEach((name, column) -> values.put(name, valueOf(row, column)));
                entries.add(new Entry(row.line(), row.text(table.at(Column.RATER)), values));
            }
        });
        if (entries.isEmpty()) {
            throw Problem.in(file, "names no rater");
        }
        warnings.addAll(0, sheet.warnings());
        return new RaterTable(entries, warnings);
    }

    /** "None" is an answer, as to what training someone has had. */
    private static String valueOf(Row row, int column) {
        String text = row.text(column);
        if (row.isMissing(column) && !text.equalsIgnoreCase("none")) {
            return "";
        }
        return text.matches("\\d+,\\d{1,2}") ? text.replace(',', '.') : text;
    }
}
