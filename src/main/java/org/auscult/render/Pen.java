package org.auscult.render;

/** How a line is drawn. */
public record Pen(Colour colour, double width, boolean dashed) {
    /** The lengths of a dash and of the gap after it. */
    public static final double DASH = 4;

    public static final double GAP = 3;

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }

    public static Pen dashed(Colour colour, double width) {
        return new Pen(colour, width, true);
    }
}
