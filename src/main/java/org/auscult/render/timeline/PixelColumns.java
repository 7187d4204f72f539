package org.auscult.render.timeline;

import org.auscult.model.Micros;
import org.auscult.model.Span;

/**
 * Equal slices of time, one for each column of pixels. They are counted from the start of the sound and not of the
 * view, so that panning moves the picture without making it shimmer.
 */
public record PixelColumns(long first, int count, double microsEach) {

    /** Columns that cover the span at this many pixels, and {@code spare} more on each side. */
    public static PixelColumns over(Span span, double pixels, int spare) {
        int count = (int) Math.max(1, Math.round(pixels));
        double each = Math.max(1, span.durationMicros()) / (double) count;
        return new PixelColumns((long) (span.startMicros() / each) - spare, count + 1 + 2 * spare, each);
    }

    /** The time at a position, in columns from the left edge of the first. */
    double micros(double column) {
        return (first + column) * microsEach;
    }

    double frame(double column, int sampleRate) {
        return micros(column) * sampleRate / Micros.PER_SECOND;
    }

    double framesEach(int sampleRate) {
        return microsEach * sampleRate / Micros.PER_SECOND;
    }
}
