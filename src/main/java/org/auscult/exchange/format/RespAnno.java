package org.auscult.exchange.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.auscult.exchange.Detail;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Format;
import org.auscult.exchange.Losses;
import org.auscult.exchange.Source;
import org.auscult.exchange.sheet.Numerals;
import org.auscult.exchange.sheet.SheetWriter;
import org.auscult.exchange.sheet.Table;
import org.auscult.model.Annotation;
import org.auscult.model.Origin;
import org.auscult.model.Problem;

/** RespAnno's CSV: {@code start,end,label,source}. The source says whether a person or a model made the row. */
public final class RespAnno implements Format {
    private enum Column implements Table.Column {
        START,
        END,
        LABEL,
        SOURCE
    }

    private static final String MODEL = "ml";
    private static final String ACCEPTED = "auto_accepted";
    private static final String EDITED = "auto_edited";
    private static final Set<String> BY_A_MODEL = Set.of(MODEL, "auto", "model", "machine", "predicted");

    @Override
    public Traits traits() {
        return new Traits("respanno", "RespAnno", ".csv", "RespAnno", Set.of(Detail.EVENT_SCOPE, Detail.MICROSECONDS));
    }

    private static Optional<Table<Column>> table(Source source) {
        return source.table(Column.class, found -> found.size() == Column.values().length);
    }

    @Override
    public boolean recognises(Source source) {
        return table(source).filter(table -> table.otherColumns().isEmpty()).isPresent();
    }

    @Override
    public List<FiledReview> read(Source source) {
        Table<Column> table = table(source)
                .orElseThrow(() -> Problem.in(source.path(), "no header with start, end, label and source"));
        List<FiledMark> marks = new ArrayList<>();
        List<FiledMark> proposed = new ArrayList<>();
        table.forEachRow(row -> {
            FiledMark mark = FiledMark.typed(
                    row.text(table.at(Column.LABEL)),
                    Bounds.span(row, table.at(Column.START), table.at(Column.END)),
                    row.line());
            String madeBy = row.text(table.at(Column.SOURCE)).toLowerCase(Locale.ROOT);
            Origin origin = madeBy.equals(ACCEPTED)
                    ? Origin.ACCEPTED
                    : madeBy.equals(EDITED) ? Origin.CORRECTED : Origin.IMPORTED;
            (BY_A_MODEL.contains(madeBy) ? proposed : marks).add(mark.with(Annotation.of(mark.finding(), origin)));
        });
        FiledReview own = FiledReview.finished(source.recording(), "", marks);
        FiledReview models = FiledReview.proposedBy("respanno-model", source.recording(), proposed);
        return proposed.isEmpty() ? List.of(own) : marks.isEmpty() ? List.of(models) : List.of(own, models);
    }

    @Override
    public void write(List<FiledReview> reviews, OutputStream out, Losses losses) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        SheetWriter sheet = SheetWriter.csv(text);
        sheet.row("start", "end", "label", "source");
        for (FiledReview filed : reviews) {
            for (FiledMark mark : filed.marks()) {
                String madeBy =
                        switch (mark.annotation().origin()) {
                            case ACCEPTED -> ACCEPTED;
                            case CORRECTED -> EDITED;
                            case DRAWN, IMPORTED -> "manual";
                        };
                sheet.row(
                        Numerals.seconds(mark.span().startMicros()),
                        Numerals.seconds(mark.span().endMicros()),
                        mark.label().name(),
                        filed.proposed() ? MODEL : madeBy);
            }
        }
        text.flush();
    }
}
