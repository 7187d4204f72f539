package org.auscult.render;

/**
 * How text is drawn.
 *
 * @param anchor the part of the text that lies at the given point
 * @param upwards whether it reads from bottom to top, as the title of a vertical axis does
 */
public record TextStyle(Colour colour, double size, boolean bold, Anchor anchor, boolean upwards) {
    public static final double SMALL = 10;
    public static final double NORMAL = 11;
    public static final double LARGE = 13;

    /** How far the baseline lies below the middle of a line, as a share of the size. */
    public static final double BASELINE_SHARE = 0.35;

    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies before the point. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public static TextStyle of(Colour colour, double size) {
        return new TextStyle(colour, size, false, Anchor.START, false);
    }

    public TextStyle inBold() {
        return new TextStyle(colour, size, true, anchor, upwards);
    }

    public TextStyle centred() {
        return new TextStyle(colour, size, bold, Anchor.MIDDLE, upwards);
    }

    public TextStyle ending() {
        return new TextStyle(colour, size, bold, Anchor.END, upwards);
    }

    public TextStyle turnedUpwards() {
        return new TextStyle(colour, size, bold, anchor, true);
    }
}
