package org.auscult.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.Pen;
import org.auscult.render.Png;
import org.auscult.render.Raster;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;

/** A new A4 page of a PDF as a surface. Lines and text stay vectors. */
final class PdfSurface implements Surface, Closeable {
    private static final float POINTS_PER_UNIT = 0.75f;

    static final Area PAGE =
            new Area(0, 0, PDRectangle.A4.getWidth() / POINTS_PER_UNIT, PDRectangle.A4.getHeight() / POINTS_PER_UNIT);

    /** Bold letters are the plain ones with an outline of this share of their size. */
    private static final float BOLD_OUTLINE = 0.035f;

    private static final int BEVEL_JOIN = 2;

    @FunctionalInterface
    private interface Marking {
        void make() throws IOException;
    }

    private final PDDocument document;
    private final PdfFonts fonts;
    private final PDPageContentStream content;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfSurface(PDDocument document, PdfFonts fonts) throws IOException {
        this.document = document;
        this.fonts = fonts;
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        content = new PDPageContentStream(document, page);
        content.transform(new Matrix(POINTS_PER_UNIT, 0, 0, -POINTS_PER_UNIT, 0, PDRectangle.A4.getHeight()));
        content.setLineJoinStyle(BEVEL_JOIN);
    }

    @Override
    public void fill(Area area, Colour colour) {
        paint(colour, () -> {
            rectangle(area);
            content.fill();
        });
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, Colour colour) {
        if (xs.length > 2) {
            paint(colour, () -> {
                path(xs, ys);
                content.fill();
            });
        }
    }

    @Override
    public void polyline(double[] xs, double[] ys, Pen pen) {
        if (xs.length > 1) {
            paint(pen.colour(), () -> {
                content.setLineWidth((float) pen.width());
                if (pen.dashed()) {
                    content.setLineDashPattern(new float[] {(float) Pen.DASH, (float) Pen.GAP}, 0);
                }
                path(xs, ys);
                content.stroke();
            });
        }
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        float size = (float) style.size();
        float along = (float) (-style.anchor().share() * textWidth(text, style));
        float below = (float) (size * TextStyle.BASELINE_SHARE);
        paint(style.colour(), () -> {
            content.setLineWidth(BOLD_OUTLINE * size);
            content.beginText();
            content.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            content.setTextMatrix(
                    style.upwards()
                            ? new Matrix(0, -1, -1, 0, (float) x + below, (float) y - along)
                            : new Matrix(1, 0, 0, -1, (float) x + along, (float) y + below));
            for (PdfFonts.Run run : fonts.runs(text)) {
                content.setFont(run.font(), size);
                content.showText(run.text());
            }
            content.endText();
        });
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return fonts.width(text, style.size());
    }

    @Override
    public void image(Raster raster, Area area) {
        apart(() -> {
            PDImageXObject image = LosslessFactory.createFromImage(document, Png.imageOf(raster));
            image.setInterpolate(true);
            content.drawImage(
                    image, new Matrix((float) area.width(), 0, 0, (float) -area.height(), (float) area.left(), (float)
                            area.bottom()));
        });
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        apart(() -> {
            rectangle(area);
            content.clip();
            drawing.run();
        });
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private void paint(Colour colour, Marking marking) {
        apart(() -> {
            content.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
            content.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
            if (colour.opacity() < 1) {
                content.setGraphicsStateParameters(opacities.computeIfAbsent(colour.opacity(), PdfSurface::seeThrough));
            }
            marking.make();
        });
    }

    private static PDExtendedGraphicsState seeThrough(double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant((float) opacity);
        state.setNonStrokingAlphaConstant((float) opacity);
        return state;
    }

    /** Whatever the marking sets is forgotten after it. */
    private void apart(Marking marking) {
        try {
            content.saveGraphicsState();
            marking.make();
            content.restoreGraphicsState();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void rectangle(Area area) throws IOException {
        content.addRect((float) area.left(), (float) area.top(), (float) area.width(), (float) area.height());
    }

    private void path(double[] xs, double[] ys) throws IOException {
        content.moveTo((float) xs[0], (float) ys[0]);
        for (int point = 1; point < xs.length; point++) {
            content.lineTo((float) xs[point], (float) ys[point]);
        }
    }
}
