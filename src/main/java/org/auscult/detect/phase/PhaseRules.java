package org.auscult.detect.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.auscult.detect.Method;
import org.auscult.sound.Series;

/** The rules that turn the peaks and valleys of an envelope into breaths (Pal and Barney, section 2.5). */
final class PhaseRules {
    private final float[] envelope;
    private final NavigableSet<Integer> peaks = new TreeSet<>();
    private final NavigableSet<Integer> lowValleys = new TreeSet<>();

    /** Rules (i) and (ii). */
    PhaseRules(float[] envelope, double peakLevel, double valleyLevel) {
        this.envelope = envelope;
        for (int i = 1; i < envelope.length - 1; i++) {
            if (envelope[i] > peakLevel && envelope[i] > envelope[i - 1] && envelope[i] >= envelope[i + 1]) {
                peaks.add(i);
            } else if (envelope[i] < valleyLevel && envelope[i] < envelope[i - 1] && envelope[i] <= envelope[i + 1]) {
                lowValleys.add(i);
            }
        }
    }

    /** All times are in steps of the envelope. */
    List<Breath> breaths(double peakToValley, double valleyToValley, double period) {
        List<Integer> valleys = valleys(peakToValley, valleyToValley);
        float[] heights = new float[Math.max(0, valleys.size() - 1)];
        float[] tops = new float[heights.length];
        int count = 0;
        for (int i = 0; i < heights.length; i++) {
            heights[i] = highestPeak(valleys.get(i), valleys.get(i + 1));
            if (heights[i] > 0) {
                tops[count++] = heights[i];
            }
        }
        double threshold = Series.mean(tops, 0, count) / 2 + Series.deviation(tops, 0, count);
        List<Breath> breaths = new ArrayList<>();
        int i = 0;
        while (i < heights.length) {
            if (heights[i] <= threshold) {
                i++;
                continue;
            }
            int next = i + 2;
            while (next < heights.length && heights[next] <= threshold) {
                next++;
            }
            breaths.add(new Breath(
                    valleys.get(i),
                    valleys.get(i + 1),
                    valleys.get(Math.min(next, heights.length)),
                    Method.score(heights[i], threshold)));
            i = next;
        }
        return breaths;
    }

    /** Rules (iii) to (v). */
    private List<Integer> valleys(double peakToValley, double valleyToValley) {
        NavigableSet<Integer> beside = new TreeSet<>();
        for (int peak : peaks) {
            beside.add(Objects.requireNonNullElse(lowValleys.lower(peak), 0));
            beside.add(Objects.requireNonNullElse(lowValleys.higher(peak), envelope.length));
        }
        List<Integer> kept = new ArrayList<>();
        for (int valley : beside) {
            boolean nearPeak = peaks.stream().anyMatch(peak -> Math.abs(peak - valley) < peakToValley);
            if (!nearPeak && (kept.isEmpty() || valley - kept.get(kept.size() - 1) >= valleyToValley)) {
                kept.add(valley);
            }
        }
        return kept;
    }

    /** Rule (vi); 0 where there is no peak. */
    private float highestPeak(int from, int to) {
        return (float) peaks.subSet(from, to).stream()
                .mapToDouble(peak -> envelope[peak])
                .max()
                .orElse(0);
    }
}
