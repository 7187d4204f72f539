package org.auscult.render.timeline;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.Pen;
import org.auscult.render.Scale;
import org.auscult.render.Surface;
import org.auscult.sound.Series;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of sound reduced to pixels by its extremes, so that a 5 ms crackle survives zooming out. The arrays are
 * never changed once they are here.
 *
 * @param startMicros the time of the first value
 * @param traced whether the values are single samples, and so both arrays the same
 * @param fullHeight the amplitude to draw at full height; null to fit it to the values
 */
public record Waveform(
        double startMicros,
        double stepMicros,
        float[] lows,
        float[] highs,
        boolean traced,
        @Nullable Double fullHeight) {
    /** A few knocks on the chest piece may go off the scale rather than flatten the breathing. */
    private static final double USUAL_SHARE = 0.98;

    /** A view shorter than this is for looking at crackles, whose peaks must all fit. */
    private static final double CLOSE_MICROS = 2.5e6;

    private static final double HEADROOM = 1.8;

    /** Half a step of 16 bits. */
    private static final double LEAST_PEAK = 1.0 / (1 << 16);

    private static final double STEPS_PER_DOUBLING = 3;
    private static final double DOTTED_PIXELS = 7;
    private static final double DOT_RADIUS = 2;
    private static final double LEAST_THICKNESS = 0.8;

    public Waveform(double startMicros, double stepMicros, float[] lows, float[] highs, boolean traced) {
        this(startMicros, stepMicros, lows, highs, traced, null);
    }

    public Waveform withFullHeight(double amplitude) {
        return new Waveform(startMicros, stepMicros, lows, highs, traced, amplitude);
    }

    /** The amplitude to draw at full height. It moves in steps, so that it mostly holds still during a pan. */
    double fittingAmplitude() {
        if (fullHeight != null) {
            return fullHeight;
        }
        float[] peaks = new float[lows.length + 1];
        for (int index = 0; index < lows.length; index++) {
            peaks[index] = Math.max(-lows[index], highs[index]);
        }
        double peak = peaks[Series.indexOfMax(peaks, 0, peaks.length)];
        double usual = Series.select(peaks, (int) (USUAL_SHARE * (peaks.length - 1)));
        boolean close = traced || lows.length * stepMicros < CLOSE_MICROS;
        double wanted = Math.max(LEAST_PEAK, close || usual < LEAST_PEAK ? peak : Math.min(peak, HEADROOM * usual));
        return Math.pow(2, Math.ceil(STEPS_PER_DOUBLING * Math.log(wanted) / Math.log(2)) / STEPS_PER_DOUBLING);
    }

    /** A scale on which every value fits, wherever the baseline has drifted to. */
    Scale wholeRange(Area area) {
        DoubleSummaryStatistics values = IntStream.range(0, lows.length)
                .mapToObj(index -> DoubleStream.of(lows[index], highs[index]))
                .flatMapToDouble(pair -> pair)
                .summaryStatistics();
        return lows.length == 0
                ? Scale.up(area, -1, 1)
                : Scale.up(area, values.getMin() - LEAST_PEAK, values.getMax() + LEAST_PEAK);
    }

    void draw(Surface surface, TimeAxis time, Scale amplitude, Colour colour) {
        int from = index(Math.floor((time.span().startMicros() - startMicros) / stepMicros));
        int count = index(Math.ceil((time.span().endMicros() - startMicros) / stepMicros) + 1) - from;
        double[] xs = new double[count];
        double[] tops = new double[count];
        for (int point = 0; point < count; point++) {
            xs[point] = time.x(startMicros + (from + point) * stepMicros);
            tops[point] = amplitude.pixel(highs[from + point]);
        }
        if (traced) {
            surface.trace(xs, tops, Pen.solid(colour, 1.2));
            for (int point = 0; stepMicros / time.microsPerPixel() >= DOTTED_PIXELS && point < count; point++) {
                surface.disc(xs[point], tops[point], DOT_RADIUS, colour);
            }
            return;
        }
        double[] bottoms = new double[count];
        for (int point = 0; point < count; point++) {
            tops[point] -= LEAST_THICKNESS / 2;
            bottoms[point] = amplitude.pixel(lows[from + point]) + LEAST_THICKNESS / 2;
        }
        surface.fillBetween(xs, tops, bottoms, colour);
    }

    private int index(double position) {
        return (int) Math.max(0, Math.min(lows.length, position));
    }
}
