package org.auscult.detect.wheeze;

import java.util.ArrayList;
import java.util.List;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.model.Track;

/** The peaks of successive spectra that belong together, in time order. */
record Tone(List<Peak> peaks) {
    /** Close enough to draw and to filter by, and few enough to keep for a night's recording. */
    private static final long TRACK_STEP_MICROS = 25 * Micros.PER_MILLI;

    Peak last() {
        return peaks.get(peaks.size() - 1);
    }

    Span span() {
        return new Span(peaks.get(0).micros(), last().micros());
    }

    double medianHz() {
        return peaks.stream().mapToDouble(Peak::hz).sorted().toArray()[peaks.size() / 2];
    }

    double prominenceDb() {
        return peaks.stream().mapToDouble(Peak::prominenceDb).average().orElse(0);
    }

    /** The stretch of at least this length with the highest mean prominence; the whole tone if it is shorter. */
    Tone clearest(long leastMicros) {
        Tone clearest = this;
        double highest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        int from = 0;
        for (int to = 0; to < peaks.size(); to++) {
            sum += peaks.get(to).prominenceDb();
            while (from < to && peaks.get(to).micros() - peaks.get(from + 1).micros() >= leastMicros) {
                sum -= peaks.get(from++).prominenceDb();
            }
            if (peaks.get(to).micros() - peaks.get(from).micros() >= leastMicros && sum / (to + 1 - from) > highest) {
                highest = sum / (to + 1 - from);
                clearest = new Tone(peaks.subList(from, to + 1));
            }
        }
        return clearest;
    }

    /**
     * The part around {@code core} that stands furthest over {@code faintDb} in sum. What lies beyond is the noise that
     * the tone came out of.
     */
    Tone around(Tone core, double faintDb) {
        int from = reach(peaks.indexOf(core.peaks().get(0)), -1, faintDb);
        int to = reach(peaks.indexOf(core.last()), 1, faintDb);
        return new Tone(peaks.subList(from, to + 1));
    }

    private int reach(int start, int step, double faintDb) {
        int best = start;
        double most = 0;
        double sum = 0;
        for (int i = start + step; i >= 0 && i < peaks.size(); i += step) {
            sum += peaks.get(i).prominenceDb() - faintDb;
            if (sum >= most) {
                most = sum;
                best = i;
            }
        }
        return best;
    }

    Track track() {
        List<Track.Point> points = new ArrayList<>();
        long next = Long.MIN_VALUE;
        for (Peak peak : peaks) {
            if (peak.micros() >= next || peak.equals(last())) {
                // Finer than a millisecond would be false precision.
                points.add(new Track.Point(
                        peak.micros() - peak.micros() % Micros.PER_MILLI, Math.round(10 * peak.hz()) / 10.0));
                next = peak.micros() + TRACK_STEP_MICROS;
            }
        }
        return new Track(points);
    }
}
