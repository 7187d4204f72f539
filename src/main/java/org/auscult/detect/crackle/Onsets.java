package org.auscult.detect.crackle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.auscult.detect.Method;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.sound.Sound;

/** Gathers what a detector takes for single crackles, and sorts out those that are not crackles of their own. */
final class Onsets {
    /** @param strength in the unit of the detector's threshold */
    record Onset(Span span, double strength) {}

    private final List<Onset> onsets = new ArrayList<>();

    void add(long onsetMicros, long durationMicros, double strength) {
        onsets.add(new Onset(new Span(onsetMicros, onsetMicros + durationMicros), strength));
    }

    void removeIf(Predicate<Onset> unwanted) {
        onsets.removeIf(unwanted);
    }

    /** Makes one crackle of detections closer than this: the first gives the onset, the strongest the strength. */
    void merge(double withinMs) {
        List<Onset> merged = new ArrayList<>();
        for (Onset onset : inTimeOrder()) {
            int last = merged.size() - 1;
            if (last >= 0 && apartMicros(onset, merged.get(last)) < Micros.ofMillis(withinMs)) {
                merged.set(
                        last,
                        new Onset(
                                merged.get(last).span(),
                                Math.max(onset.strength(), merged.get(last).strength())));
            } else {
                merged.add(onset);
            }
        }
        onsets.clear();
        onsets.addAll(merged);
    }

    /** Drops each detection that has one this many times stronger nearby. */
    void mask(double reachMs, double ratio) {
        List<Onset> all = List.copyOf(inTimeOrder());
        onsets.clear();
        int first = 0;
        long reach = Micros.ofMillis(reachMs);
        for (Onset onset : all) {
            while (apartMicros(onset, all.get(first)) > reach) {
                first++;
            }
            double strongest = 0;
            for (int i = first; i < all.size() && apartMicros(all.get(i), onset) <= reach; i++) {
                strongest = Math.max(strongest, all.get(i).strength());
            }
            if (strongest <= ratio * onset.strength()) {
                onsets.add(onset);
            }
        }
    }

    void addAll(Onsets others) {
        onsets.addAll(others.onsets);
    }

    /** Whether a detection has at least this many of those over the threshold within reach, as they are now. */
    Predicate<Onset> near(int least, double reachMs, double threshold) {
        NavigableSet<Long> starts = onsets.stream()
                .filter(onset -> onset.strength() > threshold)
                .map(onset -> onset.span().startMicros())
                .collect(Collectors.toCollection(TreeSet::new));
        long reach = Micros.ofMillis(reachMs);
        return other ->
                starts.subSet(other.span().startMicros() - reach, other.span().startMicros() + reach)
                                .size()
                        >= least;
    }

    List<Onset> inTimeOrder() {
        onsets.sort(Comparator.comparing(Onset::span));
        return Collections.unmodifiableList(onsets);
    }

    /** A proposal for each detection over the threshold. */
    List<Proposal> proposals(Sound sound, double threshold) {
        Span whole = new Span(0, sound.durationMicros());
        return inTimeOrder().stream()
                .filter(onset -> onset.strength() > threshold)
                .map(onset -> Proposal.of(
                        Finding.event(Label.CRACKLE, onset.span().within(whole))
                                .withCrackles(List.of(
                                        Crackle.at(whole.clamp(onset.span().startMicros())))),
                        Method.score(onset.strength(), threshold)))
                .toList();
    }

    private static long apartMicros(Onset later, Onset earlier) {
        return later.span().startMicros() - earlier.span().startMicros();
    }
}
