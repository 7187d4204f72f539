package org.auscult.render.timeline;

import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.render.Area;
import org.auscult.render.Scale;

/** A stretch of time laid across an area. */
public record TimeAxis(Span span, Area area) {
    /** How far beyond the area a position may lie; surfaces take long over huge shapes, even clipped ones. */
    private static final double OVERHANG = 50;

    public double x(double micros) {
        return area.left() + (micros - span.startMicros()) * area.width() / Math.max(1, span.durationMicros());
    }

    /** As {@link #x}, but never far outside the area. */
    public double nearX(double micros) {
        return Math.max(area.left() - OVERHANG, Math.min(area.right() + OVERHANG, x(micros)));
    }

    public long micros(double x) {
        return span.startMicros() + Math.round((x - area.left()) * microsPerPixel());
    }

    public double microsPerPixel() {
        return span.durationMicros() / Math.max(1, area.width());
    }

    /** The part of the area that this time covers. */
    public Area areaOf(Span part) {
        return area.across(nearX(part.startMicros()), nearX(part.endMicros()));
    }

    Scale seconds() {
        return Scale.across(area, Micros.toSeconds(span.startMicros()), Micros.toSeconds(span.endMicros()));
    }
}
