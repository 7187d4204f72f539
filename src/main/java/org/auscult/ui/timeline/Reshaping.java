package org.auscult.ui.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.measure.SingleCrackles;
import org.auscult.model.Band;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Span;

/** What dragging a part of a mark does to its finding. No drag can turn a span or a band inside out. */
final class Reshaping {
    private static final long SHORTEST_MICROS = 1_000;
    private static final long CLOSEST_CROSSINGS_MICROS = 50;
    private static final double NARROWEST_HZ = 5;

    private Reshaping() {}

    static Finding withStart(Finding finding, long micros) {
        long end = finding.span().endMicros();
        return finding.withSpan(new Span(Math.max(0, Math.min(micros, end - SHORTEST_MICROS)), end));
    }

    static Finding withEnd(Finding finding, long micros, Span extent) {
        long start = finding.span().startMicros();
        return finding.withSpan(Span.between(start, extent.clamp(Math.max(micros, start + SHORTEST_MICROS))));
    }

    /** It keeps its length. An instant takes its crackle along. */
    static Finding shifted(Finding finding, long micros, Span extent) {
        Span span = finding.span();
        Span moved =
                span.shifted(Math.max(-span.startMicros(), Math.min(extent.endMicros() - span.endMicros(), micros)));
        return span.isInstant() && !finding.crackles().isEmpty() && !moved.equals(span)
                ? finding.withSpan(moved).withCrackles(List.of(Crackle.at(moved.startMicros())))
                : finding.withSpan(moved);
    }

    static Finding withLowEdge(Finding finding, Band band, double hz) {
        return finding.withBand(
                new Band(Math.max(0, Math.min(Math.rint(hz), band.highHz() - NARROWEST_HZ)), band.highHz()));
    }

    static Finding withHighEdge(Finding finding, Band band, double hz) {
        return finding.withBand(new Band(band.lowHz(), Math.max(Math.rint(hz), band.lowHz() + NARROWEST_HZ)));
    }

    static Optional<Crackle> crackleNear(List<Crackle> crackles, long micros, long reachMicros) {
        return crackles.stream()
                .filter(crackle -> Math.abs(crackle.onsetMicros() - micros) <= reachMicros)
                .min(Comparator.comparingLong(crackle -> Math.abs(crackle.onsetMicros() - micros)));
    }

    /** The span grows to hold it. It takes the place of a crackle with the same onset. */
    static Finding withCrackle(Finding finding, Crackle added) {
        return holding(finding, SingleCrackles.of(finding), added);
    }

    static Finding withoutCrackle(Finding finding, Crackle removed) {
        return finding.withCrackles(finding.crackles().stream()
                .filter(crackle -> !crackle.equals(removed))
                .toList());
    }

    /** Crossings that a rater placed stay where they are in the sound, unless the onset passes the first of them. */
    static Finding withOnset(Finding finding, Crackle crackle, long micros) {
        List<Long> placed = crackle.crossingsMicros();
        Crackle moved = placed.isEmpty() || placed.get(0) <= micros ? Crackle.at(micros) : new Crackle(micros, placed);
        List<Crackle> others = withoutCrackle(finding, crackle).crackles();
        return holding(finding.span().isInstant() ? finding.withSpan(Span.at(micros)) : finding, others, moved);
    }

    /** Places all the crackle's crossings, with one of them moved no further than its neighbours. */
    static Finding withCrossing(Finding finding, Crackle crackle, int place, long micros) {
        List<Long> crossings = new ArrayList<>(crackle.crossingsMicros());
        long earliest = (place == 0 ? crackle.onsetMicros() : crossings.get(place - 1)) + CLOSEST_CROSSINGS_MICROS;
        long latest = place + 1 < crossings.size() ? crossings.get(place + 1) - CLOSEST_CROSSINGS_MICROS : micros;
        crossings.set(place, Math.max(earliest, Math.min(latest, micros)));
        return withCrackle(finding, new Crackle(crackle.onsetMicros(), crossings));
    }

    private static Finding holding(Finding finding, List<Crackle> others, Crackle added) {
        return finding.withSpan(finding.span().union(Span.at(added.onsetMicros())))
                .withCrackles(Stream.concat(
                                others.stream().filter(other -> other.onsetMicros() != added.onsetMicros()),
                                Stream.of(added))
                        .sorted(Comparator.comparingLong(Crackle::onsetMicros))
                        .toList());
    }
}
