package org.auscult.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Span;
import org.junit.jupiter.api.Test;

class ReshapingTest {
    private static final Span EXTENT = Span.ofSeconds(0, 10);
    private static final Crackle PLACED =
            new Crackle(3_000_000, List.of(3_001_000L, 3_002_000L, 3_004_000L, 3_006_000L));
    private static final Finding RUN =
            Finding.event(Label.CRACKLE, Span.ofSeconds(2, 4)).withCrackles(List.of(Crackle.at(2_500_000), PLACED));

    @Property(seed = "3", tries = 300)
    void anyDragLeavesAFindingInOrderAndInsideTheSound(
            @ForAll @LongRange(max = 10_000_000) long micros, @ForAll @IntRange(max = 3) int crossing) {
        for (Finding edited : List.of(
                Reshaping.withStart(RUN, micros),
                Reshaping.withEnd(RUN, micros, EXTENT),
                Reshaping.shifted(RUN, 2 * micros - EXTENT.endMicros(), EXTENT),
                Reshaping.withOnset(RUN, PLACED, micros),
                Reshaping.withCrackle(RUN, Crackle.at(micros)),
                Reshaping.withCrossing(RUN, PLACED, crossing, micros))) {
            assertThat(EXTENT.contains(edited.span()) && !edited.span().isInstant())
                    .isTrue();
            assertThat(edited.crackles().stream().map(Crackle::onsetMicros).toList())
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .allMatch(edited.span()::contains);
            edited.crackles().forEach(crackle -> assertThat(crackle.crossingsMicros())
                    .isSorted()
                    .allMatch(end -> end > crackle.onsetMicros()));
        }
    }

    @Test
    void aLoneCrackleStaysAnInstantWhenItIsMoved() {
        Finding lone = Finding.event(Label.CRACKLE, Span.at(1_000_000));
        assertThat(Reshaping.withOnset(lone, Crackle.at(1_000_000), 1_200_000).span())
                .isEqualTo(Span.at(1_200_000));
    }
}
