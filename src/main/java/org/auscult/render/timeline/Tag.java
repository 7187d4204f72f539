package org.auscult.render.timeline;

import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.Palette;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;

/** A few words on a patch of colour, which read on any picture. */
record Tag(Colour ground, Colour ink) {
    static final double HEIGHT = 15;

    private static final double PADDING = 4;
    private static final double QUIET_OPACITY = 0.8;

    static Tag on(Colour ground) {
        return new Tag(ground, ground.ink());
    }

    static Tag quiet(Palette palette) {
        return new Tag(palette.panel().withOpacity(QUIET_OPACITY), palette.muted());
    }

    /** Centred on {@code x}, as far as the limits allow. */
    void draw(Surface surface, String text, double x, double top, Area limits) {
        TextStyle style = TextStyle.of(ink, TextStyle.SMALL);
        double width = surface.textWidth(text, style) + 2 * PADDING;
        double left = Math.max(limits.left(), Math.min(limits.right() - width, x - width / 2));
        surface.fill(new Area(left, top, width, HEIGHT), ground);
        surface.text(text, left + PADDING, top + HEIGHT / 2, style);
    }
}
