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

    /** Without the faint peaks at both ends, which are the noise that the tone came out of. One peak always stays. */
    Tone trimmed(double faintDb) {
        int from = 0;
        int to = peaks.size();
        while (to - from > 1 && peaks.get(from).prominenceDb() < faintDb) {
            from++;
        }
        while (to - from > 1 && peaks.get(to - 1).prominenceDb() < faintDb) {
            to--;
        }
        return new Tone(peaks.subList(from, to));
    }

    double prominenceDb() {
        return peaks.stream().mapToDouble(Peak::prominenceDb).average().orElse(0);
    }

    Track track() {
        List<Track.Point> points = new ArrayList<>();
        long next = Long.MIN_VALUE;
        for (Peak peak : peaks) {
            if (peak.micros() >= next || peak.equals(last())) {
                points.add(new Track.Point(peak.micros(), Math.round(10 * peak.hz()) / 10.0));
                next = peak.micros() + TRACK_STEP_MICROS;
            }
        }
        return new Track(points);
    }
}
