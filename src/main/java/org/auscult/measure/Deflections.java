package org.auscult.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.auscult.model.Crackle;
import org.auscult.model.Micros;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;

/**
 * Finds a crackle's deflections. The baseline is a running median, which follows slow drift and, unlike a high-pass
 * filter, leaves the crackle's shape alone.
 */
final class Deflections {
    static final int PER_TWO_CYCLES = 4;

    private static final double BASELINE_REACH_MILLIS = 8;
    private static final double LONGEST_MILLIS = 40;
    /** The largest deflection comes within this time of the onset. */
    private static final double PEAK_WITHIN_MILLIS = 8;
    /** A swing smaller than this share of the largest is a ripple and no deflection. */
    private static final double LEAST_SWING = 0.1;

    private final Crackle crackle;
    private final int sampleRate;
    private final long firstFrame;
    private final float[] wave;

    Deflections(Sound sound, Crackle crackle) {
        this.crackle = crackle;
        sampleRate = sound.sampleRate();
        firstFrame = Micros.toFrames(crackle.onsetMicros(), sampleRate);
        int reach = frames(BASELINE_REACH_MILLIS);
        int length = frames(LONGEST_MILLIS);
        int step = frames(1);
        float[] raw = sound.read(firstFrame - reach, length + step + 2 * reach + 1);
        wave = new float[length];
        float next = median(raw, 0, 2 * reach + 1);
        for (int knot = 0; knot < length; knot += step) {
            float here = next;
            next = median(raw, knot + step, 2 * reach + 1);
            for (int i = knot; i < Math.min(length, knot + step); i++) {
                wave[i] = raw[reach + i] - (here + (next - here) * (i - knot) / step);
            }
        }
    }

    Optional<CrackleMeasurement> measure() {
        if (crackle.crossingsMicros().size() >= PER_TWO_CYCLES) {
            List<Long> crossings = crackle.crossingsMicros().subList(0, PER_TWO_CYCLES);
            boolean rises = wave[extreme(crackle.onsetMicros(), crossings.get(0))] >= 0;
            return Optional.of(describe(crossings, rises, true));
        }
        List<Integer> turns = turningPoints();
        if (turns.size() < PER_TWO_CYCLES) {
            return Optional.empty();
        }
        List<Long> crossings = new ArrayList<>();
        for (int turn = 0; turn < PER_TWO_CYCLES; turn++) {
            int until = turn + 1 < turns.size() ? turns.get(turn + 1) : wave.length - 1;
            crossings.add(micros(crossing(turns.get(turn), until)));
        }
        return Optional.of(describe(crossings, wave[turns.get(0)] > wave[turns.get(1)], false));
    }

    private CrackleMeasurement describe(List<Long> crossings, boolean rises, boolean placed) {
        long start = crackle.onsetMicros();
        long width = 0;
        double height = -1;
        for (long end : crossings) {
            double peak = Math.abs(wave[extreme(start, end)]);
            if (peak > height) {
                height = peak;
                width = end - start;
            }
            start = end;
        }
        CrackleMeasurement.Polarity polarity =
                rises ? CrackleMeasurement.Polarity.POSITIVE : CrackleMeasurement.Polarity.NEGATIVE;
        return new CrackleMeasurement(crackle.onsetMicros(), crossings, width, height, polarity, placed);
    }

    /** The crests and troughs in turn, up to the one after the second cycle. */
    private List<Integer> turningPoints() {
        long onset = crackle.onsetMicros();
        double leastSwing = LEAST_SWING * Math.abs(wave[extreme(onset, onset + Micros.ofMillis(PEAK_WITHIN_MILLIS))]);
        List<Integer> turns = new ArrayList<>();
        int candidate = 0;
        double direction = 0;
        for (int i = 1; i < wave.length && turns.size() <= PER_TWO_CYCLES; i++) {
            double change = wave[i] - wave[candidate];
            if (change * direction > 0) {
                candidate = i;
            } else if (Math.abs(change) > leastSwing) {
                if (direction != 0) {
                    turns.add(candidate);
                }
                direction = Math.signum(change);
                candidate = i;
            }
        }
        return turns;
    }

    /** Where the wave meets the baseline between two turns or, if it rides clear of it, is half-way between them. */
    private double crossing(int from, int to) {
        double level = wave[from] * wave[to] <= 0 ? 0 : (wave[from] + wave[to]) / 2;
        double side = Math.signum(wave[from] - level);
        for (int i = from + 1; i <= to; i++) {
            if ((wave[i] - level) * side <= 0 && wave[i] != wave[i - 1]) {
                return i - (level - wave[i]) / (wave[i - 1] - wave[i]);
            }
        }
        return to;
    }

    private int extreme(long fromMicros, long toMicros) {
        int best = index(fromMicros);
        for (int i = best + 1; i <= index(toMicros); i++) {
            if (Math.abs(wave[i]) > Math.abs(wave[best])) {
                best = i;
            }
        }
        return best;
    }

    private int index(long micros) {
        return (int) Math.max(0, Math.min(wave.length - 1L, Micros.toFrames(micros, sampleRate) - firstFrame));
    }

    private long micros(double index) {
        return Micros.ofSeconds((firstFrame + index) / sampleRate);
    }

    private int frames(double millis) {
        return (int) Math.max(1, Micros.toFrames(Micros.ofMillis(millis), sampleRate));
    }

    private static float median(float[] samples, int from, int count) {
        return Series.quantile(samples, from, from + count, 0.5);
    }
}
