package org.auscult.render;

import java.util.Locale;

/** A colour with its opacity, packed as {@code 0xAARRGGBB}. */
public record Colour(int argb) {
    public static final Colour WHITE = of("#ffffff");
    public static final Colour BLACK = of("#000000");

    /** The WCAG relative luminance at which black and white text have the same contrast. */
    private static final double EVEN_LUMINANCE = 0.179;

    private static final double GAMMA = 2.2;

    /** @param hex {@code #rrggbb} */
    public static Colour of(String hex) {
        return new Colour(0xff000000 | Integer.parseInt(hex.substring(1), 16));
    }

    public int red() {
        return argb >> 16 & 0xff;
    }

    public int green() {
        return argb >> 8 & 0xff;
    }

    public int blue() {
        return argb & 0xff;
    }

    public double opacity() {
        return (argb >>> 24) / 255.0;
    }

    public Colour withOpacity(double opacity) {
        return new Colour((int) Math.round(255 * opacity) << 24 | argb & 0xffffff);
    }

    /** The opaque colour that lies this share of the way to the other. */
    public Colour towards(Colour other, double share) {
        return new Colour(0xff000000
                | mix(red(), other.red(), share) << 16
                | mix(green(), other.green(), share) << 8
                | mix(blue(), other.blue(), share));
    }

    /** Black or white, whichever reads better on this colour. */
    public Colour ink() {
        double luminance = 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
        return luminance > EVEN_LUMINANCE ? BLACK : WHITE;
    }

    /** {@code #rrggbb}, without the opacity. */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", argb & 0xffffff);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    private static double linear(int channel) {
        return Math.pow(channel / 255.0, GAMMA);
    }
}
