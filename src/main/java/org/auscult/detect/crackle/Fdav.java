package org.auscult.detect.crackle;

import java.util.ArrayList;
import java.util.List;
import org.auscult.detect.Curve;
import org.auscult.detect.Detection;
import org.auscult.detect.Detector;
import org.auscult.detect.Method;
import org.auscult.detect.Setting;
import org.auscult.model.Family;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.sound.Chunk;
import org.auscult.sound.Resampled;
import org.auscult.sound.SavitzkyGolay;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;

/**
 * Crackles by the absolute value of the first derivative, after Vannuccini et al. as Sousa (2023, section 3.2)
 * describes them: three steep slopes in a row, the second steepest, at widening intervals.
 */
public final class Fdav extends Method<Fdav.Values> {
    /** The thesis gives the rules but no values. */
    public record Values(
            @Setting(value = "Window of the Savitzky-Golay derivative, in ms", min = 0.5, max = 10) double smoothingMs,
            @Setting(value = "Degree of its polynomial", min = 1, max = 6) int degree,
            @Setting(value = "Threshold, in multiples of the local level", min = 1, max = 50) double threshold,
            @Setting(value = "Least steepest slope of a crackle, in multiples of the local level", min = 1, max = 100)
                    double minPeak,
            @Setting(value = "Stretch whose median is the local level, in ms", min = 30, max = 5000) double levelMs,
            @Setting(value = "Longest zone of interest, in ms", min = 3, max = 50) double windowMs) {}

    private static final Identity IDENTITY = new Identity(
            "fdav", "1", Family.CRACKLE, "Single crackles by the first derivative (Vannuccini, after Sousa 2023)");
    private static final int RATE = 8000;
    private static final int LEVEL_BLOCK = RATE / 200;
    private static final int CHUNK_FRAMES = 30 * RATE;
    private static final int PEAKS = 3;
    /** Keeps the level of digital silence above 0: 80 dB under the steepest slope. */
    private static final float LEVEL_FLOOR = 1e-4f;

    private final SavitzkyGolay derivative;

    public Fdav() {
        this(new Values(2, 4, 2, 7, 200, 20));
    }

    private Fdav(Values values) {
        super(IDENTITY, Values.class, values);
        derivative = new SavitzkyGolay(values.smoothingMs(), RATE, values.degree(), 1);
    }

    @Override
    protected Detector withSettings(Values others) {
        return new Fdav(others);
    }

    @Override
    protected Detection analyse(Sound sound, Progress progress) {
        Curve curve = new Curve(sound, Micros.ofFrames(LEVEL_BLOCK, RATE));
        Onsets onsets = new Onsets();
        int levelReach = (int) (settings.levelMs() * RATE / 1000 / LEVEL_BLOCK / 2);
        Chunk.forEach(Resampled.to(RATE, sound), CHUNK_FRAMES, RATE + levelReach * LEVEL_BLOCK, progress, chunk -> {
            float[] slopes = overLocalLevel(derivative.magnitude(chunk.samples()), levelReach);
            for (int from = chunk.coreFrom(); from < chunk.coreTo(); from += LEVEL_BLOCK) {
                curve.raise(chunk.micros(from), Series.peak(slopes, from, Math.min(slopes.length, from + LEVEL_BLOCK)));
            }
            int next = 1;
            while (next < chunk.coreTo()) {
                next = slopes[next] > settings.threshold() ? examineZone(chunk, slopes, next, onsets) : next + 1;
            }
        });
        return new Detection(
                onsets.proposals(sound, settings.minPeak()),
                List.of(curve.evidence("Slope over local level", Family.CRACKLE, settings.minPeak())));
    }

    private static float[] overLocalLevel(float[] slopes, int levelReach) {
        float[] levels = Series.movingMedian(Series.blockMeans(slopes, LEVEL_BLOCK), levelReach);
        float floor = Math.max(Float.MIN_NORMAL, LEVEL_FLOOR * Series.peak(slopes, 0, slopes.length));
        for (int block = 0; block < levels.length; block++) {
            float scale = 1 / Math.max(floor, levels[block]);
            for (int i = block * LEVEL_BLOCK; i < Math.min(slopes.length, (block + 1) * LEVEL_BLOCK); i++) {
                slopes[i] *= scale;
            }
        }
        return slopes;
    }

    /** Step 1: the zone goes on while the slope has been over the threshold longer than under it. Returns its end. */
    private int examineZone(Chunk chunk, float[] slopes, int start, Onsets onsets) {
        int limit = Math.min(slopes.length - 1, start + (int) (settings.windowMs() * RATE / 1000));
        List<Integer> peaks = new ArrayList<>();
        int over = 0;
        int end = start;
        int lastOver = start;
        while (end < limit && 2 * over >= end - start) {
            int from = end;
            while (end < limit && slopes[end] > settings.threshold()) {
                end++;
            }
            if (end > from) {
                peaks.add(Series.indexOfMax(slopes, from, end));
                over += end - from;
                lastOver = end;
            } else {
                end++;
            }
        }
        int onset = start;
        while (onset > 0 && slopes[onset - 1] < slopes[onset]) {
            onset--;
        }
        if (chunk.inCore(start) && isCrackle(slopes, onset, peaks)) {
            onsets.add(chunk.micros(onset), Micros.ofFrames(lastOver - onset, RATE), slopes[peaks.get(1)]);
        }
        return Math.max(start + 1, end);
    }

    /** Step 2. */
    private static boolean isCrackle(float[] slopes, int onset, List<Integer> peaks) {
        if (peaks.size() < PEAKS) {
            return false;
        }
        int first = peaks.get(0);
        int second = peaks.get(1);
        int third = peaks.get(2);
        return slopes[second] > slopes[first]
                && slopes[second] > slopes[third]
                && first - onset <= second - first
                && second - first <= third - second;
    }
}
