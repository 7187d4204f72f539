package org.auscult.workflow.measuring;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.auscult.detect.crackle.Transients;
import org.auscult.measure.SingleCrackles;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.sound.Sound;

/** Times the single crackles of runs that were drawn or imported without them. Threads can share it. */
public final class CrackleTiming {
    public static final String DETECTOR = "transients";

    /** The detector judges a crackle against the sound around it. */
    private static final long MARGIN_MICROS = Micros.PER_SECOND;
    /** A run longer than any breath stays untimed. */
    private static final long LONGEST_MICROS = 30 * Micros.PER_SECOND;

    private final Sound sound;
    private final Map<Span, List<Crackle>> known = new ConcurrentHashMap<>();

    public CrackleTiming(Sound sound) {
        this.sound = sound;
    }

    public Sound sound() {
        return sound;
    }

    /** The finding itself unless it is an untimed run. */
    public Finding timed(Finding finding) {
        return SingleCrackles.areUntimed(finding) && finding.span().durationMicros() <= LONGEST_MICROS
                ? finding.withCrackles(known.computeIfAbsent(finding.span(), this::detect))
                : finding;
    }

    private List<Crackle> detect(Span span) {
        Span heard = new Span(span.startMicros() - MARGIN_MICROS, span.endMicros() + MARGIN_MICROS)
                .within(new Span(0, sound.durationMicros()));
        int rate = sound.sampleRate();
        long offset = Micros.ofFrames(Micros.toFrames(heard.startMicros(), rate), rate);
        return Transients.inRuns().detect(sound.clip(heard), Progress.NONE).proposals().stream()
                .flatMap(proposal -> SingleCrackles.of(proposal.finding()).stream())
                .map(crackle -> Crackle.at(offset + crackle.onsetMicros()))
                .filter(crackle -> span.contains(crackle.onsetMicros()))
                .toList();
    }
}
