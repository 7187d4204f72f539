package org.auscult.render;

import java.util.List;

/** Draws ticks and their labels beside an area. */
public final class Axes {
    public static final double TICK_LENGTH = 4;
    private static final double LABEL_GAP = 3;

    private Axes() {}

    public static TextStyle labelStyle(Palette palette) {
        return TextStyle.of(palette.muted(), TextStyle.SMALL);
    }

    /** Labels at the ends are moved inwards, so that they stay within {@code limits}. */
    public static void below(Surface surface, Area area, Area limits, Scale scale, List<Tick> ticks, Palette palette) {
        TextStyle style = labelStyle(palette).centred();
        for (Tick tick : ticks) {
            double x = scale.pixel(tick.value());
            double half = surface.textWidth(tick.label(), style) / 2;
            surface.line(x, area.bottom(), x, area.bottom() + TICK_LENGTH, Pen.solid(palette.muted(), 1));
            surface.text(
                    tick.label(),
                    Math.max(limits.left() + half, Math.min(limits.right() - half, x)),
                    area.bottom() + TICK_LENGTH + LABEL_GAP + style.size() / 2 - 1,
                    style);
        }
    }

    /** Labels at the ends are moved inwards, so that they stay within {@code limits}. */
    public static void left(Surface surface, Area area, Area limits, Scale scale, List<Tick> ticks, Palette palette) {
        TextStyle style = labelStyle(palette).ending();
        double half = style.size() / 2;
        for (Tick tick : ticks) {
            double y = scale.pixel(tick.value());
            surface.line(area.left() - TICK_LENGTH, y, area.left(), y, Pen.solid(palette.muted(), 1));
            surface.text(
                    tick.label(),
                    area.left() - TICK_LENGTH - LABEL_GAP,
                    Math.max(limits.top() + half, Math.min(limits.bottom() - half, y)),
                    style);
        }
    }

    public static void verticalGrid(Surface surface, Area area, Scale scale, List<Tick> ticks, Colour colour) {
        for (Tick tick : ticks) {
            double x = scale.pixel(tick.value());
            surface.line(x, area.top(), x, area.bottom(), Pen.solid(colour, 1));
        }
    }

    public static void horizontalGrid(Surface surface, Area area, Scale scale, List<Tick> ticks, Colour colour) {
        for (Tick tick : ticks) {
            double y = scale.pixel(tick.value());
            surface.line(area.left(), y, area.right(), y, Pen.solid(colour, 1));
        }
    }
}
