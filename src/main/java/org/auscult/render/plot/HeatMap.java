package org.auscult.render.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.render.Area;
import org.auscult.render.Axes;
import org.auscult.render.Colour;
import org.auscult.render.Palette;
import org.auscult.render.Raster;
import org.auscult.render.Scale;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;
import org.auscult.render.Tick;

/**
 * A table of shaded, numbered cells, such as a confusion matrix. The array is never changed once it is here.
 *
 * @param rows an axis of categories, as are the columns
 * @param values by row, then column; NaN leaves a cell empty
 * @param shades the title and range of the colour bar
 */
public record HeatMap(String title, PlotAxis rows, PlotAxis columns, double[][] values, PlotAxis shades)
        implements Chart {
    private static final double COLOUR_BAR_ROOM = 64;
    private static final double COLOUR_BAR_WIDTH = 10;
    private static final double TICK_SPACING = 36;
    private static final int COLOUR_BAR_STEPS = 64;

    @Override
    public List<Spot> plot(Surface surface, Area area, Palette palette) {
        Area room = PlotFrame.heading(surface, area, title, new Legend(List.of()), palette);
        PlotFrame frame = PlotFrame.draw(
                surface, room.across(room.left(), room.right() - COLOUR_BAR_ROOM), columns, rows, palette);
        PlotAxis range = shades.fittedTo(Arrays.stream(values).flatMapToDouble(Arrays::stream));
        List<Spot> spots = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                double value = values[row][column];
                if (Double.isFinite(value)) {
                    Area cell = Area.between(
                            frame.x().pixel(column - 0.5),
                            frame.y().pixel(row - 0.5),
                            frame.x().pixel(column + 0.5),
                            frame.y().pixel(row + 0.5));
                    cell(surface, cell, value, shade((value - range.from()) / (range.to() - range.from()), palette));
                    String where = rows.describe(row) + " / " + columns.describe(column);
                    spots.add(new Spot(row, column, cell, where + "\n" + shades.describe(value)));
                }
            }
        }
        colourBar(surface, frame.area(), room, range, palette);
        return spots;
    }

    private static void cell(Surface surface, Area cell, double value, Colour shade) {
        TextStyle style = TextStyle.of(shade.ink(), TextStyle.NORMAL).centred();
        String number = Tick.number(value, value == Math.rint(value) ? 0 : 2);
        surface.fill(cell.inset(0.5, 0.5), shade);
        if (cell.height() > style.size() && cell.width() > surface.textWidth(number, style)) {
            surface.text(number, cell.centreX(), cell.centreY(), style);
        }
    }

    private static void colourBar(Surface surface, Area cells, Area room, PlotAxis range, Palette palette) {
        Area bar = cells.across(cells.right() + COLOUR_BAR_WIDTH, cells.right() + 2 * COLOUR_BAR_WIDTH);
        int[] pixels = IntStream.range(0, COLOUR_BAR_STEPS)
                .map(step -> shade(1 - step / (COLOUR_BAR_STEPS - 1.0), palette).argb())
                .toArray();
        surface.image(new Raster(1, COLOUR_BAR_STEPS, pixels), bar);
        Scale scale = Scale.up(bar, range.from(), range.to());
        TextStyle style = Axes.labelStyle(palette);
        for (Tick tick : Tick.along(scale, TICK_SPACING)) {
            surface.text(tick.label(), bar.right() + Axes.TICK_LENGTH, scale.pixel(tick.value()), style);
        }
        surface.text(
                surface.fitted(range.title(), room.height(), style),
                room.right() - style.size() / 2,
                bar.centreY(),
                style.centred().turnedUpwards());
    }

    private static Colour shade(double share, Palette palette) {
        return palette.panel().towards(palette.accent(), Math.max(0, Math.min(1, share)));
    }
}
