package org.auscult.detect.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.auscult.detect.Runs;
import org.auscult.model.Evidence;
import org.auscult.model.Finding;
import org.auscult.model.Proposal;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;

/** What a model made of one sound, ready to be turned into proposals at any thresholds. */
public final class Hearing {
    /** Other breaths are from 0.8 to 7 s away. */
    private static final int NEAREST_OTHER_FRAMES = 13;

    private static final int FURTHEST_OTHER_FRAMES = 110;
    private static final float OTHER_BREATH_WEIGHT = 0.5f;
    private static final float LEAST_OTHER_LOGIT = -4;
    private static final float MOST_OTHER_LOGIT = 1;

    private final Map<Head, float[]> curves = new EnumMap<>(Head.class);

    public Hearing(FrameLogits logits) {
        for (Head head : Head.values()) {
            float[] smooth = Series.movingMean(logits.of(head), 1);
            curves.put(head, head == Head.ONSET ? smooth : withOtherBreaths(smooth));
        }
    }

    /** Wheezes and crackles come back breath after breath, while a knock or a cry mostly comes once. */
    private static float[] withOtherBreaths(float[] curve) {
        float[] weighed = curve.clone();
        if (curve.length < FURTHEST_OTHER_FRAMES / 2) {
            return weighed;
        }
        for (int frame = 0; frame < curve.length; frame++) {
            float other = LEAST_OTHER_LOGIT;
            int end = Math.min(curve.length, frame + FURTHEST_OTHER_FRAMES);
            for (int at = Math.max(0, frame - FURTHEST_OTHER_FRAMES); at < end; at++) {
                if (curve[at] > other && Math.abs(at - frame) >= NEAREST_OTHER_FRAMES) {
                    other = curve[at];
                }
            }
            weighed[frame] += OTHER_BREATH_WEIGHT * Math.min(MOST_OTHER_LOGIT, other);
        }
        return weighed;
    }

    public List<Candidate> candidates(Head head) {
        return head == Head.ONSET ? Candidate.instants(curve(head)) : Candidate.hills(curve(head));
    }

    /** The candidates that pass the threshold, as wide as the network drew them. An inspiration is only its start. */
    public List<Proposal> passing(Head head, Calibration calibration) {
        return candidates(head).stream()
                .map(each ->
                        Proposal.of(Finding.event(head.label(), each.span()), calibration.probability(each.logit())))
                .filter(each -> each.score() >= calibration.threshold())
                .toList();
    }

    /** Wheezes, runs of crackles and whole phases, in time order. */
    public List<Proposal> proposals(Function<Head, Calibration> calibrations, Sound sound) {
        List<Proposal> proposals =
                new ArrayList<>(Phases.from(passing(Head.ONSET, calibrations.apply(Head.ONSET)), sound));
        Head.SOUNDS.forEach(head -> proposals.addAll(passing(head, calibrations.apply(head))));
        return Runs.inTimeOrder(proposals);
    }

    List<Evidence> evidence(Function<Head, Calibration> calibrations) {
        return Arrays.stream(Head.values())
                .map(head -> {
                    Calibration calibration = calibrations.apply(head);
                    float[] probabilities = curve(head).clone();
                    for (int frame = 0; frame < probabilities.length; frame++) {
                        probabilities[frame] = (float) calibration.probability(probabilities[frame]);
                    }
                    return new Evidence(
                            "Probability of " + head.label().name(),
                            head.family(),
                            FrameInput.FRAME_MICROS / 2,
                            FrameInput.FRAME_MICROS,
                            probabilities,
                            calibration.threshold());
                })
                .toList();
    }

    private float[] curve(Head head) {
        return Objects.requireNonNull(curves.get(head));
    }
}
