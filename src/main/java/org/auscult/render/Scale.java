package org.auscult.render;

/** Maps values to positions along one side of an area, evenly or by their logarithm. */
public record Scale(double from, double to, double fromPixel, double toPixel, boolean logarithmic) {

    public static Scale across(Area area, double from, double to) {
        return new Scale(from, to, area.left(), area.right(), false);
    }

    public static Scale up(Area area, double from, double to) {
        return new Scale(from, to, area.bottom(), area.top(), false);
    }

    public Scale withLogarithm(boolean other) {
        return new Scale(from, to, fromPixel, toPixel, other);
    }

    public double pixel(double value) {
        double share = logarithmic
                ? Math.log(Math.max(value, Double.MIN_NORMAL) / from) / Math.log(to / from)
                : (value - from) / (to - from);
        return from == to ? fromPixel : fromPixel + share * (toPixel - fromPixel);
    }

    public double value(double pixel) {
        double share = fromPixel == toPixel ? 0 : (pixel - fromPixel) / (toPixel - fromPixel);
        return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    public double length() {
        return Math.abs(toPixel - fromPixel);
    }
}
