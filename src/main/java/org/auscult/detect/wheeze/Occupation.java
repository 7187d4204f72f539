package org.auscult.detect.wheeze;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What {@link Tftd} made of a recording's segments, as in table 1 and figure 5 of its paper.
 *
 * @param breathSegments those above the baseline, wheezes included
 * @param byHarmonics how many wheeze segments have 1, 2, 3 and 4 harmonics, the fundamental counted
 */
public record Occupation(int segments, int breathSegments, List<Integer> byHarmonics) {
    /** The paper counts the fundamental and up to three more. */
    public static final int MOST_HARMONICS = 4;

    public Occupation {
        byHarmonics = List.copyOf(byHarmonics);
    }

    public int baselineSegments() {
        return segments - breathSegments;
    }

    public int wheezeSegments() {
        return byHarmonics.stream().mapToInt(Integer::intValue).sum();
    }

    /** The wheeze's share of the breath sound; empty where no breath is heard. */
    public OptionalDouble percent() {
        return breathSegments == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(100.0 * wheezeSegments() / breathSegments);
    }
}
