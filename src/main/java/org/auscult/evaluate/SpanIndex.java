package org.auscult.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.model.Finding;
import org.auscult.model.Span;

/** Findings by their start, so that an hour's breaths need not each look at all of them. */
final class SpanIndex {
    private final NavigableMap<Long, List<Finding>> byStart = new TreeMap<>();
    private long longestMicros;

    SpanIndex(List<Finding> findings) {
        for (Finding finding : findings) {
            byStart.computeIfAbsent(finding.span().startMicros(), start -> new ArrayList<>())
                    .add(finding);
            longestMicros = Math.max(longestMicros, finding.span().durationMicros());
        }
    }

    /** Those that overlap the span by half of the shorter, or are an instant in it. */
    Stream<Finding> overlapping(Span span) {
        return byStart.subMap(span.startMicros() - longestMicros, true, span.endMicros(), true).values().stream()
                .flatMap(List::stream)
                .filter(finding -> finding.span().overlapsByHalf(span));
    }
}
