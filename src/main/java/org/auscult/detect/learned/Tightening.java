package org.auscult.detect.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.detect.Detector;
import org.auscult.detect.Runs;
import org.auscult.detect.wheeze.Taplidou;
import org.auscult.detect.wheeze.Wheezes;
import org.auscult.model.Family;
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
    /** From the strictest search to the most lenient. */
    private static final List<Detector> TONES = Stream.of("13", "9", "5")
            .map(db -> new Taplidou()
                    .with(Map.of("min-duration-ms", "80", "min-prominence-db", db, "max-duration-ms", "10000")))
            .toList();

    /** A search is enough once it explains this share of the proposal's length. */
    private static final double ENOUGH_SHARE = 0.4;
    /** A tone that is briefer than this share of the longest is noise, and would widen the band. */
    private static final double LEAST_TONE_SHARE = 0.4;
    /** Sound on each side, for filters to settle and for the level of the background. */
    private static final long CONTEXT_MICROS = 400 * Micros.PER_MILLI;

    static final long SLACK_MICROS = FrameInput.FRAME_MICROS;

    private Tightening() {}

    public static List<Proposal> of(List<Proposal> proposals, Sound sound, Progress progress) {
        List<Proposal> tight = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Finding wide = proposal.finding();
            Finding finding =
                    switch (wide.family()) {
                        case CONTINUOUS -> toTracks(wide, sound);
                        case CRACKLE -> CrackleTightening.of(wide, sound);
                        default -> wide;
                    };
            tight.add(Proposal.of(finding, proposal.score()));
            progress.report((double) tight.size() / proposals.size());
        }
        Map<Boolean, List<Proposal>> isCrackle = tight.stream()
                .collect(Collectors.partitioningBy(each -> each.finding().family() == Family.CRACKLE));
        return Runs.inTimeOrder(Stream.concat(
                        isCrackle.getOrDefault(false, List.of()).stream(),
                        CrackleTightening.joined(isCrackle.getOrDefault(true, List.of())))
                .toList());
    }

    private static Finding toTracks(Finding wide, Sound sound) {
        Finding found = wide;
        for (Detector detector : TONES) {
            Optional<Finding> tight = toTracks(wide, sound, detector);
            found = tight.orElse(found);
            if (tight.isPresent()
                    && found.span().durationMicros()
                            >= ENOUGH_SHARE * wide.span().durationMicros()) {
                break;
            }
        }
        return found;
    }

    private static Optional<Finding> toTracks(Finding wide, Sound sound, Detector detector) {
        Span reach = widened(wide.span(), SLACK_MICROS, sound);
        Span heard = widened(wide.span(), CONTEXT_MICROS, sound);
        List<Track> tracks = findings(detector, sound, heard)
                .flatMap(wheeze -> wheeze.tracks().stream())
                .map(track -> new Track(track.points().stream()
                                .map(point -> new Track.Point(heard.startMicros() + point.micros(), point.hz()))
                                .toList())
                        .within(reach))
                .filter(track -> track.points().size() > 2)
                .toList();
        int longest =
                tracks.stream().mapToInt(track -> track.points().size()).max().orElse(0);
        return Optional.of(tracks.stream()
                        .filter(track -> track.points().size() >= LEAST_TONE_SHARE * longest)
                        .toList())
                .filter(kept -> !kept.isEmpty())
                .map(kept -> Wheezes.finding(wide.label(), kept));
    }

    static Stream<Finding> findings(Detector detector, Sound sound, Span heard) {
        return detector.detect(sound.clip(heard), Progress.NONE).proposals().stream()
                .map(Proposal::finding);
    }

    static Span widened(Span span, long micros, Sound sound) {
        return new Span(span.startMicros() - micros, span.endMicros() + micros)
                .within(new Span(0, sound.durationMicros()));
    }
}
