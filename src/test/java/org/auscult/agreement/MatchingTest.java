package org.auscult.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.auscult.model.Span;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private static List<Span> instants(long... micros) {
        return Arrays.stream(micros).mapToObj(Span::at).toList();
    }

    @Test
    void theNearestPartnerIsGivenUpWhenThatMakesAnotherPair() {
        Matching matching = Matching.of(instants(10, 20), instants(19, 29), new MatchRule.Onset(9));
        assertThat(matching.pairs()).containsExactly(new Matching.Pair(0, 0), new Matching.Pair(1, 1));
    }

    @Test
    void ofTwoPossiblePartnersTheNearerIsTaken() {
        Matching matching = Matching.of(
                List.of(new Span(100, 200)), List.of(new Span(0, 400), new Span(110, 205)), MatchRule.HALF_OVERLAP);
        assertThat(matching.pairs()).containsExactly(new Matching.Pair(0, 1));
        assertThat(matching.onlySecond()).containsExactly(0);
    }

    @Test
    void instantsMatchInsideASpanOrNearEachOther() {
        assertThat(MatchRule.HALF_OVERLAP.matches(Span.at(5), new Span(0, 9))).isTrue();
        assertThat(MatchRule.HALF_OVERLAP.matches(Span.at(0), Span.at(10_000))).isTrue();
        assertThat(MatchRule.HALF_OVERLAP.matches(Span.at(0), Span.at(10_001))).isFalse();
        assertThat(MatchRule.HALF_OVERLAP.matches(new Span(0, 10), new Span(6, 20)))
                .isFalse();
    }

    @Test
    void aChainOfAHundredThousandEventsIsMatchedWhole() {
        List<Span> first =
                LongStream.range(0, 100_000).mapToObj(n -> Span.at(10 * n)).toList();
        List<Span> second = first.stream().map(span -> span.shifted(9)).toList();
        assertThat(Matching.of(first, second, new MatchRule.Onset(9)).pairs()).hasSize(100_000);
    }

    @Property(seed = "11", tries = 300)
    void theMatchingIsAsLargeAsAnExhaustiveSearchFindsAndTheSameFromBothSides(
            @ForAll long seed, @ForAll boolean byOnset) {
        Random random = new Random(seed);
        MatchRule rule = byOnset ? new MatchRule.Onset(6) : new MatchRule.Overlap(0.5, 3);
        List<Span> first = spans(random);
        List<Span> second = spans(random);
        List<Matching.Pair> pairs = Matching.of(first, second, rule).pairs();
        assertThat(pairs).hasSize(largest(first, second, rule, 0, 0));
        assertThat(pairs).allMatch(pair -> rule.matches(first.get(pair.first()), second.get(pair.second())));
        assertThat(pairs).extracting(Matching.Pair::second).doesNotHaveDuplicates();
        assertThat(Matching.of(second, first, rule).pairs().stream()
                        .map(pair -> List.of(first.get(pair.second()), second.get(pair.first()))))
                .containsExactlyInAnyOrderElementsOf(pairs.stream()
                        .map(pair -> List.of(first.get(pair.first()), second.get(pair.second())))
                        .toList());
    }

    private static List<Span> spans(Random random) {
        return random.ints(random.nextInt(8), 0, 40)
                .mapToObj(start -> new Span(start, start + random.nextInt(12)))
                .toList();
    }

    private static int largest(List<Span> first, List<Span> second, MatchRule rule, int place, int taken) {
        if (place == first.size()) {
            return 0;
        }
        int best = largest(first, second, rule, place + 1, taken);
        for (int other = 0; other < second.size(); other++) {
            if ((taken >> other & 1) == 0 && rule.matches(first.get(place), second.get(other))) {
                best = Math.max(best, 1 + largest(first, second, rule, place + 1, taken | 1 << other));
            }
        }
        return best;
    }
}
