package org.auscult.render.plot;

import java.util.List;
import org.auscult.render.Area;
import org.auscult.render.Drawing;
import org.auscult.render.Palette;
import org.auscult.render.Surface;

/** A drawing of data that knows where it put each value. */
public interface Chart extends Drawing {

    String title();

    /** Draws, and returns the places that the user can point at. */
    List<Spot> plot(Surface surface, Area area, Palette palette);

    @Override
    default void draw(Surface surface, Area area, Palette palette) {
        plot(surface, area, palette);
    }
}
