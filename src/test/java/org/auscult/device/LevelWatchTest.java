package org.auscult.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;

class LevelWatchTest {
    private static final int RATE = 44_100;

    private static boolean clips(double hz, double amplitude, double ceiling) {
        float[] samples = Signals.tone(hz, amplitude, 0.5, RATE).samples();
        for (int index = 0; index < samples.length; index++) {
            samples[index] = Math.round(Math.max(-ceiling, Math.min(ceiling, samples[index])) * 32768) / 32768f;
        }
        return new LevelWatch(RATE).hear(samples, false).clipping();
    }

    @Test
    void clippingIsNoticedAtHalfScaleToo() {
        assertThat(clips(150, 0.7, 0.5)).isTrue();
    }

    @Test
    void aLoudWaveThatIsWholeIsNotTakenForClipped() {
        for (double hz : new double[] {10, 20, 150, 2000}) {
            assertThat(clips(hz, 0.41, 1)).as("%s Hz", hz).isFalse();
            assertThat(clips(hz, 0.9, 1)).as("%s Hz", hz).isFalse();
        }
    }
}
