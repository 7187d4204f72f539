package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FilterTest {
    private static final int RATE = 8000;

    static Stream<UnaryOperator<float[]>> bandPasses() {
        return Stream.of(ZeroPhase.bandPass(4, RATE, 100, 1000)::apply, Fir.bandPass(500, RATE, 100, 1000)::apply);
    }

    @ParameterizedTest
    @MethodSource("bandPasses")
    void aToneInTheBandIsNeitherDelayedNorChanged(UnaryOperator<float[]> filter) {
        float[] tone = Signals.tone(330, 1, 2, RATE).samples();

        assertThat(Signals.largestDifference(filter.apply(tone), tone)).isLessThan(0.005);
    }

    @ParameterizedTest
    @MethodSource("bandPasses")
    void theEdgesAreSixDecibelsDownAndTheRestIsRemoved(UnaryOperator<float[]> filter) {
        assertThat(Signals.peak(filter.apply(Signals.tone(100, 1, 2, RATE).samples())))
                .isCloseTo(0.5, within(0.01));
        assertThat(Signals.peak(filter.apply(Signals.tone(1000, 1, 2, RATE).samples())))
                .isCloseTo(0.5, within(0.01));
        assertThat(Signals.peak(filter.apply(Signals.tone(30, 1, 2, RATE).samples())))
                .isLessThan(0.005);
        assertThat(Signals.peak(filter.apply(Signals.tone(2500, 1, 2, RATE).samples())))
                .isLessThan(0.005);
    }

    @ParameterizedTest
    @MethodSource("bandPasses")
    void emptyAndSingleSampleSoundsKeepTheirLength(UnaryOperator<float[]> filter) {
        assertThat(filter.apply(new float[0])).isEmpty();
        assertThat(filter.apply(new float[] {1})).hasSize(1);
    }

    @Test
    void anOffsetMakesNoClickAtTheEnds() {
        float[] offset = new float[500];
        Arrays.fill(offset, 0.5f);

        assertThat(ZeroPhase.highPass(2, RATE, 80).apply(offset)).containsExactly(new float[500], within(1e-4f));
        assertThat(ZeroPhase.lowPass(2, RATE, 80).apply(offset)).containsExactly(offset, within(1e-4f));
    }
}
