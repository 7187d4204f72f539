package org.auscult.measure;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.model.Span;

/** The time that some spans cover, counted once where they overlap. */
public final class Coverage {
    private final NavigableMap<Long, Span> byStart = new TreeMap<>();

    private Coverage() {}

    public static Coverage of(Collection<Span> spans) {
        Coverage coverage = new Coverage();
        for (Span span : spans.stream().sorted().toList()) {
            Map.Entry<Long, Span> last = coverage.byStart.lastEntry();
            Span joined = last != null && last.getValue().touches(span)
                    ? last.getValue().union(span)
                    : span;
            coverage.byStart.put(joined.startMicros(), joined);
        }
        return coverage;
    }

    public long microsIn(Span span) {
        return touching(span).mapToLong(span::overlapMicros).sum();
    }

    private Stream<Span> touching(Span span) {
        long from = Objects.requireNonNullElse(byStart.floorKey(span.startMicros()), span.startMicros());
        return byStart.subMap(from, true, span.endMicros(), true).values().stream()
                .filter(span::touches);
    }
}
