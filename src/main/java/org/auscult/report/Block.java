package org.auscult.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.auscult.render.Drawing;
import org.auscult.render.Picture;

/** One part of a report. All text is plain: nothing in it is ever read as markup. */
public sealed interface Block {
    /** The width of a page's text in 1/96 inch: A4 less its margins. */
    double WIDTH = Picture.PAGE_WIDTH;

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Small print. */
    record Remark(String text) implements Block {}

    /** @param header empty for a list of facts, whose first column names them */
    record Grid(List<String> header, List<List<String>> rows) implements Block {
        Grid withoutEmptyColumns() {
            List<Integer> kept = IntStream.range(0, header.size())
                    .filter(column ->
                            rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                    .boxed()
                    .toList();
            UnaryOperator<List<String>> narrowed =
                    row -> kept.stream().map(row::get).toList();
            return new Grid(narrowed.apply(header), rows.stream().map(narrowed).toList());
        }
    }

    record Figure(Picture picture, String caption) implements Block {
        static Figure of(Drawing drawing, double height, String caption) {
            return new Figure(new Picture(drawing, WIDTH, height), caption);
        }
    }
}
