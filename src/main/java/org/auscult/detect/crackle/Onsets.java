package org.auscult.detect.crackle;

import java.util.ArrayList;
import java.util.List;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.sound.Sound;

/** Gathers the single crackles of one sound, in time order. */
final class Onsets {
    private final long sameCrackleMicros;
    private final long soundEndMicros;
    private final List<Proposal> proposals = new ArrayList<>();

    /** Detections closer than {@code sameCrackleMs} are one crackle. */
    Onsets(Sound sound, double sameCrackleMs) {
        sameCrackleMicros = Micros.ofMillis(sameCrackleMs);
        soundEndMicros = sound.durationMicros();
    }

    /** Of two detections of one crackle, the first gives the onset. */
    void add(Label label, long onsetMicros, long durationMicros, double score) {
        int last = proposals.size() - 1;
        if (last >= 0 && onsetMicros - proposals.get(last).finding().span().startMicros() < sameCrackleMicros) {
            Proposal earlier = proposals.get(last);
            proposals.set(last, Proposal.of(earlier.finding(), Math.max(score, earlier.score())));
            return;
        }
        Span span = new Span(onsetMicros, onsetMicros + durationMicros).within(new Span(0, soundEndMicros));
        proposals.add(
                Proposal.of(Finding.event(label, span).withCrackles(List.of(Crackle.at(span.startMicros()))), score));
    }

    List<Proposal> proposals() {
        return proposals;
    }
}
