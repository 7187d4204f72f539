package org.auscult.device;

import org.auscult.model.Span;
import org.auscult.sound.Sound;

/**
 * What to play.
 *
 * @param fromMicros where inside the span to begin
 * @param reference the sound by which the automatic level is set
 */
public record Passage(Sound sound, Span span, long fromMicros, boolean loop, Sound reference) {
    public Passage {
        span = span.within(new Span(0, sound.durationMicros()));
        fromMicros = span.clamp(fromMicros);
    }

    public static Passage of(Sound sound) {
        return of(sound, new Span(0, sound.durationMicros()));
    }

    public static Passage of(Sound sound, Span span) {
        return new Passage(sound, span, span.startMicros(), false, sound);
    }

    public Passage from(long micros) {
        return new Passage(sound, span, micros, loop, reference);
    }

    public Passage looped(boolean on) {
        return new Passage(sound, span, fromMicros, on, reference);
    }

    /** Keeps its loudness beside another sound's, as diminished breath sounds need beside normal ones. */
    public Passage levelledLike(Sound other) {
        return new Passage(sound, span, fromMicros, loop, other);
    }
}
