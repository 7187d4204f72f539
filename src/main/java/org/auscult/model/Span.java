package org.auscult.model;

/** A stretch of time. It is an instant when both ends are equal. */
public record Span(long startMicros, long endMicros) implements Comparable<Span> {
    public Span {
        if (endMicros < startMicros) {
            throw new IllegalArgumentException("span ends at " + endMicros + ", before its start " + startMicros);
        }
    }

    public static Span at(long micros) {
        return new Span(micros, micros);
    }

    /** The span between two times given in either order. */
    public static Span between(long oneMicros, long otherMicros) {
        return new Span(Math.min(oneMicros, otherMicros), Math.max(oneMicros, otherMicros));
    }

    public static Span ofSeconds(double start, double end) {
        return new Span(Micros.ofSeconds(start), Micros.ofSeconds(end));
    }

    public long durationMicros() {
        return endMicros - startMicros;
    }

    public long middleMicros() {
        return startMicros + durationMicros() / 2;
    }

    public boolean isInstant() {
        return startMicros == endMicros;
    }

    /** Both ends count as inside. */
    public boolean contains(long micros) {
        return startMicros <= micros && micros <= endMicros;
    }

    public boolean contains(Span other) {
        return startMicros <= other.startMicros && other.endMicros <= endMicros;
    }

    /** Whether the two share any time, if only an end. */
    public boolean touches(Span other) {
        return startMicros <= other.endMicros && other.startMicros <= endMicros;
    }

    public long overlapMicros(Span other) {
        return Math.max(0, Math.min(endMicros, other.endMicros) - Math.max(startMicros, other.startMicros));
    }

    /** Whether the two overlap by half of the shorter, or one is an instant inside the other. */
    public boolean overlapsByHalf(Span other) {
        return touches(other) && 2 * overlapMicros(other) >= Math.min(durationMicros(), other.durationMicros());
    }

    /** The shortest span that holds both. */
    public Span union(Span other) {
        return new Span(Math.min(startMicros, other.startMicros), Math.max(endMicros, other.endMicros));
    }

    public Span shifted(long micros) {
        return new Span(startMicros + micros, endMicros + micros);
    }

    public long clamp(long micros) {
        return Math.max(startMicros, Math.min(endMicros, micros));
    }

    /** The part of this span inside the limits, or the nearer limit if there is none. */
    public Span within(Span limits) {
        return new Span(limits.clamp(startMicros), limits.clamp(endMicros));
    }

    @Override
    public int compareTo(Span other) {
        int byStart = Long.compare(startMicros, other.startMicros);
        return byStart != 0 ? byStart : Long.compare(endMicros, other.endMicros);
    }
}
