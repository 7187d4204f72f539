package org.auscult.render.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.render.Area;
import org.auscult.render.Axes;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Scale;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;
import org.auscult.render.Tick;

/** The area inside a chart's title, legend and axes, with its two scales. */
record PlotFrame(Area area, Scale x, Scale y) {
    private static final double PADDING = 8;
    private static final double LINE_HEIGHT = 18;
    private static final double X_TICK_SPACING = 56;
    private static final double Y_TICK_SPACING = 30;

    /** The most of the chart's width or height that names of categories may take. */
    private static final double NAMES_SHARE = 0.3;

    /** Draws the title and the legend, and returns what is left for the axes and the data. */
    static Area heading(Surface surface, Area whole, String title, Legend legend, Palette palette) {
        Area inner = whole.inset(PADDING, PADDING / 2);
        double top = inner.top();
        if (!title.isEmpty()) {
            TextStyle style = TextStyle.of(palette.text(), TextStyle.LARGE).inBold();
            surface.text(surface.fitted(title, inner.width(), style), inner.left(), top + LINE_HEIGHT / 2, style);
            top += LINE_HEIGHT + 2;
        }
        top += legend.draw(surface, Area.between(inner.left(), top, inner.right(), inner.bottom()), palette);
        return new Area(inner.left(), top, inner.width(), Math.max(0, inner.bottom() - top));
    }

    /** Draws the axes, whose ranges must be set, along the left and the bottom of the room. */
    static PlotFrame draw(Surface surface, Area room, PlotAxis xAxis, PlotAxis yAxis, Palette palette) {
        TextStyle labels = Axes.labelStyle(palette);
        double yTitle = yAxis.title().isEmpty() ? 0 : LINE_HEIGHT;
        double xTitle = xAxis.title().isEmpty() ? 0 : LINE_HEIGHT;
        List<Tick> roughTicks = yAxis.ticks(vertical(yAxis, room), Y_TICK_SPACING);
        double yLabels = Math.min(NAMES_SHARE * room.width(), widest(surface, roughTicks, labels));
        double left = room.left() + yTitle + yLabels + 2 * Axes.TICK_LENGTH;
        double width = Math.max(1, room.right() - PADDING - left);

        Scale x = new Scale(xAxis.from(), xAxis.to(), left, left + width, xAxis.logarithmic());
        List<Tick> xTicks = xAxis.ticks(x, X_TICK_SPACING);
        double widestBelow = widest(surface, xTicks, labels);
        boolean turned = xAxis.isCategorical() && widestBelow + 2 > width / xTicks.size();
        double xLabels = turned ? Math.min(NAMES_SHARE * room.height(), widestBelow) + PADDING : LINE_HEIGHT;
        Area area =
                new Area(left, room.top() + PADDING, width, Math.max(1, room.height() - PADDING - xTitle - xLabels));
        Scale y = vertical(yAxis, area);
        List<Tick> yTicks = yAxis.ticks(y, Y_TICK_SPACING).stream()
                .map(tick -> yAxis.isCategorical()
                        ? new Tick(tick.value(), surface.fitted(tick.label(), yLabels, labels))
                        : tick)
                .toList();

        Axes.verticalGrid(surface, area, x, xAxis.isCategorical() ? List.of() : xTicks, palette.grid());
        Axes.horizontalGrid(surface, area, y, yAxis.isCategorical() ? List.of() : yTicks, palette.grid());
        surface.outline(area, Pen.solid(palette.border(), 1));
        Axes.left(surface, area, room, y, thinned(yTicks, y), palette);
        if (turned) {
            for (Tick tick : thinned(xTicks, x)) {
                String name = surface.fitted(tick.label(), xLabels - PADDING, labels);
                surface.text(
                        name,
                        x.pixel(tick.value()),
                        area.bottom() + Axes.TICK_LENGTH,
                        labels.ending().turnedUpwards());
            }
        } else {
            Axes.below(surface, area, room, x, xTicks, palette);
        }
        TextStyle titles = TextStyle.of(palette.text(), TextStyle.NORMAL).centred();
        surface.text(
                surface.fitted(xAxis.title(), room.width(), titles),
                area.centreX(),
                room.bottom() - xTitle / 2,
                titles);
        surface.text(
                surface.fitted(yAxis.title(), room.height(), titles),
                room.left() + yTitle / 3,
                area.centreY(),
                titles.turnedUpwards());
        return new PlotFrame(area, x, y);
    }

    /** Categories read from the top down, and numbers grow upwards. */
    private static Scale vertical(PlotAxis axis, Area area) {
        return axis.isCategorical()
                ? Scale.up(area, axis.to(), axis.from())
                : Scale.up(area, axis.from(), axis.to()).withLogarithm(axis.logarithmic());
    }

    /** Every so many of the ticks, if their lines of text would otherwise overlap. */
    private static List<Tick> thinned(List<Tick> ticks, Scale scale) {
        int step = (int) Math.max(1, Math.ceil(ticks.size() * TextStyle.SMALL / scale.length()));
        return IntStream.range(0, ticks.size())
                .filter(place -> place % step == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    private static double widest(Surface surface, List<Tick> ticks, TextStyle style) {
        return ticks.stream()
                .mapToDouble(tick -> surface.textWidth(tick.label(), style))
                .max()
                .orElse(0);
    }
}
