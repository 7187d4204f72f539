package org.auscult.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.sound.Clip;
import org.junit.jupiter.api.Test;

class GoldCasesTest {
    /** Each sample is its own time in hundreds of seconds, so a cut tells where it was made. */
    private static final Clip RAMP = ramp();

    private static Clip ramp() {
        float[] samples = new float[12_000];
        IntStream.range(0, samples.length).forEach(frame -> samples[frame] = frame / 100_000f);
        return new Clip(samples, 1000);
    }

    private static GoldRecording breaths(ChestSite site, Finding... labelled) {
        return new GoldRecording(
                "P1",
                site,
                "",
                false,
                Span.ofSeconds(0, 12),
                List.of(labelled),
                Stream.of(labelled).map(Finding::span).distinct().toList(),
                false,
                RAMP::clip);
    }

    private static Finding breath(Label label, double start, double end) {
        return Finding.segment(label, Span.ofSeconds(start, end));
    }

    private final GoldRecording mixed = breaths(
            ChestSite.POSTERIOR_LEFT,
            breath(Label.NORMAL, 0, 2),
            breath(Label.WHEEZE, 2, 4),
            breath(Label.WHEEZE, 4, 6),
            breath(Label.WHEEZE, 6, 8),
            breath(Label.CRACKLE_FINE, 6, 8));

    @Test
    void aSoundToNameIsARunOfBreathsWithThatClassAlone() {
        GoldCases cases = new GoldCases(List.of(mixed));
        Specimen wheeze = cases.specimen(ExerciseKind.NAME, SoundClass.WHEEZE, new Random(1));

        assertThat(cases.classesFor(ExerciseKind.NAME)).containsExactly(SoundClass.NORMAL, SoundClass.WHEEZE);
        assertThat(wheeze.sample().sound().samples()).startsWith(0.02f).hasSize(4000);
        assertThat(wheeze.truth().findings()).containsExactly(breath(Label.WHEEZE, 0, 2), breath(Label.WHEEZE, 2, 4));
    }

    @Test
    void labelledBreathsGiveNoPhaseOrCountAndOneSiteNoPatient() {
        assertThat(Syllabus.ALL.kindsIn(new GoldCases(List.of(mixed))))
                .containsExactly(ExerciseKind.NAME, ExerciseKind.PAIR, ExerciseKind.MARK);
    }

    @Test
    void aFewCracklesOfNoStatedKindAreLeftOutAndFineOnesStayFine() {
        List<GoldRecording> gold = new ArrayList<>(Collections.nCopies(
                20, breaths(ChestSite.TRACHEA, breath(Label.CRACKLE_FINE, 0, 2), breath(Label.NORMAL, 2, 4))));
        gold.add(breaths(ChestSite.TRACHEA, breath(Label.CRACKLE, 0, 4), breath(Label.CRACKLE_FINE, 4, 8)));
        GoldCases cases = new GoldCases(gold);

        assertThat(cases.classesFor(ExerciseKind.NAME)).containsExactly(SoundClass.NORMAL, SoundClass.FINE_CRACKLES);
        assertThat(cases.classesFor(ExerciseKind.MARK))
                .as("the one stretch long enough to mark has both")
                .isEmpty();
    }

    @Test
    void cracklesAreOneClassOnceManyAreOfNoStatedKind() {
        GoldCases cases = new GoldCases(List.of(
                mixed,
                breaths(ChestSite.POSTERIOR_RIGHT, breath(Label.CRACKLE, 0, 2), breath(Label.CRACKLE_COARSE, 2, 4))));

        assertThat(cases.classesFor(ExerciseKind.NAME))
                .containsExactly(SoundClass.NORMAL, SoundClass.WHEEZE, SoundClass.CRACKLES);
        assertThat(cases.patient(SoundClass.CRACKLES, new Random(1)))
                .extracting(site -> site.truth().sound())
                .containsExactly(SoundClass.WHEEZE, SoundClass.CRACKLES);
    }

    @Test
    void goldWithPhasesAndTimedCracklesGivesThoseKindsToo() {
        List<Finding> findings = List.of(
                Finding.event(Label.INSPIRATION, Span.ofSeconds(3, 4)),
                Finding.event(Label.EXPIRATION, Span.ofSeconds(4, 6)),
                Finding.event(Label.CRACKLE_FINE, Span.ofSeconds(4.2, 4.8))
                        .withCrackles(List.of(Crackle.at(4_200_000), Crackle.at(4_700_000))));
        GoldCases cases = new GoldCases(List.of(new GoldRecording(
                "P1",
                null,
                "",
                false,
                Span.ofSeconds(0, 12),
                findings,
                List.of(Span.ofSeconds(3, 6)),
                true,
                RAMP::clip)));
        Function<ExerciseKind, Exercise> draw =
                kind -> Syllabus.of(kind).next(cases, List.of(), Instant.EPOCH, new Random(1));

        assertThat(draw.apply(ExerciseKind.PHASE).solution()).isEqualTo(Answer.choosing("expiratory"));
        assertThat(draw.apply(ExerciseKind.COUNT).solution()).isEqualTo(Answer.choosing("2"));
        assertThat(draw.apply(ExerciseKind.COUNT)
                        .truths()
                        .get(0)
                        .events()
                        .get(0)
                        .crackles())
                .containsExactly(Crackle.at(1_200_000), Crackle.at(1_700_000));
    }

    @Test
    void aSetEndsWhenItsSoundsRunOut() {
        assertThat(Syllabus.of(ExerciseKind.NAME).set(new GoldCases(List.of(mixed)), 10, new Random(1), Progress.NONE))
                .hasSize(2);
    }
}
