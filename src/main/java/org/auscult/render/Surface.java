package org.auscult.render;

import java.util.Arrays;

/** Something to draw on: the screen, a picture file or a page. Units are logical pixels, and y grows downwards. */
public interface Surface {

    void fill(Area area, Colour colour);

    void fillPolygon(double[] xs, double[] ys, Colour colour);

    void polyline(double[] xs, double[] ys, Pen pen);

    /** One line of text, with its vertical middle at {@code y}. */
    void text(String text, double x, double y, TextStyle style);

    double textWidth(String text, TextStyle style);

    /** Stretches the pixels over the area. */
    void image(Raster raster, Area area);

    /** Nothing that {@code drawing} draws falls outside the area. */
    void clipped(Area area, Runnable drawing);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        polyline(new double[] {x1, x2}, new double[] {y1, y2}, pen);
    }

    default void outline(Area area, Pen pen) {
        line(area.left(), area.top(), area.right(), area.top(), pen);
        line(area.left(), area.bottom(), area.right(), area.bottom(), pen);
        line(area.left(), area.top(), area.left(), area.bottom(), pen);
        line(area.right(), area.top(), area.right(), area.bottom(), pen);
    }

    /** A solid curve whose points go from left to right, and may be thousands. */
    default void trace(double[] xs, double[] ys, Pen pen) {
        polyline(xs, ys, pen);
    }

    /** Fills between two curves whose points are evenly spaced from left to right. */
    default void fillBetween(double[] xs, double[] tops, double[] bottoms, Colour colour) {
        double[] outlineXs = Arrays.copyOf(xs, 2 * xs.length);
        double[] outlineYs = Arrays.copyOf(tops, 2 * xs.length);
        for (int point = 0; point < xs.length; point++) {
            outlineXs[outlineXs.length - 1 - point] = xs[point];
            outlineYs[outlineYs.length - 1 - point] = bottoms[point];
        }
        fillPolygon(outlineXs, outlineYs, colour);
    }

    default void disc(double x, double y, double radius, Colour colour) {
        int corners = (int) Math.min(64, 10 + 2 * radius);
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int corner = 0; corner < corners; corner++) {
            xs[corner] = x + radius * Math.cos(2 * Math.PI * corner / corners);
            ys[corner] = y + radius * Math.sin(2 * Math.PI * corner / corners);
        }
        fillPolygon(xs, ys, colour);
    }

    /** The text, cut short with an ellipsis if it is wider than {@code width}; empty if no letter of it fits. */
    default String fitted(String text, double width, TextStyle style) {
        double whole = textWidth(text, style);
        if (whole <= width) {
            return text;
        }
        for (int letters = (int) (text.codePointCount(0, text.length()) * width / whole); letters > 0; letters--) {
            String shorter = text.substring(0, text.offsetByCodePoints(0, letters)) + "…";
            if (textWidth(shorter, style) <= width) {
                return shorter;
            }
        }
        return "";
    }
}
