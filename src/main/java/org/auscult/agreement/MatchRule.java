package org.auscult.agreement;

import org.auscult.model.Micros;
import org.auscult.model.Span;

/** When two marks may be the same event. Every rule is symmetric. */
public sealed interface MatchRule {
    /** Overlap by half of the shorter, or an instant inside a span. Two instants match within 10 ms. */
    MatchRule HALF_OVERLAP = overlap(0.5);

    static MatchRule overlap(double shareOfShorter) {
        return new Overlap(shareOfShorter, 10 * Micros.PER_MILLI);
    }

    boolean matches(Span one, Span other);

    /** The latest that a mark which does not start before this one can start, and still match it. */
    long reachMicros(Span span);

    /** Smaller for the better of two possible partners. */
    long distanceMicros(Span one, Span other);

    /** Completes "Two marks could be paired if ...". */
    String description();

    /** The marks share this part of the shorter one; with a share of 0, any common time is enough. */
    record Overlap(double shareOfShorter, long instantToleranceMicros) implements MatchRule {
        @Override
        public boolean matches(Span one, Span other) {
            if (one.isInstant() && other.isInstant()) {
                return Math.abs(one.startMicros() - other.startMicros()) <= instantToleranceMicros;
            }
            if (one.isInstant() || other.isInstant()) {
                return one.touches(other);
            }
            long overlap = one.overlapMicros(other);
            return overlap > 0 && overlap >= shareOfShorter * Math.min(one.durationMicros(), other.durationMicros());
        }

        @Override
        public long reachMicros(Span span) {
            return span.isInstant() ? span.startMicros() + instantToleranceMicros : span.endMicros();
        }

        @Override
        public long distanceMicros(Span one, Span other) {
            return Math.abs(one.startMicros() - other.startMicros()) + Math.abs(one.endMicros() - other.endMicros());
        }

        @Override
        public String description() {
            return "they overlapped by at least " + Math.round(100 * shareOfShorter) + "% of the shorter";
        }
    }

    /** The marks start at most this far apart. */
    record Onset(long toleranceMicros) implements MatchRule {
        @Override
        public boolean matches(Span one, Span other) {
            return distanceMicros(one, other) <= toleranceMicros;
        }

        @Override
        public long reachMicros(Span span) {
            return span.startMicros() + toleranceMicros;
        }

        @Override
        public long distanceMicros(Span one, Span other) {
            return Math.abs(one.startMicros() - other.startMicros());
        }

        @Override
        public String description() {
            return "their onsets were at most " + Micros.durationText(toleranceMicros) + " apart";
        }
    }
}
