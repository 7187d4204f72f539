package org.auscult.ui.drawing;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.Pen;
import org.auscult.render.Raster;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;
import org.auscult.ui.shell.Theme;

/** A JavaFX canvas as a surface. Boxes and straight lines are snapped to the screen's pixels, to stay sharp. */
final class CanvasSurface implements Surface {
    private static final int MOST_REMEMBERED_WIDTHS = 4_000;
    /** From one point of a trace to the next. */
    private static final double DENSE_PIXELS = 4;

    private record Face(double size, boolean bold) {}

    private record Written(String text, Face face) {}

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Map<Face, Font> fonts = new HashMap<>();
    private final Map<Written, Double> widths = new HashMap<>();
    private final Map<Raster, Image> images = new WeakHashMap<>();
    private double pixelScale = 1;

    CanvasSurface(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    /** Wipes the canvas, which also lets JavaFX drop the commands that it has not yet rendered. */
    void begin(double pixelsPerUnit) {
        pixelScale = pixelsPerUnit;
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
    }

    @Override
    public void fill(Area area, Colour colour) {
        double left = snap(area.left());
        double top = snap(area.top());
        double pixel = 1 / pixelScale;
        if (area.width() > 0 && area.height() > 0) {
            graphics.setFill(paint(colour));
            graphics.fillRect(
                    left, top, Math.max(pixel, snap(area.right()) - left), Math.max(pixel, snap(area.bottom()) - top));
        }
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, Colour colour) {
        graphics.setFill(paint(colour));
        graphics.fillPolygon(xs, ys, xs.length);
    }

    /** Upright strips: sharper than a polygon, and JavaFX takes long to fill one with thousands of spikes. */
    @Override
    public void fillBetween(double[] xs, double[] tops, double[] bottoms, Colour colour) {
        double half = xs.length < 2 ? 0 : (xs[1] - xs[0]) / 2;
        graphics.setFill(paint(colour));
        for (int point = 0; point < xs.length; point++) {
            double left = snap(xs[point] - half);
            double right = snap(point + 1 < xs.length ? xs[point + 1] - half : xs[point] + half);
            graphics.fillRect(left, tops[point], right - left, bottoms[point] - tops[point]);
        }
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        double width = Math.max(1 / pixelScale, snap(pen.width()));
        if (x1 == x2) {
            double left = snap(x1 - width / 2);
            strips(
                    y1,
                    y2,
                    graphics.getCanvas().getHeight(),
                    pen,
                    (top, length) -> graphics.fillRect(left, top, width, length));
        } else if (y1 == y2) {
            double top = snap(y1 - width / 2);
            strips(
                    x1,
                    x2,
                    graphics.getCanvas().getWidth(),
                    pen,
                    (left, length) -> graphics.fillRect(left, top, length, width));
        } else {
            take(pen, width);
            graphics.strokeLine(x1, y1, x2, y2);
        }
    }

    /** An upright or level line as filled strips, which software rendering draws many times as fast as a stroke. */
    private void strips(double one, double other, double limit, Pen pen, BiConsumer<Double, Double> fill) {
        graphics.setFill(paint(pen.colour()));
        double start = Math.min(one, other);
        double end = Math.min(limit, Math.max(one, other));
        double dash = pen.dashed() ? Pen.DASH : Math.abs(other - one);
        double period = dash + Pen.GAP;
        // Zoomed in, a line may begin far outside the canvas.
        for (double from = start + Math.floor(Math.max(0, -start) / period) * period; from < end; from += period) {
            fill.accept(from, Math.min(dash, end - from));
        }
    }

    @Override
    public void polyline(double[] xs, double[] ys, Pen pen) {
        take(pen, pen.width());
        graphics.strokePolyline(xs, ys, xs.length);
    }

    /** A dense one is an upright strip for each pixel that it crosses, since stroking it takes most of a frame. */
    @Override
    public void trace(double[] xs, double[] ys, Pen pen) {
        if (xs.length < 2 || (xs[1] - xs[0]) * pixelScale > DENSE_PIXELS) {
            polyline(xs, ys, pen);
            return;
        }
        graphics.setFill(paint(pen.colour()));
        double pixel = 1 / pixelScale;
        double y = ys[0];
        int next = 1;
        for (double left = snap(xs[0]); next < xs.length; left += pixel) {
            double top = y;
            double bottom = y;
            for (; next < xs.length && xs[next] <= left + pixel; next++) {
                top = Math.min(top, ys[next]);
                bottom = Math.max(bottom, ys[next]);
            }
            if (next < xs.length) {
                y = ys[next - 1]
                        + (ys[next] - ys[next - 1]) * (left + pixel - xs[next - 1]) / (xs[next] - xs[next - 1]);
            }
            top = Math.min(top, y);
            graphics.fillRect(left, top - pen.width() / 2, pixel, Math.max(bottom, y) - top + pen.width());
        }
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        double along = -style.anchor().share() * textWidth(text, style);
        double below = style.size() * TextStyle.BASELINE_SHARE;
        graphics.setFont(font(new Face(style.size(), style.bold())));
        graphics.setFill(paint(style.colour()));
        if (style.upwards()) {
            graphics.save();
            graphics.translate(snap(x + below), snap(y - along));
            graphics.rotate(-90);
            graphics.fillText(text, 0, 0);
            graphics.restore();
        } else {
            graphics.fillText(text, snap(x + along), snap(y + below));
        }
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        if (widths.size() > MOST_REMEMBERED_WIDTHS) {
            widths.clear();
        }
        return widths.computeIfAbsent(new Written(text, new Face(style.size(), style.bold())), written -> {
            ruler.setFont(font(written.face()));
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    @Override
    public void image(Raster raster, Area area) {
        Image image = images.computeIfAbsent(raster, CanvasSurface::imageOf);
        graphics.drawImage(image, area.left(), area.top(), area.width(), area.height());
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        double left = snap(area.left());
        double top = snap(area.top());
        graphics.save();
        graphics.beginPath();
        graphics.rect(left, top, snap(area.right()) - left, snap(area.bottom()) - top);
        graphics.clip();
        try {
            drawing.run();
        } finally {
            graphics.restore();
        }
    }

    static Color paint(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue(), colour.opacity());
    }

    private static Image imageOf(Raster raster) {
        // The pixels are opaque, so they are already premultiplied and need no copy.
        return new WritableImage(new PixelBuffer<>(
                raster.width(), raster.height(), IntBuffer.wrap(raster.pixels()), PixelFormat.getIntArgbPreInstance()));
    }

    private void take(Pen pen, double width) {
        graphics.setStroke(paint(pen.colour()));
        graphics.setLineWidth(width);
        graphics.setLineDashes(pen.dashed() ? new double[] {Pen.DASH, Pen.GAP} : new double[0]);
    }

    private Font font(Face face) {
        return fonts.computeIfAbsent(
                face,
                wanted -> Font.font(Theme.FONT, wanted.bold() ? FontWeight.BOLD : FontWeight.NORMAL, wanted.size()));
    }

    private double snap(double position) {
        return Math.round(position * pixelScale) / pixelScale;
    }
}
