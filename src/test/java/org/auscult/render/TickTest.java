package org.auscult.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class TickTest {
    private static List<String> labels(List<Tick> ticks) {
        return ticks.stream().map(Tick::label).toList();
    }

    @Test
    void timeIsInSecondsWithinTheFirstMinuteAndOnAClockAfterIt() {
        assertThat(labels(Tick.alongTime(new Scale(2.1, 2.4, 0, 300, false), 80)))
                .containsExactly("2.1", "2.2", "2.3", "2.4");
        assertThat(labels(Tick.alongTime(new Scale(0, 3600, 0, 200, false), 80)))
                .containsExactly("0:00", "30:00", "1:00:00");
        assertThat(Tick.clock(119.9996, 3)).isEqualTo("2:00.000");
    }

    @Test
    void aLogarithmicAxisCountsInOnesTwosAndFives() {
        assertThat(labels(Tick.along(new Scale(50, 2000, 0, 400, true), 30)))
                .containsExactly("50", "100", "200", "500", "1000", "2000");
    }

    @Property(seed = "7", tries = 300)
    void ticksLieOnTheAxisKeepTheirDistanceAndDiffer(
            @ForAll @LongRange(max = 30_000_000_000L) long startMicros,
            @ForAll @LongRange(min = 2_000, max = 30_000_000_000L) long lengthMicros) {
        Scale scale = new Scale(startMicros / 1e6, (startMicros + lengthMicros) / 1e6, 0, 700, false);
        List<Tick> ticks = Tick.alongTime(scale, 80);
        assertThat(labels(ticks)).hasSizeBetween(2, 9).doesNotHaveDuplicates();
        assertThat(ticks)
                .allSatisfy(tick -> assertThat(scale.pixel(tick.value())).isBetween(-0.01, 700.01));
    }
}
