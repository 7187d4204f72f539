package org.auscult.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts an annotation in two, and joins several into one. */
public final class Splicing {
    private Splicing() {}

    /** The first part keeps the ID. A crackle at the cut goes to the second. */
    public static List<Annotation> split(Annotation whole, long micros) {
        Span span = whole.span();
        if (micros <= span.startMicros() || micros >= span.endMicros()) {
            throw new Problem("Put the cursor inside the annotation, where it should be split.");
        }
        Finding first = whole.finding().withSpan(new Span(span.startMicros(), micros));
        first = first.withCrackles(first.crackles().stream()
                .filter(crackle -> crackle.onsetMicros() < micros)
                .toList());
        Finding second = whole.finding().withSpan(new Span(micros, span.endMicros()));
        return List.of(whole.withFinding(first), whole.withFinding(second).withId(0));
    }

    /**
     * Joins annotations of one family under the ID and label of the first. It keeps every note, the lowest
     * confidence, and a band only if all have one. Crackles marked as instants become the single crackles of a run.
     */
    public static Annotation merge(List<Annotation> parts) {
        Annotation first = parts.get(0);
        List<Finding> findings = parts.stream().map(Annotation::finding).toList();
        if (findings.stream()
                .anyMatch(finding -> finding.family() != first.finding().family())) {
            throw new Problem("Only annotations of one family can be merged.");
        }
        List<Band> bands =
                findings.stream().map(Finding::band).filter(Objects::nonNull).toList();
        Finding joined = new Finding(
                first.label(),
                findings.stream().map(Finding::span).reduce(first.span(), Span::union),
                bands.size() == parts.size()
                        ? bands.stream().reduce(Band::union).orElseThrow()
                        : null,
                findings.stream().allMatch(finding -> finding.scope() == Scope.EVENT) ? Scope.EVENT : Scope.SEGMENT,
                findings.stream()
                        .flatMap(Splicing::crackles)
                        .distinct()
                        .sorted(Comparator.comparingLong(Crackle::onsetMicros))
                        .toList(),
                findings.stream()
                        .flatMap(finding -> finding.tracks().stream())
                        .distinct()
                        .toList());
        return first.withFinding(joined)
                .withNote(parts.stream()
                        .map(Annotation::note)
                        .filter(note -> !note.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; ")))
                .withConfidence(parts.stream()
                        .map(Annotation::confidence)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    private static Stream<Crackle> crackles(Finding finding) {
        boolean single = finding.family() == Family.CRACKLE
                && finding.span().isInstant()
                && finding.crackles().isEmpty();
        return single ? Stream.of(Crackle.at(finding.span().startMicros())) : finding.crackles().stream();
    }
}
