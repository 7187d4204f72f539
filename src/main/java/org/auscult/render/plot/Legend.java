package org.auscult.render.plot;

import java.util.List;
import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.Palette;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;

/** A row of coloured squares with their names, wrapped to the width that it has. */
public record Legend(List<Entry> entries) {
    private static final double LINE_HEIGHT = 16;
    private static final double SWATCH = 9;
    private static final double SWATCH_GAP = 5;
    private static final double ENTRY_GAP = 14;

    public record Entry(String name, Colour colour) {}

    /** Draws from the top of the area, and returns the height taken. */
    public double draw(Surface surface, Area area, Palette palette) {
        TextStyle style = TextStyle.of(palette.text(), TextStyle.NORMAL);
        double x = area.left();
        double y = area.top() + LINE_HEIGHT / 2;
        for (Entry entry : entries) {
            String name = surface.fitted(entry.name(), area.width() - SWATCH - SWATCH_GAP, style);
            double width = SWATCH + SWATCH_GAP + surface.textWidth(name, style);
            if (x > area.left() && x + width > area.right()) {
                x = area.left();
                y += LINE_HEIGHT;
            }
            surface.fill(new Area(x, y - SWATCH / 2, SWATCH, SWATCH), entry.colour());
            surface.text(name, x + SWATCH + SWATCH_GAP, y, style);
            x += width + ENTRY_GAP;
        }
        return entries.isEmpty() ? 0 : y + LINE_HEIGHT / 2 - area.top();
    }
}
