package org.auscult.detect.wheeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.detect.Sounds;
import org.auscult.model.Band;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.simulate.Simulation;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;

class WheezeSoundTest {
    private final Simulation simulation = Sounds.wheezing(400.0);
    private final Clip sound = simulation.sound();

    private static float[] all(Sound sound) {
        return sound.read(0, (int) sound.frames());
    }

    private static double energyBetween(float[] one, float[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .sum();
    }

    /** What differs from the plain breath after the removal, as a share of the added wheeze. */
    private double leftOver(List<Finding> wheezes) {
        float[] breath = simulation.base().samples();
        return energyBetween(all(WheezeSound.without(sound, wheezes)), breath) / energyBetween(sound.samples(), breath);
    }

    @Test
    void withoutItsWheezesASoundIsThePlainBreath() {
        assertThat(leftOver(Sounds.found(new Taplidou(), sound))).isLessThan(0.1);
    }

    @Test
    void aDrawnSpanIsTracedFirst() {
        List<Finding> drawn = simulation.truthOf(Family.CONTINUOUS).stream()
                .map(wheeze -> WheezeSound.traced(sound, Finding.event(Label.WHEEZE, wheeze.span())))
                .toList();

        assertThat(drawn).allMatch(wheeze -> !wheeze.tracks().isEmpty());
        assertThat(leftOver(drawn)).isLessThan(0.1);
    }

    @Test
    void aDrawnBoxKeepsItsBandAndTimeOnly() {
        Finding box = Finding.event(Label.WHEEZE, Span.ofSeconds(0.2, 1.8)).withBand(new Band(300, 500));
        Clip inside = Signals.tone(400, 0.5, 2, 8000);

        assertThat(Signals.largestDifference(all(WheezeSound.alone(inside, List.of(box))), inside.samples()))
                .isLessThan(0.01);
        assertThat(Signals.peak(all(WheezeSound.alone(Signals.tone(700, 0.5, 2, 8000), List.of(box)))))
                .isLessThan(0.001);
        assertThat(WheezeSound.alone(inside, List.of(box)).read(0, 800)).containsOnly(0);
    }

    @Test
    void anyStretchOfTheTwoPartsAddsUpToTheSound() {
        List<Finding> wheezes = Sounds.found(new Taplidou(), sound);
        int from = (int) Micros.toFrames(wheezes.get(0).span().middleMicros(), sound.sampleRate());
        float[] alone = all(WheezeSound.alone(sound, wheezes));

        float[] rest = WheezeSound.without(sound, wheezes).read(from, 777);

        for (int i = 0; i < rest.length; i++) {
            assertThat(rest[i] + alone[from + i]).isCloseTo(sound.samples()[from + i], within(1e-5f));
        }
    }
}
