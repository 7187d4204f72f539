package org.auscult.workflow.importing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Format;
import org.auscult.model.Annotation;
import org.auscult.model.Origin;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Settlement;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.auscult.study.Imports;
import org.auscult.study.Tables;
import org.jspecify.annotations.Nullable;

/** Adds a file's review to what its rater has on that recording. Nothing that is there is changed or repeated. */
final class ReviewImport {
    /** @param joined tells the user, if the rater had worked on the recording before */
    record Outcome(long reviewId, String rater, int added, @Nullable String joined) {}

    /** What makes two annotations the same, whichever format carried them. */
    private record Identity(String label, Span span) {
        Identity(Annotation annotation) {
            this(annotation.label().name(), annotation.span());
        }
    }

    private ReviewImport() {}

    /** Empty if it brings nothing new. */
    static Optional<Outcome> store(Tables tables, Placement placement, Recording recording) {
        FiledReview filed = placement.filed();
        Rater rater = tables.raters().named(placement.rater());
        String fingerprint = fingerprint(rater, filed);
        if (tables.imports().hasGiven(recording.id(), fingerprint)) {
            return Optional.empty();
        }
        Review before =
                tables.reviews().of(recording.id(), rater.id(), filed.review().round());
        List<Annotation> fresh = notAmong(tables.annotations().of(before), filed);
        Review after = merged(before, filed);
        tables.imports().noteGiven(recording.id(), fingerprint);
        if (fresh.isEmpty() && after.equals(before)) {
            return Optional.empty();
        }
        Review stored = tables.reviews().put(after);
        if (rater.isGold()) {
            fresh.forEach(annotation -> tables.settlements()
                    .put(
                            tables.annotations().add(stored, annotation).id(),
                            new Settlement(Format.ANYONE, Imports.DESCRIPTION, List.of())));
        } else {
            tables.annotations().addAll(stored, fresh);
        }
        String joined = before.state() == ReviewState.NOT_STARTED || fresh.isEmpty()
                ? null
                : Wording.count(fresh.size(), "annotation") + " joined the review that " + rater.name()
                        + " already had of '" + recording.name() + "'";
        return Optional.of(new Outcome(stored.id(), rater.name(), fresh.size(), joined));
    }

    private static List<Annotation> notAmong(List<Annotation> existing, FiledReview filed) {
        Map<Identity, Integer> unmatched = new HashMap<>();
        existing.forEach(annotation -> unmatched.merge(new Identity(annotation), 1, Integer::sum));
        List<Annotation> fresh = new ArrayList<>();
        for (FiledMark mark : filed.marks()) {
            Annotation annotation = mark.annotation();
            if (unmatched.merge(new Identity(annotation), -1, Integer::sum) < 0) {
                fresh.add(new Annotation(
                        0, annotation.finding(), Origin.IMPORTED, null, annotation.note(), annotation.confidence()));
            }
        }
        return fresh;
    }

    private static Review merged(Review before, FiledReview filed) {
        Review given = filed.review();
        Review state = before.state() == ReviewState.NOT_STARTED ? given : before;
        boolean assisted = before.assisted()
                || given.assisted()
                || Placement.isDetectors(filed)
                || filed.marks().stream()
                        .map(mark -> mark.annotation().origin())
                        .anyMatch(origin -> origin == Origin.ACCEPTED || origin == Origin.CORRECTED);
        return new Review(
                before.id(),
                before.recordingId(),
                before.raterId(),
                before.round(),
                state.state(),
                state.reason(),
                before.verdicts().isEmpty() ? given.verdicts() : before.verdicts(),
                assisted);
    }

    /** Of the labels as typed, so that neither a changed mapping nor later edits make the same file look new. */
    private static String fingerprint(Rater rater, FiledReview filed) {
        Review review = filed.review();
        String content = filed.marks().stream()
                .map(mark -> mark.span().startMicros() + " " + mark.span().endMicros() + " " + mark.typedLabel())
                .distinct()
                .sorted()
                .collect(Collectors.joining(
                        "\n", review.state().id() + " " + String.join(";", review.verdicts()) + "\n", ""));
        return "review " + rater.id() + " " + review.round() + " "
                + UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8));
    }
}
