package org.auscult.render.plot;

import org.auscult.render.Area;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;

/** A dashed, labelled line across a plot, such as a threshold or a limit of agreement. */
public record Rule(boolean vertical, double value, String label) {

    public static Rule atX(double value, String label) {
        return new Rule(true, value, label);
    }

    public static Rule atY(double value, String label) {
        return new Rule(false, value, label);
    }

    void draw(Surface surface, PlotFrame frame, Palette palette) {
        Area area = frame.area();
        Pen pen = Pen.dashed(palette.muted(), 1);
        TextStyle style = TextStyle.of(palette.text(), TextStyle.SMALL);
        double gap = style.size() * 0.8;
        if (vertical) {
            double x = frame.x().pixel(value);
            boolean leftHalf = x < area.centreX();
            surface.line(x, area.top(), x, area.bottom(), pen);
            surface.text(label, x + (leftHalf ? gap : -gap) / 2, area.top() + gap, leftHalf ? style : style.ending());
        } else {
            double y = frame.y().pixel(value);
            surface.line(area.left(), y, area.right(), y, pen);
            surface.text(label, area.right() - gap / 2, y + (y - 2 * gap < area.top() ? gap : -gap), style.ending());
        }
    }
}
