package org.auscult.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Problem;
import org.auscult.model.Span;

/**
 * Crackles at random places in each window of a timing. The truth has one run a window and shape.
 *
 * @param shapes taken in equal numbers
 * @param count in each window; fewer where it is too short to keep them apart
 * @param gain the crackle's peak, in standard deviations of the base around it
 * @param variation by what share each crackle's width and gain may differ; 0 in the Reyes paper
 */
public record Crackles(List<CrackleShape> shapes, Timing timing, int count, double gain, double variation)
        implements AddedSound {
    private static final long LEVEL_REACH_MICROS = 50_000;
    private static final long LEAST_GAP_MICROS = 3_000;

    public Crackles {
        shapes = List.copyOf(shapes);
        if (shapes.isEmpty() || count < 1) {
            throw new Problem("ask for at least one crackle");
        }
        if (!(gain > 0 && gain <= 100)) {
            throw new Problem("the crackles' gain must be above 0 and at most 100, not " + gain);
        }
    }

    /** Identical crackles, as in the paper. */
    public static Crackles of(CrackleShape shape, Timing timing, int count, double gain) {
        return new Crackles(List.of(shape), timing, count, gain, 0);
    }

    /** Crackles with a patient's widths, which differ from each other. */
    public Crackles varied() {
        return new Crackles(shapes.stream().map(CrackleShape::asRecorded).toList(), timing, count, gain, 0.25);
    }

    @Override
    public List<Finding> addTo(Mix mix) {
        return timing.windowsIn(mix).stream()
                .flatMap(window -> fill(mix, window).stream())
                .toList();
    }

    private List<Finding> fill(Mix mix, Span window) {
        long longest =
                shapes.stream().mapToLong(CrackleShape::durationMicros).max().orElseThrow();
        long slot = Math.round(longest * (1 + variation)) + LEAST_GAP_MICROS;
        int fitting = (int) Math.min(count, window.durationMicros() / slot);
        double[] offsets = DoubleStream.generate(
                        () -> mix.chance().between(0, window.durationMicros() - fitting * slot))
                .limit(fitting)
                .sorted()
                .toArray();
        List<CrackleShape> order = mix.chance()
                .shuffled(IntStream.range(0, fitting)
                        .mapToObj(i -> shapes.get(i % shapes.size()))
                        .toList());
        Map<Label, List<Span>> runs = new LinkedHashMap<>();
        for (int i = 0; i < fitting; i++) {
            long onset = mix.onSample(window.startMicros() + Math.round(offsets[i]) + i * slot);
            runs.computeIfAbsent(order.get(i).label(), label -> new ArrayList<>())
                    .add(insert(mix, order.get(i), onset));
        }
        return runs.entrySet().stream()
                .map(run -> runOf(run.getKey(), run.getValue()))
                .toList();
    }

    private Span insert(Mix mix, CrackleShape shape, long onset) {
        Span span = new Span(onset, onset + Math.round(mix.chance().around(shape.durationMicros(), variation)));
        double level = mix.levelIn(new Span(onset - LEVEL_REACH_MICROS, onset + LEVEL_REACH_MICROS));
        double scale = mix.chance().around(gain, variation) * level / shape.peak();
        mix.add(span, place -> scale * shape.at(place));
        return span;
    }

    private static Finding runOf(Label label, List<Span> crackles) {
        return Finding.event(label, crackles.stream().reduce(Span::union).orElseThrow())
                .withCrackles(crackles.stream()
                        .map(crackle -> Crackle.at(crackle.startMicros()))
                        .toList());
    }
}
