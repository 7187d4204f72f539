package org.auscult.detect.crackle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.auscult.detect.Detector;
import org.auscult.detect.Sounds;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.simulate.Artefacts;
import org.auscult.simulate.Breathing;
import org.auscult.simulate.CrackleScenario;
import org.auscult.simulate.CrackleShape;
import org.auscult.simulate.Crackles;
import org.auscult.simulate.Simulation;
import org.auscult.simulate.Timing;
import org.auscult.sound.Clip;
import org.auscult.sound.Fir;
import org.auscult.sound.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrackleDetectorsTest {
    private final Detector transients = new Transients();

    @Test
    void transientsTimesFineAndCoarseCracklesBetterThanBothPublishedMethods() {
        for (CrackleShape shape : List.of(CrackleShape.FINE, CrackleShape.COARSE)) {
            Simulation simulation = Sounds.crackling(shape, 3.5);

            assertThat(Sounds.crackleAccuracy(transients, simulation))
                    .isGreaterThan(0.75)
                    .isGreaterThan(Sounds.crackleAccuracy(new Tvar(), simulation))
                    .isGreaterThan(Sounds.crackleAccuracy(new Fdav(), simulation));
        }
    }

    @Test
    void transientsPartsTheCracklesOfADenseRun() {
        Simulation dense = Sounds.breathing(4).plus(CrackleScenario.values()[1].at(3.5));

        assertThat(Sounds.crackleAccuracy(transients, dense)).isGreaterThan(0.8);
    }

    @Test
    void tvarTimesCracklesUnderItsPapersProtocol() {
        Clip breath = Sounds.breathing(2).sound();
        Clip filtered =
                new Clip(Fir.bandPass(500, breath.sampleRate(), 75, 1000).apply(breath.samples()), breath.sampleRate());
        Simulation simulation = Simulation.over(filtered, List.of(), 1)
                .plus(Crackles.of(CrackleShape.FINE, Timing.EVERY_SECOND, 3, 3.5));

        assertThat(Sounds.crackleAccuracy(new Tvar().with(Map.of("prefilter", "false")), simulation))
                .isGreaterThan(0.9);
    }

    @Test
    void fdavTimesLoudCrackles() {
        assertThat(Sounds.crackleAccuracy(new Fdav(), Sounds.crackling(CrackleShape.COARSE, 10)))
                .isGreaterThan(0.6);
    }

    @Test
    void loudHeartSoundsAreNoCrackles() {
        assertThat(Sounds.found(
                        transients,
                        Breathing.ADULT
                                .withBackground(0.7, 0.003)
                                .synthesise(14, 5)
                                .sound()))
                .isEmpty();
    }

    @Test
    void knocksAreNoCrackles() {
        Simulation knocked = Sounds.breathing(6).plus(new Artefacts(Artefacts.Kind.KNOCK, 12, 15));

        assertThat(Sounds.found(transients, knocked.sound())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 200, 450})
    void aTapThatRingsIsNoCrackle(double ringHz) {
        Clip breath = Sounds.breathing(7).sound();
        float[] samples = breath.samples().clone();
        double level = Series.deviation(samples, 0, samples.length);
        int rate = breath.sampleRate();
        for (int i = rate; i < samples.length; i++) {
            double seconds = (double) (i % rate) / rate;
            samples[i] += (float) (20 * level * Math.exp(-seconds / 0.02) * Math.cos(2 * Math.PI * ringHz * seconds));
        }

        assertThat(Sounds.found(transients, new Clip(samples, rate))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3})
    void clippingMakesNoCrackles(double limitInDeviations) {
        Clip breath = Sounds.breathing(8).sound();
        double limit = limitInDeviations * Series.deviation(breath.samples(), 0, breath.samples().length);

        assertThat(Sounds.found(
                        transients, Sounds.changed(breath, sample -> Math.max(-limit, Math.min(limit, sample)))))
                .isEmpty();
    }

    @Test
    void closeCracklesMakeOneRunAndAStrayOneNone() {
        List<Proposal> singles = LongStream.of(100_000, 150_000, 300_000, 900_000)
                .mapToObj(onset -> Proposal.of(
                        Finding.event(Label.CRACKLE, Span.at(onset)).withCrackles(List.of(Crackle.at(onset))), 0.8))
                .toList();

        assertThat(CrackleRuns.join(singles, 2, 2_000_000)).singleElement().satisfies(run -> {
            assertThat(run.finding().span()).isEqualTo(new Span(100_000, 320_000));
            assertThat(run.finding().crackles())
                    .extracting(Crackle::onsetMicros)
                    .containsExactly(100_000L, 150_000L, 300_000L);
        });
    }
}
