package org.auscult.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Span;
import org.junit.jupiter.api.Test;

class MarkingTest {
    private static final Truth TWO_WHEEZES = new Truth(
            SoundClass.WHEEZE,
            List.of(
                    Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2)),
                    Finding.event(Label.WHEEZE_POLYPHONIC, Span.ofSeconds(5, 6))),
            true);

    private static final Truth LABELLED_BREATHS = new Truth(
            SoundClass.WHEEZE,
            List.of(
                    Finding.segment(Label.WHEEZE, Span.ofSeconds(0, 3)),
                    Finding.segment(Label.NORMAL, Span.ofSeconds(3, 6))),
            false);

    @Test
    void aHitAMissAndAFalseMarkScoreAHalf() {
        MarkedEvents marked = MarkedEvents.of(TWO_WHEEZES, List.of(Span.ofSeconds(1.2, 2.1), Span.ofSeconds(8, 9)));

        assertThat(marked.hits()).containsExactly(Span.ofSeconds(1.2, 2.1));
        assertThat(marked.missed()).extracting(Finding::span).containsExactly(Span.ofSeconds(5, 6));
        assertThat(marked.falseMarks()).containsExactly(Span.ofSeconds(8, 9));
        assertThat(marked.score()).isEqualTo(0.5);
    }

    @Test
    void oneMarkOverEverythingFindsNothing() {
        assertThat(MarkedEvents.of(TWO_WHEEZES, List.of(Span.ofSeconds(0, 10))).score())
                .isZero();
    }

    @Test
    void aSecondMarkOnAnEventIsFalseButNotInALabelledBreath() {
        List<Span> twice = List.of(Span.ofSeconds(1, 1.4), Span.ofSeconds(1.5, 2));

        assertThat(MarkedEvents.of(TWO_WHEEZES, twice).falseMarks()).hasSize(1);
        assertThat(MarkedEvents.of(LABELLED_BREATHS, twice).score()).isEqualTo(1);
    }

    @Test
    void aMarkCostsNothingWhereNoBreathIsLabelled() {
        MarkedEvents marked = MarkedEvents.of(LABELLED_BREATHS, List.of(Span.ofSeconds(4, 5), Span.ofSeconds(7, 8)));

        assertThat(marked.falseMarks()).containsExactly(Span.ofSeconds(4, 5));
        assertThat(marked.unjudged()).containsExactly(Span.ofSeconds(7, 8));
    }

    @Test
    void cracklesMarkedOneByOneInGoldAreFoundByOneMark() {
        Truth singles = new Truth(
                SoundClass.CRACKLES,
                Stream.of(1_000_000L, 1_100_000L, 1_200_000L)
                        .map(micros -> Finding.event(Label.CRACKLE, Span.at(micros)))
                        .toList(),
                true);

        assertThat(MarkedEvents.of(singles, List.of(Span.ofSeconds(0.9, 1.3))).score())
                .isEqualTo(1);
        assertThat(singles.crackleCount()).isEqualTo(3);
    }

    @Property(tries = 200, seed = "1")
    void everyMarkAndEveryEventIsCountedOnce(
            @ForAll @Size(max = 8) List<@IntRange(max = 799) Integer> codes, @ForAll boolean segments) {
        Truth truth = segments ? LABELLED_BREATHS : TWO_WHEEZES;
        List<Span> marks = codes.stream()
                .map(code -> Span.ofSeconds(code / 10 / 10.0, code / 10 / 10.0 + 0.1 + code % 10 / 2.0))
                .toList();

        MarkedEvents marked = MarkedEvents.of(truth, marks);

        assertThat(Stream.of(marked.hits(), marked.falseMarks(), marked.unjudged())
                        .flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(marks);
        assertThat(Stream.concat(marked.found().stream(), marked.missed().stream()))
                .containsExactlyInAnyOrderElementsOf(truth.events());
        assertThat(marked.score()).isBetween(0.0, 1.0);
    }

    @Test
    void callingEverySiteNormalEarnsAHalfHoweverFewAreNot() {
        SimulatedCases cases = new SimulatedCases();
        Exercise patient = Exercise.draw(
                cases, ExerciseKind.EXAMINE, SoundClass.PLEURAL_RUB, SoundClass.NORMAL, List.of(), new Random(1));

        Outcome outcome = Outcome.of(patient, new Answer(Collections.nCopies(6, "normal"), List.of()));

        assertThat(outcome.summary()).startsWith("5 of 6 sites");
        assertThat(outcome.score()).isEqualTo(0.5);
    }

    @Test
    void aCountThatIsOneOffEarnsAHalf() {
        Exercise exercise =
                Syllabus.of(ExerciseKind.COUNT).next(new SimulatedCases(), List.of(), Instant.EPOCH, new Random(1));
        int count = exercise.truths().get(0).events().get(0).crackles().size();

        assertThat(Stream.of(0, -1, 1, 2).map(off -> Outcome.of(exercise, Answer.choosing(String.valueOf(count + off)))
                        .score()))
                .containsExactly(1.0, 0.5, 0.5, 0.0);
    }
}
