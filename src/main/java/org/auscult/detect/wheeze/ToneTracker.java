package org.auscult.detect.wheeze;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the peaks of successive spectra into tones, and hands on each tone when it ends. */
final class ToneTracker {
    private final double maxJumpHz;
    private final long maxGapMicros;
    private final long longestMicros;
    private final Consumer<Tone> ended;
    private final List<Tone> open = new ArrayList<>();

    /** A tone that outlasts {@code longestMicros}, such as a hum, is followed to its end and never handed on. */
    ToneTracker(double maxJumpHz, long maxGapMicros, long longestMicros, Consumer<Tone> ended) {
        this.maxJumpHz = maxJumpHz;
        this.maxGapMicros = maxGapMicros;
        this.longestMicros = longestMicros;
        this.ended = ended;
    }

    /** The peaks of one spectrum, most prominent first: that is the order in which they choose their tone. */
    void add(long micros, List<Peak> peaks) {
        endBefore(micros - maxGapMicros);
        for (Peak peak : peaks) {
            Tone nearest = null;
            double least = maxJumpHz;
            for (Tone tone : open) {
                double jump = Math.abs(tone.last().hz() - peak.hz());
                if (tone.last().micros() < micros && jump <= least) {
                    nearest = tone;
                    least = jump;
                }
            }
            if (nearest == null) {
                nearest = new Tone(new ArrayList<>());
                open.add(nearest);
            } else if (nearest.span().durationMicros() > longestMicros) {
                nearest.peaks().remove(nearest.peaks().size() - 1);
            }
            nearest.peaks().add(peak);
        }
    }

    void finish() {
        endBefore(Long.MAX_VALUE);
    }

    private void endBefore(long micros) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).last().micros() < micros) {
                Tone tone = open.remove(i);
                if (tone.span().durationMicros() <= longestMicros) {
                    ended.accept(tone);
                }
            }
        }
    }
}
