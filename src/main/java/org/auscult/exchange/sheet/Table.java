package org.auscult.exchange.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.Wording;

/** The rows of a sheet below a header, whose columns go by their headings' words, in any order. */
public final class Table<C extends Enum<C> & Table.Column> {
    /** A column that a reader knows. */
    public interface Column {
        String name();

        default String plainName() {
            return name().toLowerCase(Locale.ROOT);
        }

        default KnownHeadings headings() {
            return KnownHeadings.of(null, plainName());
        }
    }

    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(|-|s|sec|seconds|hz|years|cm|kg|kg/m[2²])[)\\]]?");

    private static final Heading NO_HEADING = Heading.of("");

    private final Sheet sheet;
    private final Row header;
    private final Map<C, Integer> positions;
    private final List<String> keys;
    private final List<Heading> headings;

    private Table(Sheet sheet, Row header, Class<C> columns) {
        this.sheet = sheet;
        this.header = header;
        keys = header.cells().stream().map(TextFile::key).toList();
        positions = new EnumMap<>(columns);
        for (C column : columns.getEnumConstants()) {
            column.headings().listed().stream()
                    .map(heading -> keys.indexOf(TextFile.key(heading)))
                    .filter(position -> position >= 0)
                    .findFirst()
                    .ifPresent(position -> positions.put(column, position));
        }
        // A row with a number in it is data, whatever its words.
        headings = IntStream.range(0, keys.size()).anyMatch(header::isTime) && positions.size() < 2
                ? List.of()
                : header.cells().stream().map(Heading::of).toList();
        for (C column : columns.getEnumConstants()) {
            if (!has(column)) {
                candidates(column).stream().findFirst().ifPresent(position -> positions.put(column, position));
            }
        }
    }

    /** Takes as the header the first row that has enough of the columns; what stands above it is a title. */
    public static <C extends Enum<C> & Column> Optional<Table<C>> find(
            Sheet sheet, Class<C> columns, Predicate<Set<C>> enough) {
        return underEachRow(sheet, columns)
                .filter(table -> enough.test(table.positions.keySet()))
                .findFirst();
    }

    /** With each of the first rows in turn as its header. */
    public static <C extends Enum<C> & Column> Stream<Table<C>> underEachRow(Sheet sheet, Class<C> columns) {
        return sheet.head().stream().map(row -> new Table<>(sheet, row, columns));
    }

    /** The positions whose headings say this column best, and that no other column has. The one taken is first. */
    public List<Integer> candidates(C column) {
        Meaning meaning = column.headings().meaning();
        List<Integer> found = new ArrayList<>(has(column) ? List.of(at(column)) : List.of());
        for (Meaning.Fit fit : List.of(Meaning.Fit.FULL, Meaning.Fit.LOOSE)) {
            IntStream.range(0, headings.size())
                    .filter(at -> meaning != null && meaning.fit(headings.get(at)) == fit)
                    .filter(at -> !positions.containsValue(at))
                    .forEach(found::add);
            if (!found.isEmpty() && !isLoose(column)) {
                break;
            }
        }
        return found;
    }

    /** Whether the column's heading has a word that is not known. */
    public boolean isLoose(C column) {
        Meaning meaning = column.headings().meaning();
        return has(column) && meaning != null && meaning.fit(heading(at(column))) == Meaning.Fit.LOOSE;
    }

    /** Whether the column has one of its own {@link Column#headings}. */
    public boolean isListed(C column) {
        return has(column)
                && column.headings().listed().stream().map(TextFile::key).anyMatch(keys.get(at(column))::equals);
    }

    /** Takes the column from this position, or with -1 from none. */
    public void place(C column, int position) {
        if (position < 0) {
            positions.remove(column);
        } else {
            positions.put(column, position);
        }
    }

    public Heading heading(int position) {
        return position >= 0 && position < headings.size() ? headings.get(position) : NO_HEADING;
    }

    /** The first rows under the header. */
    public List<Row> head() {
        return sheet.head().stream().filter(this::isData).toList();
    }

    public Row header() {
        return header;
    }

    public boolean has(C column) {
        return positions.containsKey(column);
    }

    /** The column's position, or -1, which a {@link Row} reads as empty. */
    public int at(C column) {
        return positions.getOrDefault(column, -1);
    }

    public boolean reads(int position) {
        return positions.containsValue(position);
    }

    /** The positions of the named columns that the reader does not know. */
    public List<Integer> otherColumns() {
        return IntStream.range(0, keys.size())
                .filter(at -> !keys.get(at).isEmpty() && !positions.containsValue(at))
                .boxed()
                .toList();
    }

    /** Only the units that readers assume: a row that says ms is refused, as it changes what the numbers mean. */
    private boolean isUnits(Row row) {
        return row.line() == header.line() + 1
                && row.cells().stream()
                        .allMatch(cell -> UNIT.matcher(cell.strip()).matches());
    }

    private boolean isData(Row row) {
        return row.line() > header.line() && !row.cells().equals(header.cells()) && !isUnits(row);
    }

    /** Leaves out a row of units under the header, and repeats of the header, which joining two files leaves behind. */
    public void forEachRow(Consumer<Row> action) {
        for (int position : positions.values()) {
            if (Collections.frequency(header.cells(), header.exact(position)) > 1) {
                throw header.problem(
                        "two columns are headed " + Wording.quoted(header.text(position)) + "; rename or remove one");
            }
        }
        int width = header.cells().size();
        sheet.forEachRow(row -> {
            if (!isData(row)) {
                return;
            }
            if (row.size() > width) {
                throw row.problem("has " + row.size() + " cells, but the header has " + width
                        + "; a value that holds the separator, such as a decimal comma, needs quotation marks");
            }
            action.accept(row);
        });
    }
}
