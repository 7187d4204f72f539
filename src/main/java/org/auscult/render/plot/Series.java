package org.auscult.render.plot;

import java.util.List;
import org.auscult.render.Colour;
import org.jspecify.annotations.Nullable;

/**
 * Points drawn in one way.
 *
 * @param name its entry in the legend; empty for none
 * @param colour null takes the next of {@link Palette#series}
 */
public record Series(String name, Form form, List<PlotPoint> points, @Nullable Colour colour) {

    public enum Form {
        LINE,
        DASHED_LINE,
        LINE_WITH_POINTS,
        POINTS,
        BARS
    }

    public Series {
        points = List.copyOf(points);
    }

    public static Series line(String name, List<PlotPoint> points) {
        return new Series(name, Form.LINE, points, null);
    }

    public static Series dashed(String name, List<PlotPoint> points) {
        return new Series(name, Form.DASHED_LINE, points, null);
    }

    public static Series lineWithPoints(String name, List<PlotPoint> points) {
        return new Series(name, Form.LINE_WITH_POINTS, points, null);
    }

    public static Series scatter(String name, List<PlotPoint> points) {
        return new Series(name, Form.POINTS, points, null);
    }

    /** Bars of several series stand side by side. They lie flat if the y axis is one of categories. */
    public static Series bars(String name, List<PlotPoint> points) {
        return new Series(name, Form.BARS, points, null);
    }

    public Series in(Colour other) {
        return new Series(name, form, points, other);
    }
}
