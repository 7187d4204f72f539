package org.auscult.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SplicingTest {
    private static Annotation drawn(Finding finding) {
        return Annotation.of(finding, Origin.DRAWN).withId(7);
    }

    @Property(seed = "5")
    void mergingTheTwoPartsOfASplitGivesBackTheWhole(
            @ForAll Set<@LongRange(min = 100, max = 120) Long> onsets,
            @ForAll @LongRange(min = 101, max = 119) long cut) {
        Annotation whole = drawn(Finding.event(Label.CRACKLE_FINE, new Span(100, 120))
                        .withBand(new Band(100, 900))
                        .withCrackles(onsets.stream().sorted().map(Crackle::at).toList()))
                .withNote("late")
                .withConfidence(Confidence.PROBABLE);
        List<Annotation> parts = Splicing.split(whole, cut);
        assertThat(parts).extracting(Annotation::span).containsExactly(new Span(100, cut), new Span(cut, 120));
        assertThat(parts.stream()
                        .mapToInt(part -> part.finding().crackles().size())
                        .sum())
                .isEqualTo(onsets.size());
        assertThat(Splicing.merge(parts)).isEqualTo(whole);
    }

    @Test
    void cracklesMarkedAsInstantsMergeIntoARunThatHoldsThem() {
        Annotation run = Splicing.merge(List.of(
                drawn(Finding.event(Label.CRACKLE, Span.at(10))).withNote("a"),
                drawn(Finding.event(Label.CRACKLE, Span.at(30))).withNote("b")));
        assertThat(run.finding())
                .isEqualTo(Finding.event(Label.CRACKLE, new Span(10, 30))
                        .withCrackles(List.of(Crackle.at(10), Crackle.at(30))));
        assertThat(run.note()).isEqualTo("a; b");
    }

    @Test
    void aCutOutsideOrAMergeAcrossFamiliesIsRefused() {
        Annotation wheeze = drawn(Finding.event(Label.WHEEZE, new Span(10, 30)));
        assertThatThrownBy(() -> Splicing.split(wheeze, 30)).isInstanceOf(Problem.class);
        assertThatThrownBy(() -> Splicing.merge(List.of(wheeze, drawn(Finding.event(Label.COUGH, new Span(10, 30))))))
                .isInstanceOf(Problem.class);
    }
}
