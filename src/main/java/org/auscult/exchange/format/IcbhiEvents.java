package org.auscult.exchange.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.auscult.exchange.Detail;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Format;
import org.auscult.exchange.Losses;
import org.auscult.exchange.Source;
import org.auscult.model.Micros;

/** ICBHI's single sounds: {@code start end label}. Only its name tells it from Audacity's, and an empty one means none. */
public final class IcbhiEvents implements Format {
    @Override
    public Traits traits() {
        return new Traits(
                "icbhi-events",
                "ICBHI events",
                "_events.txt",
                "ICBHI",
                Set.of(Detail.EVENT_SCOPE, Detail.MICROSECONDS));
    }

    @Override
    public boolean recognises(Source source) {
        return source.nameEndsWith(traits().suffix())
                && !source.text().contains("\n\\")
                && (source.isEmpty()
                        || Lines.mostly(Lines.head(source.words(2)), row -> row.isTime(0) && row.isTime(1)));
    }

    @Override
    public List<FiledReview> read(Source source) {
        List<FiledMark> marks = new ArrayList<>();
        Lines.forEach(
                source,
                source.words(2),
                row -> marks.add(FiledMark.typed(Lines.rest(row, 2), Bounds.span(row, 0, 1), row.line())));
        return List.of(FiledReview.finished(source.recording(), "", marks));
    }

    @Override
    public void write(List<FiledReview> reviews, OutputStream out, Losses losses) throws IOException {
        for (FiledMark mark : Lines.inTimeOrder(reviews)) {
            String label = mark.label().name().replaceAll("[\\s;\\u00A0]+", " ");
            if (!label.equals(mark.label().name())) {
                losses.add("semicolons, tabs and line breaks in a label, which become spaces");
            }
            Lines.write(
                    out,
                    "\t",
                    Micros.secondsText(mark.span().startMicros()),
                    Micros.secondsText(mark.span().endMicros()),
                    label);
        }
    }
}
