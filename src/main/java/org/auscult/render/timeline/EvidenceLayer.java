package org.auscult.render.timeline;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.Evidence;
import org.auscult.render.Area;
import org.auscult.render.Axes;
import org.auscult.render.Colour;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Scale;
import org.auscult.render.Surface;
import org.auscult.render.Tick;

/** One detector's curve against its threshold. */
public final class EvidenceLayer {
    private static final double MARGIN = 3;
    private static final double ABOVE_OPACITY = 0.22;

    /** A few huge values go off the scale, rather than pressing the threshold onto the floor. */
    private static final double MOST_THRESHOLDS = 4;

    private final Evidence evidence;
    private final double least;
    private final double most;

    public EvidenceLayer(Evidence evidence) {
        this.evidence = evidence;
        DoubleSummaryStatistics values = IntStream.range(0, evidence.values().length)
                .mapToDouble(index -> evidence.values()[index])
                .filter(Double::isFinite)
                .summaryStatistics();
        Double threshold = evidence.threshold();
        values.accept(threshold == null ? 0 : threshold);
        least = Math.min(0, values.getMin());
        double top = threshold != null && threshold > least
                ? Math.min(values.getMax(), least + MOST_THRESHOLDS * (threshold - least))
                : values.getMax();
        most = top > least ? top : least + 1;
    }

    public String name() {
        return evidence.name();
    }

    /** The value at this time in words, for the read-out. */
    public String describe(long micros) {
        long index = Math.round((micros - evidence.startMicros()) / evidence.stepMicros());
        return index >= 0 && index < evidence.values().length && Float.isFinite(evidence.values()[(int) index])
                ? name() + " " + Tick.number(evidence.values()[(int) index])
                : name();
    }

    void draw(Surface surface, TimeAxis time, Palette palette) {
        Area area = time.area();
        Scale scale = Scale.up(area.inset(0, MARGIN), least, most);
        Double threshold = evidence.threshold();
        int from = index(time.span().startMicros(), 0);
        int to = index(time.span().endMicros(), 2);
        int stride = (int) Math.max(1, time.microsPerPixel() / evidence.stepMicros());
        int first = from - from % stride;
        double[] xs = new double[(to - first + stride - 1) / stride];
        double[] ys = new double[xs.length];
        for (int point = 0; point < xs.length; point++) {
            int start = first + point * stride;
            xs[point] = time.x(evidence.startMicros() + (start + (stride - 1) / 2.0) * evidence.stepMicros());
            ys[point] = Math.max(area.top() - MARGIN, scale.pixel(highest(start, Math.min(to, start + stride))));
        }
        surface.fill(area, palette.panel());
        surface.clipped(area, () -> {
            if (threshold != null) {
                double y = scale.pixel(threshold);
                shadeAbove(surface, xs, ys, y, palette.accent().withOpacity(ABOVE_OPACITY));
                surface.line(area.left(), y, area.right(), y, Pen.dashed(palette.alert(), 1));
            }
            surface.trace(xs, ys, Pen.solid(palette.accent(), 1));
        });
        String title = name() + (threshold == null ? "" : "; dashed: threshold");
        // At the foot, where it hides neither the threshold nor the peaks that pass it.
        Tag.quiet(palette).draw(surface, title, area.left(), area.bottom() - Tag.HEIGHT, area);
        List<Tick> ticks = (threshold == null ? Stream.of(least, most) : Stream.of(threshold))
                .map(value -> new Tick(value, Tick.number(value)))
                .toList();
        Axes.left(surface, area, area, scale, ticks, palette);
    }

    private static void shadeAbove(Surface surface, double[] xs, double[] ys, double level, Colour colour) {
        double[] floor = new double[xs.length];
        Arrays.fill(floor, level);
        surface.fillBetween(xs, Arrays.stream(ys).map(y -> Math.min(y, level)).toArray(), floor, colour);
    }

    private double highest(int from, int to) {
        float[] values = evidence.values();
        double highest = least;
        for (int index = from; index < to; index++) {
            highest = values[index] > highest ? values[index] : highest;
        }
        return highest;
    }

    private int index(long micros, int after) {
        double position = Math.floor((micros - evidence.startMicros()) / evidence.stepMicros()) + after;
        return (int) Math.max(0, Math.min(evidence.values().length, position));
    }
}
