package org.auscult.model;

import java.util.List;

/** The course of one tone of a continuous sound, in time order. */
public record Track(List<Point> points) {
    public record Point(long micros, double hz) {}

    public Track {
        points = List.copyOf(points);
    }

    public Track within(Span span) {
        return new Track(
                points.stream().filter(point -> span.contains(point.micros())).toList());
    }
}
