package org.auscult.simulate;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Named;
import org.auscult.model.Span;

/** Where in each breath an added sound falls. */
public enum Timing implements Named {
    INSPIRATION(List.of(Label.INSPIRATION), 0.05, 0.95),
    EARLY_INSPIRATION(List.of(Label.INSPIRATION), 0.02, 1.0 / 3),
    LATE_INSPIRATION(List.of(Label.INSPIRATION), 2.0 / 3, 0.98),
    EXPIRATION(List.of(Label.EXPIRATION), 0.05, 0.85),
    BOTH_PHASES(List.of(Label.INSPIRATION, Label.EXPIRATION), 0.08, 0.88),
    /** For a base whose phases are not known. */
    EVERY_SECOND(List.of(), 0.05, 0.95);

    private final List<Label> phases;
    private final double from;
    private final double to;

    Timing(List<Label> phases, double from, double to) {
        this.phases = phases;
        this.from = from;
        this.to = to;
    }

    List<Span> windowsIn(Mix mix) {
        Stream<Span> wholes = phases.isEmpty()
                ? LongStream.range(0, mix.extent().endMicros() / Micros.PER_SECOND)
                        .mapToObj(second -> Span.ofSeconds((double) second, second + 1.0))
                : phases.stream().flatMap(phase -> mix.spansOf(phase).stream());
        return wholes.sorted().map(whole -> part(whole, from, to)).toList();
    }

    /** The stretch between two shares of a span's length. */
    static Span part(Span whole, double from, double to) {
        return new Span(
                whole.startMicros() + Math.round(from * whole.durationMicros()),
                whole.startMicros() + Math.round(to * whole.durationMicros()));
    }
}
