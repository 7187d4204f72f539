package org.auscult.detect.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.detect.Detector;
import org.auscult.detect.Runs;
import org.auscult.detect.crackle.Transients;
import org.auscult.detect.wheeze.Taplidou;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.model.Track;
import org.auscult.sound.Sound;

/**
 * Narrows a network's proposal to the sound itself: a wheeze to its tracks and band, a run to its single crackles. The
 * network has decided that the sound is there, so the classical methods search with lowered thresholds. Where they
 * still find nothing, the proposal stays as it is.
 */
public final class Tightening {
    private static final Detector TONES =
            new Taplidou().with(Map.of("min-duration-ms", "80", "min-prominence-db", "9", "max-duration-ms", "10000"));
    private static final Detector CRACKLES =
            new Transients().with(Map.of("threshold", "4", "min-size", "1.5", "click-power", "8", "click-size", "3"));
    /** Sound on each side, for filters to settle and for the level of the background. */
    private static final long CONTEXT_MICROS = 400 * Micros.PER_MILLI;

    private static final long SLACK_MICROS = FrameInput.FRAME_MICROS;
    private static final long LAST_CRACKLE_MICROS = 20 * Micros.PER_MILLI;

    private Tightening() {}

    public static List<Proposal> of(List<Proposal> proposals, Sound sound, Progress progress) {
        List<Proposal> tight = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Finding wide = proposal.finding();
            Finding finding =
                    switch (wide.family()) {
                        case CONTINUOUS -> toTracks(wide, sound);
                        case CRACKLE -> toCrackles(wide, sound);
                        default -> wide;
                    };
            tight.add(Proposal.of(finding, proposal.score()));
            progress.report((double) tight.size() / proposals.size());
        }
        return Runs.inTimeOrder(tight);
    }

    private static Finding toTracks(Finding wide, Sound sound) {
        Span reach = widened(wide.span(), SLACK_MICROS, sound);
        Span heard = widened(wide.span(), CONTEXT_MICROS, sound);
        List<Track> tracks = findings(TONES, sound, heard)
                .flatMap(wheeze -> wheeze.tracks().stream())
                .map(track -> new Track(track.points().stream()
                                .map(point -> new Track.Point(heard.startMicros() + point.micros(), point.hz()))
                                .toList())
                        .within(reach))
                .filter(track -> track.points().size() > 2)
                .toList();
        return tracks.isEmpty() ? wide : org.auscult.detect.wheeze.Wheezes.finding(wide.label(), tracks);
    }

    private static Finding toCrackles(Finding wide, Sound sound) {
        Span reach = widened(wide.span(), SLACK_MICROS, sound);
        Span heard = widened(wide.span(), CONTEXT_MICROS, sound);
        List<Crackle> crackles = findings(CRACKLES, sound, heard)
                .map(single -> Crackle.at(heard.startMicros() + single.span().startMicros()))
                .filter(crackle -> reach.contains(crackle.onsetMicros()))
                .toList();
        if (crackles.isEmpty()) {
            return wide;
        }
        long end = crackles.get(crackles.size() - 1).onsetMicros() + LAST_CRACKLE_MICROS;
        return wide.withSpan(new Span(crackles.get(0).onsetMicros(), Math.min(end, sound.durationMicros())))
                .withCrackles(crackles);
    }

    private static Stream<Finding> findings(Detector detector, Sound sound, Span heard) {
        return detector.detect(sound.clip(heard), Progress.NONE).proposals().stream()
                .map(Proposal::finding);
    }

    private static Span widened(Span span, long micros, Sound sound) {
        return new Span(span.startMicros() - micros, span.endMicros() + micros)
                .within(new Span(0, sound.durationMicros()));
    }
}
