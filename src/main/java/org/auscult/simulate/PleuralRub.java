package org.auscult.simulate;

import java.util.List;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Span;

/**
 * The creak of pleural surfaces that stick and slip: a dense train of low bursts, in both phases alike.
 *
 * @param gain the bursts' peak, in standard deviations of the base
 */
public record PleuralRub(double gain) implements AddedSound {
    private static final long BURST_MICROS = 22_000;
    private static final double SLIP_INTERVAL_MICROS = 24_000;
    private static final double TURNS_PER_BURST = 4.5;
    private static final double DAMPING = 4;

    @Override
    public List<Finding> addTo(Mix mix) {
        double peak = gain * mix.levelIn(mix.extent());
        return Timing.BOTH_PHASES.windowsIn(mix).stream()
                .map(window -> creak(mix, Timing.part(window, 0.15, 0.8), peak))
                .toList();
    }

    private static Finding creak(Mix mix, Span span, double peak) {
        Chance chance = mix.chance();
        long slip = span.startMicros();
        while (slip + BURST_MICROS <= span.endMicros()) {
            double height = chance.around(peak, 0.5);
            double turns = chance.around(TURNS_PER_BURST, 0.3);
            mix.add(
                    new Span(slip, slip + BURST_MICROS),
                    place -> height * Math.exp(-DAMPING * place) * Math.sin(2 * Math.PI * turns * place));
            slip += Math.round(chance.around(SLIP_INTERVAL_MICROS, 0.5));
        }
        return Finding.event(Label.PLEURAL_RUB, span);
    }
}
