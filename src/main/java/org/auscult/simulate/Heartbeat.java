package org.auscult.simulate;

import java.util.List;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Span;

/**
 * First and second heart sounds as part of the background, so they are not in the truth.
 *
 * @param level the peak of the first sound
 */
record Heartbeat(double level, double breathsPerMinute) implements AddedSound {
    private record Thump(double seconds, double pitchHz, double loudness) {}

    private static final Thump FIRST = new Thump(0.11, 48, 1);
    private static final Thump SECOND = new Thump(0.08, 68, 0.7);
    private static final double SYSTOLE_SHARE = 0.38;

    @Override
    public List<Finding> addTo(Mix mix) {
        Chance chance = mix.chance();
        // Pulse and breathing rise together: about 75 at 18 breaths a minute, 135 at an infant's 48.
        double period = 60 / chance.around(39 + 2 * breathsPerMinute, 0.08);
        double end = Micros.toSeconds(mix.extent().endMicros());
        for (double beat = chance.between(0, period); beat < end; beat += chance.around(period, 0.04)) {
            add(mix, FIRST, beat);
            add(mix, SECOND, beat + SYSTOLE_SHARE * period);
        }
        return List.of();
    }

    private void add(Mix mix, Thump thump, double start) {
        double peak = mix.chance().around(level * thump.loudness(), 0.2);
        double turns = mix.chance().around(thump.pitchHz(), 0.1) * thump.seconds();
        mix.add(
                Span.ofSeconds(start, start + thump.seconds()),
                place -> peak * Math.pow(Math.sin(Math.PI * place), 2) * Math.sin(2 * Math.PI * turns * place));
    }
}
