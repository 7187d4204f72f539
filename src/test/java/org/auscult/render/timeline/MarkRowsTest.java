package org.auscult.render.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Span;
import org.auscult.model.Taxonomy;
import org.junit.jupiter.api.Test;

class MarkRowsTest {
    private static final Lane LANE = Lane.of(Family.CONTINUOUS);

    private static MarkRows rows(List<Span> spans) {
        return new MarkRows(
                List.of(LANE),
                IntStream.range(0, spans.size())
                        .mapToObj(place -> Mark.of(
                                "m" + place,
                                Finding.event(Label.WHEEZE, spans.get(place)),
                                MarkKind.ANNOTATION,
                                Taxonomy.STANDARD))
                        .toList());
    }

    @Provide
    Arbitrary<List<Span>> spans() {
        Arbitrary<Long> time = Arbitraries.longs().between(0, 30);
        return Combinators.combine(time, time)
                .as(Span::between)
                .list()
                .ofMinSize(1)
                .ofMaxSize(25);
    }

    @Property(seed = "11", tries = 200)
    void noMarkHidesAnotherAndEachInViewIsFound(@ForAll("spans") List<Span> spans) {
        MarkRows rows = rows(spans);
        for (List<Mark> row : rows.of(LANE)) {
            for (int next = 1; next < row.size(); next++) {
                Span before = row.get(next - 1).span();
                Span after = row.get(next).span();
                assertThat(before.overlapMicros(after)).isZero();
                assertThat(before.contains(after) || after.contains(before)).isFalse();
            }
        }
        Span view = spans.get(0);
        assertThat(rows.within(view).stream().map(Mark::span))
                .containsExactlyInAnyOrderElementsOf(
                        spans.stream().filter(view::touches).toList());
    }

    @Test
    void breathsThatMeetShareARow() {
        assertThat(rows(List.of(new Span(0, 5), new Span(5, 9))).of(LANE)).hasSize(1);
    }
}
