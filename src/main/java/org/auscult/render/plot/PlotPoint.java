package org.auscult.render.plot;

/**
 * One value of a series. A point that is not finite is left out, and breaks a line.
 *
 * @param low with {@code high}, an interval along the axis of values; NaN if there is none
 * @param note said in its tooltip
 */
public record PlotPoint(double x, double y, double low, double high, String note) {

    public static PlotPoint of(double x, double y) {
        return new PlotPoint(x, y, Double.NaN, Double.NaN, "");
    }

    public PlotPoint withInterval(double otherLow, double otherHigh) {
        return new PlotPoint(x, y, otherLow, otherHigh, note);
    }

    public PlotPoint withNote(String other) {
        return new PlotPoint(x, y, low, high, other);
    }

    boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    boolean hasInterval() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
