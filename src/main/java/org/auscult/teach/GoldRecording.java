package org.auscult.teach;

import java.util.List;
import java.util.function.Function;
import org.auscult.model.ChestSite;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.sound.Clip;
import org.jspecify.annotations.Nullable;

/**
 * A recording whose labels can be trusted to teach from.
 *
 * @param patient the same for one patient's recordings of one visit
 * @param breaths the stretches of which the labels are known, in time order
 * @param audio reads a stretch of it
 */
public record GoldRecording(
        String patient,
        @Nullable ChestSite site,
        String credit,
        boolean simulated,
        Span extent,
        List<Finding> findings,
        List<Span> breaths,
        boolean exhaustive,
        Function<Span, Clip> audio) {

    /** The findings that belong to a stretch. A labelled breath that only brushes it is its neighbour's. */
    List<Finding> findingsIn(Span span) {
        return findings.stream()
                .filter(finding -> finding.scope() == Scope.SEGMENT
                        ? span.overlapsByHalf(finding.span())
                        : span.overlapMicros(finding.span()) > 0 || span.contains(finding.span()))
                .toList();
    }

    /** What is in a stretch, timed from its start. Tracks are left out: what explains an answer is measured afresh. */
    Truth truthIn(Span span, SoundClass sound) {
        long shift = -span.startMicros();
        return new Truth(
                sound,
                findingsIn(span).stream()
                        .map(finding -> finding.withSpan(finding.span().within(span)))
                        .map(finding -> new Finding(
                                finding.label(),
                                finding.span().shifted(shift),
                                finding.band(),
                                finding.scope(),
                                finding.crackles().stream()
                                        .map(crackle -> new Crackle(
                                                crackle.onsetMicros() + shift,
                                                crackle.crossingsMicros().stream()
                                                        .map(micros -> micros + shift)
                                                        .toList()))
                                        .toList(),
                                List.of()))
                        .toList(),
                exhaustive);
    }

    Specimen cut(Span span, SoundClass sound) {
        Sample sample = new Sample(audio.apply(span), site, credit, simulated);
        // Rounding to whole samples may have shortened it.
        return new Specimen(
                sample,
                truthIn(
                        new Span(
                                span.startMicros(),
                                span.startMicros() + sample.sound().durationMicros()),
                        sound));
    }
}
