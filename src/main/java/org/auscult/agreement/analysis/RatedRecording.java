package org.auscult.agreement.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Recording;
import org.auscult.model.Scope;
import org.auscult.model.Span;

/**
 * A recording with every finished opinion on it.
 *
 * @param patient the same for recordings that are not independent
 * @param givenBreaths those that the protocol hands to raters; empty if it hands out none
 * @param ratings kept by name, so that no result depends on the order in which raters came
 */
public record RatedRecording(Recording recording, String patient, List<Span> givenBreaths, List<Rating> ratings) {
    public RatedRecording {
        ratings = ratings.stream()
                .sorted(Comparator.comparing(Rating::name).thenComparing(Rating::role))
                .toList();
    }

    /** The place of this very rating among them. */
    int seatOf(Rating rating) {
        int seat = 0;
        while (ratings.get(seat) != rating) {
            seat++;
        }
        return seat;
    }

    public List<Rating> in(Rating.Role role) {
        return ratings.stream().filter(rating -> rating.role() == role).toList();
    }

    /** The given breaths; else gold's cycles and labelled segments; else the raters', less those that repeat one. */
    public List<Span> breaths() {
        if (!givenBreaths.isEmpty()) {
            return givenBreaths;
        }
        List<Span> golden = breathsOf(in(Rating.Role.GOLD));
        return golden.isEmpty() ? breathsOf(in(Rating.Role.FIRST_PASS)) : golden;
    }

    private static List<Span> breathsOf(List<Rating> ratings) {
        return distinctBreaths(ratings.stream()
                .flatMap(rating -> rating.annotations().stream())
                .map(Annotation::finding));
    }

    /** The spans of cycles and labelled segments in time order; of several on one breath, the first. */
    public static List<Span> distinctBreaths(Stream<Finding> findings) {
        List<Span> breaths = new ArrayList<>();
        findings.filter(finding -> finding.label().equals(Label.CYCLE)
                        || finding.scope() == Scope.SEGMENT && finding.family() != Family.PHASE)
                .map(Finding::span)
                .filter(span -> !span.isInstant())
                .sorted()
                .forEachOrdered(span -> {
                    if (breaths.isEmpty() || !breaths.get(breaths.size() - 1).overlapsByHalf(span)) {
                        breaths.add(span);
                    }
                });
        return breaths;
    }
}
