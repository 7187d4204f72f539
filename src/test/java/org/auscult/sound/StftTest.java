package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StftTest {
    @ParameterizedTest
    @EnumSource(Taper.class)
    void aFullScaleToneReadsZeroDecibelsInItsBin(Taper taper) {
        Stft stft = new Stft(taper, 256, 1024);
        float[] power = new float[stft.bins()];

        stft.power(Signals.tone(500, 1, 1, 8000).samples(), 4000, power);

        assertThat(Stft.decibels(power[(int) (500 / stft.hzPerBin(8000))])).isCloseTo(0, within(0.01f));
        assertThat(Stft.decibels(power[400])).isLessThan(-40);
    }

    @Test
    void aClickIsLoudestInTheColumnAtItsOwnTime() {
        float[] click = new float[1000];
        click[320] = 1;

        float[][] columns = new Stft(Taper.HANN, 128, 128).columns(click, 16);

        assertThat(columns.length).isEqualTo(63);
        assertThat(columns[20][10]).isGreaterThan(columns[19][10]);
        assertThat(columns[19][10]).isCloseTo(columns[21][10], within(1e-8f));
    }
}
