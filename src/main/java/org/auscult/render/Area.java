package org.auscult.render;

/** A rectangle on a {@link Surface}; y grows downwards. */
public record Area(double left, double top, double width, double height) {

    /** The rectangle with these two opposite corners. */
    public static Area between(double x1, double y1, double x2, double y2) {
        return new Area(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public double centreX() {
        return left + width / 2;
    }

    public double centreY() {
        return top + height / 2;
    }

    public boolean contains(double x, double y) {
        return left <= x && x <= right() && top <= y && y < bottom();
    }

    /** Smaller by these margins on each side; negative margins enlarge it. */
    public Area inset(double x, double y) {
        return new Area(left + x, top + y, Math.max(0, width - 2 * x), Math.max(0, height - 2 * y));
    }

    /** The same rows between two other x. */
    public Area across(double x1, double x2) {
        return between(x1, top, x2, bottom());
    }
}
