package org.auscult.render;

/** A picture that fits itself to any area of any surface. */
@FunctionalInterface
public interface Drawing {
    void draw(Surface surface, Area area, Palette palette);
}
