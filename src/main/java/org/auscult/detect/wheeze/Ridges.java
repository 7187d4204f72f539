package org.auscult.detect.wheeze;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.Span;
import org.auscult.model.Track;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;

/**
 * Traces the tones of a stretch that is known to hold a wheeze, as the smooth paths through a {@link ToneContrast} that
 * gather the most contrast. A path is judged whole, by dynamic programming, so it follows a tone that is too faint or
 * glides too fast to be a peak of each single spectrum.
 */
public final class Ridges {
    /** @param chanceDb the contrast that a path through noise reaches; only what lies above it is gathered */
    private record Resolution(int window, float chanceDb) {}

    /** 40 ms follows a glide, and 80 ms parts close harmonics. */
    private static final List<Resolution> RESOLUTIONS = List.of(new Resolution(160, 5), new Resolution(320, 6));

    private static final int LOWEST_BIN = (int) (80 / ToneContrast.HZ_PER_BIN);
    private static final int HIGHEST_BIN = (int) (1900 / ToneContrast.HZ_PER_BIN);
    /** In bins a column: 3,900 Hz a second. A path's slope changes by one at a time. */
    private static final int STEEPEST = 4;

    private static final int SLOPES = 2 * STEEPEST + 1;
    /** Gains and costs are in dB a column. */
    private static final float LARGEST_GAIN = 12;

    private static final float SLOPE_COST = 0.4f;
    private static final float BEND_COST = 1;
    /** Noise seldom gathers this much. Beside the best tone, another needs more. */
    private static final float LEAST_WORTH = 40;

    private static final float LEAST_FURTHER_WORTH = 60;
    /** Of the best tone's length. Anything briefer is a knock or a heartbeat, and would widen the band. */
    private static final double LEAST_LENGTH_SHARE = 0.3;

    private static final int MOST_TONES = 6;
    private static final int TONE_REACH_BINS = 5;
    private static final float BARRED = -1e6f;

    /** Of a path's mean gain; its ends are cut off where they gain less. */
    private static final double TRIM_SHARE = 0.25;

    private record Step(Track.Point point, float gain) {}

    private record Ridge(Track track, float worth) {}

    private final ToneContrast contrast;
    /** As (column, bin). */
    private final float[][] gains;
    /** As (column, slope, bin): the worth of the best path that ends there, or 0. */
    private final float[][][] worths;
    /** The greatest worth of each column. */
    private final float[] bests;

    private final float[] reached = new float[ToneContrast.BINS];
    private final float[] greatest = new float[ToneContrast.BINS];
    /** The worths before this column still hold. */
    private int firstChanged;

    private Ridges(ToneContrast.Stretch stretch, Resolution resolution) {
        contrast = ToneContrast.of(stretch, resolution.window());
        gains = new float[contrast.decibels().length][ToneContrast.BINS];
        for (int column = 0; column < gains.length; column++) {
            for (int bin = LOWEST_BIN; bin <= HIGHEST_BIN; bin++) {
                float gain = contrast.decibels()[column][bin] - resolution.chanceDb();
                gains[column][bin] = Math.max(-LARGEST_GAIN, Math.min(LARGEST_GAIN, gain));
            }
        }
        worths = new float[gains.length][SLOPES][ToneContrast.BINS];
        bests = new float[gains.length];
    }

    /** The clearest first. Empty where nothing is more like a tone than noise is. */
    public static List<Track> in(Sound sound, Span span) {
        ToneContrast.Stretch stretch = ToneContrast.Stretch.of(sound, span);
        return RESOLUTIONS.stream()
                .map(resolution -> new Ridges(stretch, resolution).all())
                .filter(ridges -> !ridges.isEmpty())
                .max(Comparator.comparingDouble(ridges -> ridges.get(0).worth()))
                .map(Ridges::lasting)
                .orElse(List.of());
    }

    private static List<Track> lasting(List<Ridge> ridges) {
        double fewest = LEAST_LENGTH_SHARE * ridges.get(0).track().points().size();
        return ridges.stream()
                .map(Ridge::track)
                .filter(track -> track.points().size() >= fewest)
                .toList();
    }

    private List<Ridge> all() {
        List<Ridge> ridges = new ArrayList<>();
        while (ridges.size() < MOST_TONES) {
            Ridge next = takeBest();
            if (next.worth() < (ridges.isEmpty() ? LEAST_WORTH : LEAST_FURTHER_WORTH)) {
                break;
            }
            ridges.add(next);
        }
        return ridges;
    }

    private Ridge takeBest() {
        int lastColumn = -1;
        float best = 0;
        for (int column = 0; column < gains.length; column++) {
            if (column >= firstChanged) {
                bests[column] = extend(column);
            }
            if (bests[column] > best) {
                best = bests[column];
                lastColumn = column;
            }
        }
        for (int slope = 0; best > 0 && slope < SLOPES; slope++) {
            int bin = Series.indexOfMax(worths[lastColumn][slope], LOWEST_BIN, HIGHEST_BIN + 1);
            if (worths[lastColumn][slope][bin] == best) {
                return new Ridge(takeBack(lastColumn, slope, bin), best);
            }
        }
        return new Ridge(new Track(List.of()), 0);
    }

    /**
     * Fills a column's worths and returns the greatest. Each loop has one index for all its arrays, so that Java gives it
     * to the processor's vector units.
     */
    private float extend(int column) {
        Arrays.fill(greatest, 0);
        for (int slope = 0; slope < SLOPES; slope++) {
            float[] row = worths[column][slope];
            int step = slope - STEEPEST;
            if (column == 0) {
                Arrays.fill(row, 0);
            } else {
                float[][] before = worths[column - 1];
                reach(before[slope], before[Math.max(0, slope - 1)], before[Math.min(SLOPES - 1, slope + 1)]);
                System.arraycopy(reached, LOWEST_BIN - step, row, LOWEST_BIN, HIGHEST_BIN - LOWEST_BIN + 1);
            }
            gather(row, gains[column], SLOPE_COST * Math.abs(step));
        }
        return greatest[Series.indexOfMax(greatest, LOWEST_BIN, HIGHEST_BIN + 1)];
    }

    private void reach(float[] straight, float[] lower, float[] higher) {
        for (int bin = 0; bin < reached.length; bin++) {
            reached[bin] = Math.max(straight[bin], Math.max(lower[bin], higher[bin]) - BEND_COST);
        }
    }

    private void gather(float[] row, float[] gain, float cost) {
        for (int bin = 0; bin < row.length; bin++) {
            row[bin] = Math.max(0, row[bin] + gain[bin] - cost);
            greatest[bin] = Math.max(greatest[bin], row[bin]);
        }
    }

    /** Follows a path back from its end, and bars it to later ones. */
    private Track takeBack(int lastColumn, int lastSlope, int lastBin) {
        Deque<Step> points = new ArrayDeque<>();
        int slope = lastSlope;
        int bin = lastBin;
        for (int column = lastColumn; column >= 0 && worths[column][slope][bin] > 0; column--) {
            points.addFirst(new Step(
                    new Track.Point(contrast.micros(column), bin * ToneContrast.HZ_PER_BIN), gains[column][bin]));
            Arrays.fill(gains[column], bin - TONE_REACH_BINS, bin + TONE_REACH_BINS + 1, BARRED);
            firstChanged = column;
            bin -= slope - STEEPEST;
            slope = column == 0 ? slope : slopeBefore(worths[column - 1], slope, bin);
        }
        return trimmed(List.copyOf(points));
    }

    /** A path runs on through noise for as long as it gains anything. The tone is the stretch that gains well. */
    private static Track trimmed(List<Step> path) {
        double toll =
                TRIM_SHARE * path.stream().mapToDouble(Step::gain).average().orElse(0);
        List<Step> best = path;
        double bestSum = 0;
        double sum = 0;
        for (int from = 0, to = 1; to <= path.size(); to++) {
            sum += path.get(to - 1).gain() - toll;
            if (sum > bestSum) {
                bestSum = sum;
                best = path.subList(from, to);
            } else if (sum <= 0) {
                sum = 0;
                from = to;
            }
        }
        return thinned(best);
    }

    /** A point every 16 ms draws the same line, and hours of wheezes then take half the memory. */
    private static Track thinned(List<Step> path) {
        return new Track(IntStream.range(0, path.size())
                .filter(i -> i % 2 == 0 || i == path.size() - 1)
                .mapToObj(i -> path.get(i).point())
                .toList());
    }

    private static int slopeBefore(float[][] before, int slope, int bin) {
        return Stream.of(slope, Math.max(0, slope - 1), Math.min(SLOPES - 1, slope + 1))
                .max(Comparator.comparingDouble(other -> before[other][bin] - (other == slope ? 0 : BEND_COST)))
                .orElseThrow();
    }
}
