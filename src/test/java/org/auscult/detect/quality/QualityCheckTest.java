package org.auscult.detect.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.auscult.detect.Sounds;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.simulate.Artefacts;
import org.auscult.sound.Clip;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QualityCheckTest {
    private final Clip breath = Sounds.breathing(1).sound();

    private static List<Concern.Kind> kinds(Sound sound) {
        return QualityCheck.of(sound, Progress.NONE).stream().map(Concern::kind).toList();
    }

    @Test
    void goodRecordingsPassAtAnyVolumeAndRate() {
        assertThat(kinds(breath)).isEmpty();
        assertThat(kinds(Sounds.changed(breath, sample -> sample / 1000))).isEmpty();
        assertThat(kinds(Sounds.atRate(44_100, breath))).isEmpty();
        assertThat(kinds(Sounds.wheezing(400.0).sound())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1})
    void clippingIsFoundAlsoAfterTheVolumeWasTurnedDown(double volume) {
        double gain = 3 / Series.peak(breath.samples(), 0, breath.samples().length);

        assertThat(kinds(Sounds.changed(breath, sample -> volume * Math.max(-1, Math.min(1, gain * sample)))))
                .contains(Concern.Kind.CLIPPING);
    }

    @Test
    void aWholeFullScaleToneIsNotClipped() {
        assertThat(kinds(Signals.tone(331, 1, 5, 44_100))).doesNotContain(Concern.Kind.CLIPPING);
    }

    @Test
    void silenceAndSteadyNoiseHoldNoBreath() {
        assertThat(kinds(new Clip(new float[40_000], 8000))).containsExactly(Concern.Kind.NO_BREATH);
        assertThat(kinds(Signals.noise(1, 0.1, 10, 8000))).containsExactly(Concern.Kind.NO_BREATH, Concern.Kind.NOISE);
    }

    @Test
    void hissAndRubbingAreNoise() {
        Random hiss = new Random(1);
        double level = 2 * Series.deviation(breath.samples(), 0, breath.samples().length);

        assertThat(kinds(Sounds.changed(breath, sample -> sample + level * hiss.nextGaussian())))
                .contains(Concern.Kind.NOISE);
        assertThat(QualityCheck.of(
                        Sounds.breathing(1)
                                .plus(new Artefacts(Artefacts.Kind.FRICTION, 10, 15))
                                .sound(),
                        Progress.NONE))
                .anyMatch(concern -> concern.reason().contains("rubbing"));
    }

    @Test
    void aShortRecordingIsToldItsLength() {
        assertThat(QualityCheck.of(breath.clip(Span.ofSeconds(0, 1.5)), Progress.NONE))
                .containsExactly(new Concern(Concern.Kind.TOO_SHORT, "too short: 1.50 s may not hold a whole breath"));
        assertThat(kinds(new Clip(new float[0], 8000))).containsExactly(Concern.Kind.TOO_SHORT);
    }
}
