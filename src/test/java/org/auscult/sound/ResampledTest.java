package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResampledTest {
    @ParameterizedTest
    @CsvSource({"8000,5512", "44100,5512", "4000,10000", "4000,48000", "44100,4000", "44101,8000", "7999,44100"})
    void aToneKeepsItsPitchLevelAndPhase(int from, int to) {
        Sound resampled = Resampled.to(to, Signals.tone(1200, 1, 1, from));

        assertThat(resampled.frames()).isEqualTo(to);
        assertThat(Signals.largestDifference(
                        resampled.read(0, to), Signals.tone(1200, 1, 1, to).samples()))
                .isLessThan(0.002);
    }

    @Test
    void whatTheNewRateCannotHoldDoesNotAlias() {
        assertThat(Signals.peak(
                        Resampled.to(4000, Signals.tone(2300, 1, 1, 44_100)).read(0, 4000)))
                .isLessThan(0.001);
    }

    @Property(seed = "7", tries = 40)
    void anyStretchReadsAsItDoesInTheWhole(
            @ForAll @IntRange(min = -300, max = 6000) int from, @ForAll @IntRange(max = 900) int count) {
        Sound resampled = Resampled.to(5512, Signals.noise(1, 0.1, 1, 8000));
        Clip whole = new Clip(resampled.read(0, 5512), 5512);

        assertThat(resampled.read(from, count)).isEqualTo(whole.read(from, count));
    }
}
