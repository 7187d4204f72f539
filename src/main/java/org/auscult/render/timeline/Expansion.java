package org.auscult.render.timeline;

import org.auscult.measure.CrackleMeasurement;
import org.auscult.model.Crackle;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/**
 * A few tens of milliseconds of waveform, wide enough to count a crackle's deflections.
 *
 * @param measured the crackle under study, with the crossings that were placed or else measured
 */
public record Expansion(Span span, Waveform waveform, @Nullable Crackle measured) {
    public static final int DIVISIONS = 10;

    /** How many divisions lie before the time that is being looked at. */
    private static final int LEAD = 3;

    public static Span spanAround(long micros, int millisPerDivision) {
        long division = millisPerDivision * Micros.PER_MILLI;
        return new Span(0, DIVISIONS * division).shifted(micros - LEAD * division);
    }

    /** @param traced the sound as it is drawn; the crackle is measured on the sound itself */
    public static Expansion of(Sound sound, Sound traced, Span span, double pixels, @Nullable Crackle crackle) {
        Crackle measured = crackle == null
                ? null
                : CrackleMeasurement.of(sound, crackle)
                        .map(measurement -> new Crackle(crackle.onsetMicros(), measurement.crossingsMicros()))
                        .orElse(crackle);
        return new Expansion(span, WaveformSummary.read(traced, PixelColumns.over(span, pixels, 0)), measured);
    }
}
