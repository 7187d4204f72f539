package org.auscult.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Origin;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Span;
import org.auscult.study.Edit;
import org.auscult.study.Study;

/**
 * A rater with known error rates, who hears the truth through them.
 *
 * @param sensitivity the chance of marking a true sound
 * @param falseMarks the chance, for each of a wheeze and a crackle, of one false mark in a recording
 * @param jitterMicros the most by which each bound is off
 */
public record SimulatedRater(String name, double sensitivity, double falseMarks, long jitterMicros) {
    private static final long FALSE_MARK_MICROS = 400_000;

    public List<Finding> hear(List<Finding> truth, Span extent, Random random) {
        List<Finding> heard = new ArrayList<>();
        for (Finding finding : truth) {
            if (random.nextDouble() < sensitivity) {
                heard.add(Finding.event(
                        finding.label(),
                        Span.between(
                                        finding.span().startMicros() + random.nextLong(-jitterMicros, jitterMicros + 1),
                                        finding.span().endMicros() + random.nextLong(-jitterMicros, jitterMicros + 1))
                                .within(extent)));
            }
        }
        for (Label label : List.of(Label.WHEEZE, Label.CRACKLE)) {
            if (random.nextDouble() < falseMarks) {
                long start = random.nextLong(Math.max(1, extent.endMicros() - FALSE_MARK_MICROS));
                heard.add(Finding.event(label, new Span(start, start + FALSE_MARK_MICROS).within(extent)));
            }
        }
        return heard;
    }

    /** Stores a finished review with just these findings, as one edit by the rater. */
    public static void finish(Study study, String rater, Recording recording, int round, List<Finding> findings) {
        Rater person = Studies.addRater(study, rater);
        study.change(Edit.by(person, "review"), tables -> {
            Review review = tables.reviews()
                    .put(tables.reviews().of(recording.id(), person.id(), round).withState(ReviewState.DONE));
            tables.annotations().deleteAll(review);
            tables.annotations()
                    .addAll(
                            review,
                            findings.stream()
                                    .map(finding -> Annotation.of(finding, Origin.DRAWN))
                                    .toList());
        });
    }
}
