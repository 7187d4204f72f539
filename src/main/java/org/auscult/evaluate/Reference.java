package org.auscult.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Named;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.model.Taxonomy;

/**
 * What a finished review says of a recording.
 *
 * @param verdicts the families that it says are somewhere in the recording, marked or not
 * @param exhaustive whether every sound has its own bounds, so that all unmarked time is free of sounds. Labels on whole
 *     breaths are not: they are scored by breath and by recording only
 */
public record Reference(List<Finding> findings, Set<Family> verdicts, long durationMicros, boolean exhaustive) {
    public Reference {
        findings = List.copyOf(findings);
        verdicts = Set.copyOf(verdicts);
    }

    public static Reference of(List<Finding> findings, long durationMicros) {
        return of(findings, Set.of(), durationMicros);
    }

    /** Empty unless the review is done: an unfinished or unusable one does not say that nothing is there. */
    public static Optional<Reference> of(
            Review review, List<Finding> findings, Taxonomy taxonomy, long durationMicros) {
        Set<Family> verdicts = review.verdicts().stream()
                .map(said -> Named.parse(Family.class, said)
                        .orElseGet(() -> taxonomy.named(said).family()))
                .collect(Collectors.toSet());
        return review.state() == ReviewState.DONE
                ? Optional.of(of(findings, verdicts, durationMicros))
                : Optional.empty();
    }

    private static Reference of(List<Finding> findings, Set<Family> verdicts, long durationMicros) {
        boolean ownBounds = findings.stream().noneMatch(Reference::labelsABreath);
        boolean allMarked = Target.FOUR_CLASS.families().stream()
                .filter(verdicts::contains)
                .allMatch(family -> findings.stream().anyMatch(finding -> finding.family() == family));
        return new Reference(findings, verdicts, durationMicros, ownBounds && allMarked);
    }

    private static boolean labelsABreath(Finding finding) {
        return finding.scope() == Scope.SEGMENT && finding.family() != Family.OTHER && finding.family() != Family.PHASE;
    }

    List<Finding> of(Family family) {
        return findings.stream().filter(finding -> finding.family() == family).toList();
    }

    List<Span> spansOf(Label label) {
        return findings.stream()
                .filter(finding -> finding.label().equals(label))
                .map(Finding::span)
                .sorted()
                .toList();
    }

    boolean has(Family family) {
        return verdicts.contains(family) || !of(family).isEmpty();
    }

    /**
     * The breaths that are known to be with or without each sound: the labelled ones or, where the sounds have their own
     * bounds, each marked cycle, or else each inspiration with the expiration after it.
     */
    public List<Span> breaths() {
        List<Span> labelled = findings.stream()
                .filter(Reference::labelsABreath)
                .map(Finding::span)
                .toList();
        if (labelled.isEmpty() && !exhaustive) {
            return List.of();
        }
        List<Span> marked = Stream.concat(labelled.stream(), spansOf(Label.CYCLE).stream())
                .distinct()
                .sorted()
                .toList();
        return marked.isEmpty() ? pairedPhases() : marked;
    }

    private List<Span> pairedPhases() {
        List<Span> breaths = new ArrayList<>();
        boolean inspired = false;
        for (Finding phase : of(Family.PHASE).stream()
                .sorted(Comparator.comparing(Finding::span))
                .toList()) {
            if (inspired && phase.label().equals(Label.EXPIRATION)) {
                breaths.add(breaths.remove(breaths.size() - 1).union(phase.span()));
            } else {
                breaths.add(phase.span());
            }
            inspired = phase.label().equals(Label.INSPIRATION);
        }
        return breaths;
    }
}
