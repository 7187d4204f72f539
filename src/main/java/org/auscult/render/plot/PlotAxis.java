package org.auscult.render.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.auscult.render.Scale;
import org.auscult.render.Tick;

/**
 * One side of a plot.
 *
 * @param from with {@code to}, its range; NaN fits that end to the data
 * @param categories names that stand at 0, 1, 2 and so on; empty on an axis of numbers
 */
public record PlotAxis(String title, double from, double to, boolean logarithmic, List<String> categories) {
    private static final double MARGIN = 0.04;

    public PlotAxis {
        categories = List.copyOf(categories);
    }

    /** @param title with its unit: {@code Frequency (Hz)} */
    public static PlotAxis of(String title) {
        return of(title, Double.NaN, Double.NaN);
    }

    public static PlotAxis of(String title, double from, double to) {
        return new PlotAxis(title, from, to, false, List.of());
    }

    public static PlotAxis logarithmic(String title, double from, double to) {
        return new PlotAxis(title, from, to, true, List.of());
    }

    public static PlotAxis categories(String title, List<String> names) {
        return new PlotAxis(title, -0.5, Math.max(1, names.size()) - 0.5, false, names);
    }

    boolean isCategorical() {
        return !categories.isEmpty();
    }

    /** With its open ends set a little beyond the values. An end at zero stays there. */
    PlotAxis fittedTo(DoubleStream values) {
        DoubleSummaryStatistics data = values.filter(Double::isFinite).summaryStatistics();
        double least = data.getCount() == 0 ? 0 : data.getMin();
        double most = data.getCount() == 0 ? 1 : data.getMax();
        double margin = most > least ? MARGIN * (most - least) : Math.max(1, MARGIN * Math.abs(most));
        double start = Double.isNaN(from) ? (least == 0 ? 0 : least - margin) : from;
        double end = Double.isNaN(to) ? most + margin : to;
        return new PlotAxis(title, start, end > start ? end : start + 1, logarithmic, categories);
    }

    List<Tick> ticks(Scale scale, double spacing) {
        return isCategorical()
                ? IntStream.range(0, categories.size())
                        .mapToObj(place -> new Tick(place, categories.get(place)))
                        .toList()
                : Tick.along(scale, spacing);
    }

    String describe(double value) {
        int place = (int) Math.round(value);
        if (place >= 0 && place < categories.size()) {
            return categories.get(place);
        }
        return (title.isEmpty() ? "" : title + ": ") + Tick.number(value);
    }
}
