package org.auscult.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.auscult.render.Area;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Picture;
import org.auscult.render.TextStyle;

/** Sets a report's blocks on A4 pages. */
final class PdfReport {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final TextStyle TITLE = TextStyle.of(PALETTE.text(), 22).inBold();
    private static final TextStyle HEADING = TextStyle.of(PALETTE.text(), 15).inBold();
    private static final TextStyle BODY = TextStyle.of(PALETTE.text(), 12.5);
    private static final TextStyle CELL = TextStyle.of(PALETTE.text(), 11.5);
    private static final TextStyle CELL_NAME = TextStyle.of(PALETTE.muted(), 11.5);
    private static final TextStyle SMALL_PRINT = TextStyle.of(PALETTE.muted(), 10.5);
    private static final Area TEXT = PdfSurface.PAGE.inset((PdfSurface.PAGE.width() - Block.WIDTH) / 2, 60);
    private static final double LEADING = 1.38;
    private static final double GAP = 8;
    private static final double CELL_PADDING = 6;
    private static final double ROW_PADDING = 2;
    private static final double NAME_COLUMN = 170;

    /** What must fit under a heading, or under a table's header, for it to stay on its page. */
    private static final double KEPT_TOGETHER = 64;

    private final PDDocument document;
    private final PdfFonts fonts;
    private final List<PdfSurface> pages = new ArrayList<>();
    private double top = TEXT.bottom();

    private PdfReport(PDDocument document, PdfFonts fonts) {
        this.document = document;
        this.fonts = fonts;
    }

    /** @return warnings about letters that could not be shown */
    static List<String> write(Report report, Supplier<List<Path>> otherFonts, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document, otherFonts)) {
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setCreator("Auscult");
            new PdfReport(document, fonts).set(report);
            document.save(out);
            return fonts.warnings();
        }
    }

    private void set(Report report) throws IOException {
        text(report.title(), TITLE);
        top -= GAP;
        text(report.subtitle(), SMALL_PRINT);
        List<Block> blocks = report.blocks();
        for (int place = 0; place < blocks.size(); place++) {
            Block block = blocks.get(place);
            if (block instanceof Block.Heading heading) {
                top += GAP;
                boolean overFigure = place + 1 < blocks.size() && blocks.get(place + 1) instanceof Block.Figure;
                need(KEPT_TOGETHER / 2 + (overFigure ? height((Block.Figure) blocks.get(place + 1)) : KEPT_TOGETHER));
                text(heading.text(), HEADING);
                top -= GAP / 2;
            } else if (block instanceof Block.Paragraph paragraph) {
                text(paragraph.text(), BODY);
            } else if (block instanceof Block.Remark remark) {
                text(remark.text(), SMALL_PRINT);
            } else if (block instanceof Block.Figure figure) {
                figure(figure);
            } else {
                table((Block.Grid) block);
            }
        }
        for (int page = 0; page < pages.size(); page++) {
            try (PdfSurface surface = pages.get(page)) {
                double y = TEXT.bottom() + 3 * GAP;
                String title = surface.fitted(report.title(), TEXT.width() / 3, SMALL_PRINT);
                surface.text(Report.NOTICE, TEXT.left(), y, SMALL_PRINT);
                surface.text(
                        title + "  ·  " + (page + 1) + " of " + pages.size(), TEXT.right(), y, SMALL_PRINT.ending());
            }
        }
    }

    private void text(String text, TextStyle style) throws IOException {
        for (String line : lines(text, TEXT.width(), style)) {
            need(lineHeight(style));
            page().text(line, TEXT.left(), top + lineHeight(style) / 2, style);
            top += lineHeight(style);
        }
        top += GAP;
    }

    private void figure(Block.Figure figure) throws IOException {
        Picture picture = figure.picture();
        need(height(figure));
        picture.drawing().draw(page(), new Area(TEXT.left(), top, picture.width(), picture.height()), PALETTE);
        top += picture.height() + GAP / 2;
        text(figure.caption(), SMALL_PRINT);
    }

    private double height(Block.Figure figure) {
        return figure.picture().height()
                + GAP
                + lines(figure.caption(), TEXT.width(), SMALL_PRINT).size() * lineHeight(SMALL_PRINT);
    }

    private void table(Block.Grid grid) throws IOException {
        boolean facts = grid.header().isEmpty();
        double[] widths = facts ? new double[] {NAME_COLUMN, TEXT.width() - NAME_COLUMN} : widths(grid);
        need(KEPT_TOGETHER);
        boolean atTop = true;
        for (List<String> row : grid.rows()) {
            atTop |= need(Math.min(KEPT_TOGETHER, height(wrapped(row, widths))));
            if (atTop && !facts) {
                List<List<String>> header = wrapped(grid.header(), widths);
                page().fill(new Area(TEXT.left(), top, TEXT.width(), height(header)), PALETTE.panel());
                row(header, widths, CELL.inBold(), CELL.inBold());
            }
            atTop = false;
            row(wrapped(row, widths), widths, facts ? CELL_NAME : CELL, CELL);
        }
        top += GAP;
    }

    /** Line by line, so that a cell longer than a page goes on to the next. */
    private void row(List<List<String>> cells, double[] widths, TextStyle first, TextStyle others) throws IOException {
        top += ROW_PADDING;
        for (int line = 0; line < lineCount(cells); line++) {
            need(lineHeight(CELL));
            double left = TEXT.left() + CELL_PADDING;
            for (int column = 0; column < cells.size(); column++) {
                if (line < cells.get(column).size()) {
                    page().text(
                                    cells.get(column).get(line),
                                    left,
                                    top + lineHeight(CELL) / 2,
                                    column == 0 ? first : others);
                }
                left += widths[column];
            }
            top += lineHeight(CELL);
        }
        top += ROW_PADDING;
        page().line(TEXT.left(), top, TEXT.right(), top, Pen.solid(PALETTE.grid(), 0.8));
    }

    private double[] widths(Block.Grid grid) {
        double[] needed = IntStream.range(0, grid.header().size())
                .mapToDouble(column -> Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                        .flatMap(row -> row.get(column).lines())
                        .mapToDouble(line -> fonts.width(line, CELL.size()) + 2 * CELL_PADDING + 1)
                        .max()
                        .orElse(0))
                .toArray();
        return Wrapping.columns(needed, TEXT.width());
    }

    private List<List<String>> wrapped(List<String> row, double[] widths) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> lines(row.get(column), widths[column] - 2 * CELL_PADDING, CELL))
                .toList();
    }

    private static double height(List<List<String>> cells) {
        return lineCount(cells) * lineHeight(CELL) + 2 * ROW_PADDING;
    }

    private static int lineCount(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(0);
    }

    private List<String> lines(String text, double width, TextStyle style) {
        return Wrapping.lines(text, width, line -> fonts.width(line, style.size()));
    }

    private static double lineHeight(TextStyle style) {
        return LEADING * style.size();
    }

    /** Starts a new page if this height does not fit, and returns whether it did. */
    private boolean need(double height) throws IOException {
        boolean full = top + height > TEXT.bottom();
        if (full) {
            pages.add(new PdfSurface(document, fonts));
            top = TEXT.top();
        }
        return full;
    }

    private PdfSurface page() {
        return pages.get(pages.size() - 1);
    }
}
