package org.auscult.exchange.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.auscult.exchange.Detail;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Format;
import org.auscult.exchange.Losses;
import org.auscult.exchange.RecordingName;
import org.auscult.exchange.Source;
import org.auscult.exchange.sheet.FormulaGuard;
import org.auscult.exchange.sheet.KnownHeadings;
import org.auscult.exchange.sheet.Meaning;
import org.auscult.exchange.sheet.Row;
import org.auscult.exchange.sheet.Table;
import org.auscult.exchange.sheet.TextFile;
import org.auscult.model.Band;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.model.Wording;

/** Raven's selection table. A selection has a row for each view, and times run on across the files of a sequence. */
public final class Raven implements Format {
    private enum Column implements Table.Column {
        SELECTION("Selection"),
        VIEW("View"),
        CHANNEL("Channel"),
        BEGIN("Begin Time (s),Begin Time"),
        END("End Time (s),End Time"),
        LOW("Low Freq (Hz),Low Freq"),
        HIGH("High Freq (Hz),High Freq"),
        LABEL("Annotation,Label,Species,Class,Sound,Call Type,Type,Tags"),
        NOTE("Notes,Note,Comments,Comment"),
        UNBANDED("All Frequencies"),
        FILE("Begin File,Begin Path"),
        OFFSET("File Offset (s),File Offset"),
        RATER("Annotator,Rater");

        private final KnownHeadings headings;

        Column(String headings) {
            this.headings = KnownHeadings.of(null, headings);
        }

        @Override
        public KnownHeadings headings() {
            return headings;
        }
    }

    private record Whose(String recording, String rater) {}

    private record Selection(String number, Span span) {}

    /** The only view that is written, as Rraven drops the rows of any other. */
    private static final String SPECTROGRAM = "Spectrogram 1";

    private static final int USUAL_SAMPLE_RATE = 44_100;

    @Override
    public Traits traits() {
        return new Traits(
                "raven",
                "Raven selection table",
                ".Table.1.selections.txt",
                ANYONE,
                Set.of(Detail.BAND, Detail.NOTE, Detail.EVENT_SCOPE, Detail.MICROSECONDS));
    }

    /** Raven quotes nothing, but R and spreadsheet programs do. */
    private static Optional<Table<Column>> table(Source source) {
        Predicate<Set<Column>> enough = found -> found.contains(Column.BEGIN) && found.contains(Column.END);
        return Table.find(source.split(Lines.TAB), Column.class, enough)
                .filter(table -> !table.header().text(0).startsWith("\""))
                .or(() -> source.table(Column.class, enough));
    }

    @Override
    public boolean recognises(Source source) {
        return table(source).filter(Raven::isRavens).isPresent();
    }

    /** Anyone may head a column Begin Time. Without Raven's selections, the header must hold nothing that it lacks. */
    private static boolean isRavens(Table<Column> table) {
        return table.has(Column.SELECTION)
                || table.heading(table.at(Column.BEGIN)).unit() != null
                        && table.otherColumns().stream().map(table::heading).noneMatch(heading -> Stream.of(
                                        Meaning.RECORDING, Meaning.RATER, Meaning.LOW)
                                .anyMatch(heading::means));
    }

    @Override
    public List<FiledReview> read(Source source) {
        Table<Column> table = table(source)
                .orElseThrow(() -> Problem.in(source.path(), "no header with Begin Time (s) and End Time (s)"));
        int labelColumn = table.has(Column.LABEL) ? table.at(Column.LABEL) : ownColumn(table, source);
        List<String> unread = ownColumns(table)
                .filter(at -> at != labelColumn)
                .map(at -> Wording.quoted(table.header().text(at)))
                .toList();
        if (!unread.isEmpty()) {
            source.warn("columns not read: " + String.join(", ", unread));
        }
        Map<Whose, Map<Selection, FiledMark>> selections = new LinkedHashMap<>();
        String unnamed = source.recording();
        table.forEachRow(row -> {
            String file = row.text(table.at(Column.FILE));
            Whose whose =
                    new Whose(file.isEmpty() ? unnamed : RecordingName.ofTyped(file), row.text(table.at(Column.RATER)));
            if (!table.has(Column.OFFSET)
                    && !selections.isEmpty()
                    && !selections.keySet().iterator().next().recording().equals(whose.recording())) {
                throw row.problem(
                        "times run on across several files; add the measurement File Offset (s) in Raven and save again");
            }
            FiledMark mark = mark(table, row, labelColumn);
            String number = row.text(table.at(Column.SELECTION));
            selections
                    .computeIfAbsent(whose, key -> new LinkedHashMap<>())
                    .merge(
                            new Selection(number.isEmpty() ? "line " + row.line() : number, mark.span()),
                            mark,
                            (first, other) -> isWaveform(table, row) ? first : other);
        });
        return selections.isEmpty()
                ? List.of(FiledReview.finished(unnamed, "", List.of()))
                : selections.entrySet().stream()
                        .map(own -> FiledReview.finished(
                                own.getKey().recording(),
                                own.getKey().rater(),
                                List.copyOf(own.getValue().values())))
                        .toList();
    }

    /** The columns that are none of Raven's measurements, which have a unit or speak of a begin or an end. */
    private static Stream<Integer> ownColumns(Table<Column> table) {
        return table.otherColumns().stream()
                .filter(at -> !table.header().text(at).matches("(?i).*\\(.*|(begin|beg|end|file|channel)\\b.*"));
    }

    private static int ownColumn(Table<Column> table, Source source) {
        Optional<Integer> own = ownColumns(table).findFirst();
        own.ifPresent(at ->
                source.warn("the column " + Wording.quoted(table.header().text(at)) + " is taken for the labels"));
        return own.orElse(-1);
    }

    private static boolean isWaveform(Table<Column> table, Row row) {
        return TextFile.key(row.text(table.at(Column.VIEW))).startsWith("waveform");
    }

    private static FiledMark mark(Table<Column> table, Row row, int labelColumn) {
        Span span = Bounds.span(row, table.at(Column.BEGIN), table.at(Column.END));
        if (table.has(Column.OFFSET)) {
            long offset = row.micros(table.at(Column.OFFSET), "file offset");
            span = Bounds.span(offset, offset + span.durationMicros(), row::problem);
        }
        Band band = Bounds.band(
                row.numberOrNull(table.at(Column.LOW), "low frequency"),
                row.numberOrNull(table.at(Column.HIGH), "high frequency"),
                row::problem);
        // A selection made on the waveform is given every frequency.
        boolean everyFrequency = band != null
                && band.lowHz() == 0
                && (isWaveform(table, row)
                        || row.text(table.at(Column.UNBANDED)).equalsIgnoreCase("yes"));
        return FiledMark.typed(FormulaGuard.remove(row.text(labelColumn)), span, row.line())
                .withBand(everyFrequency ? null : band)
                .withNote(FormulaGuard.remove(row.exact(table.at(Column.NOTE))));
    }

    @Override
    public void write(List<FiledReview> reviews, OutputStream out, Losses losses) throws IOException {
        Lines.write(
                out,
                "\t",
                EnumSet.range(Column.SELECTION, Column.UNBANDED).stream()
                        .map(column -> column.headings().first())
                        .toArray(String[]::new));
        FiledReview.Audio audio = reviews.get(0).audio();
        Band everyFrequency =
                new Band(0, (audio == null ? USUAL_SAMPLE_RATE : audio.info().sampleRate()) / 2.0);
        int number = 0;
        for (FiledMark mark : Lines.inTimeOrder(reviews)) {
            Band band = Objects.requireNonNullElse(mark.finding().band(), everyFrequency);
            Lines.write(
                    out,
                    "\t",
                    Integer.toString(++number),
                    SPECTROGRAM,
                    Integer.toString(audio == null ? 1 : audio.channel() + 1),
                    Micros.secondsText(mark.span().startMicros()),
                    Micros.secondsText(mark.span().endMicros()),
                    Wording.number(band.lowHz()),
                    Wording.number(band.highHz()),
                    FormulaGuard.add(Lines.oneLine(mark.label().name(), losses)),
                    FormulaGuard.add(Lines.oneLine(mark.annotation().note(), losses)),
                    mark.finding().band() == null ? "yes" : "no");
        }
    }
}
