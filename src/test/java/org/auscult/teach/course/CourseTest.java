package org.auscult.teach.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.render.chest.ChestOutline;
import org.auscult.teach.Answer;
import org.auscult.teach.Attempt;
import org.auscult.teach.Exercise;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.Help;
import org.auscult.teach.Judgement;
import org.auscult.teach.Lesson;
import org.auscult.teach.LessonQuestion;
import org.auscult.teach.Outcome;
import org.auscult.teach.Realism;
import org.auscult.teach.SimulatedCases;
import org.auscult.teach.SoundClass;
import org.auscult.teach.Syllabus;
import org.auscult.teach.course.Milestone.Kind;
import org.junit.jupiter.api.Test;

class CourseTest {
    private static final CourseUnit FIRST = CourseUnit.ALL.get(0);
    private static final CourseUnit LAST = CourseUnit.ALL.get(CourseUnit.ALL.size() - 1);

    private final List<Milestone> done = new ArrayList<>();

    private Step after(Kind kind, String subject, double score) {
        done.add(new Milestone(Instant.EPOCH, kind, subject, score));
        return new CourseRecord(done).next().orElse(null);
    }

    private static Attempt named(SoundClass truth, SoundClass said, Realism level) {
        return new Attempt(
                Instant.EPOCH,
                ExerciseKind.NAME,
                truth,
                Help.HINTS,
                true,
                truth == said ? 1 : 0,
                List.of(truth, said),
                List.of(new Judgement(truth, said)),
                level,
                List.of());
    }

    private static List<Attempt> times(int count, SoundClass truth, SoundClass said) {
        return Collections.nCopies(count, named(truth, said, Realism.TEXTBOOK));
    }

    private static List<LessonQuestion> questions() {
        return Lesson.all().stream()
                .flatMap(lesson -> lesson.questions().stream())
                .toList();
    }

    @Test
    void theUnitsHoldEveryLessonOnceAndInOrder() {
        assertThat(CourseUnit.ALL.stream().flatMap(unit -> unit.lessons().stream()))
                .containsExactlyElementsOf(Lesson.all().stream().map(Lesson::id).toList());
    }

    @Test
    void everyCheckCanBePassedAndAsksOnlyAboutSoundsAlreadyTaught() {
        List<SoundClass> taught = new ArrayList<>();
        for (CourseUnit unit : CourseUnit.ALL.subList(0, CourseUnit.ALL.size() - 1)) {
            unit.reading().forEach(lesson -> taught.addAll(lesson.teaches()));
            PracticeSitting check = PracticeSitting.of(new Step.Check(unit), Instant.EPOCH, new Random(1));
            while (!check.isOver()) {
                PracticeSitting.Turn turn =
                        check.next(SimulatedCases::new, Realism.WARD, List.of()).get();
                Exercise exercise = turn.exercise();
                if (exercise.question().kind() != ExerciseKind.WRITTEN) {
                    assertThat(turn.level()).isEqualTo(unit.level());
                    assertThat(exercise.truths()).allMatch(truth -> taught.contains(truth.sound()));
                }
                assertThat(check.milestone(Instant.EPOCH)).isEmpty();
                check.take(exercise, Outcome.of(exercise, exercise.solution()));
            }
            assertThat(check.milestone(Instant.EPOCH)).contains(new Milestone(Instant.EPOCH, Kind.CHECK, unit.id(), 1));
        }
    }

    @Test
    void theKeyToALobeIsTheLobeThatIsDrawnThere() {
        assertThat(questions().stream().filter(question -> question.site() != null))
                .hasSize(5)
                .allSatisfy(question -> assertThat(ChestOutline.lobeAt(ChestOutline.of(question.site()))
                                .orElseThrow()
                                .title())
                        .isEqualTo(question.options().get(0)));
    }

    @Test
    void theKeyToAMarkedPhaseIsThatPhase() {
        assertThat(questions().stream().filter(question -> question.marked() != null))
                .hasSize(6)
                .allSatisfy(question -> {
                    Exercise exercise = question.exercise(new Random(1));
                    assertThat(exercise.truths().get(0).phases())
                            .filteredOn(phase -> phase.span()
                                    .equals(exercise.question().samples().get(0).breath()))
                            .extracting(phase -> phase.label().name())
                            .singleElement()
                            .asString()
                            .isEqualToIgnoringCase(exercise.accepted().get(0));
                });
    }

    @Test
    void aPoorPracticeOrAFailedCheckLeadsBackToPractice() {
        after(Kind.LESSON, "technique", 1);
        assertThat(after(Kind.LESSON, "lobes", 1)).isEqualTo(new Step.Practise(FIRST));
        assertThat(after(Kind.PRACTICE, FIRST.id(), 0.5)).isEqualTo(new Step.Practise(FIRST));
        assertThat(after(Kind.PRACTICE, FIRST.id(), 0.6)).isEqualTo(new Step.Check(FIRST));
        assertThat(after(Kind.CHECK, FIRST.id(), 0.7)).isEqualTo(new Step.Practise(FIRST));
        assertThat(after(Kind.CHECK, FIRST.id(), 0.8).unit().number()).isEqualTo(2);
        assertThat(after(Kind.CHECK, FIRST.id(), 0.1).unit().number())
                .as("a pass stays")
                .isEqualTo(2);
        assertThat(after(Kind.CHECK, "musical", 1).unit().id())
                .as("on from a skip ahead")
                .isEqualTo("clicks");
    }

    @Test
    void theLastUnitTakesThreeDifferentPatientsToPractiseAndThreeToPass() {
        CourseUnit.ALL.stream().filter(unit -> unit != LAST).forEach(unit -> after(Kind.CHECK, unit.id(), 1));
        after(Kind.LESSON, "patients", 1);
        Stream.of("a", "a", "b")
                .forEach(patient -> assertThat(after(Kind.PATIENT, patient, 1)).isEqualTo(new Step.Practise(LAST)));
        Stream.of("c", "d", "e", "f").forEach(patient -> assertThat(after(Kind.PATIENT, patient, 0.5))
                .isEqualTo(new Step.Check(LAST)));
        after(Kind.PATIENT, "a", 1);
        after(Kind.PATIENT, "b", 0.5);

        assertThat(after(Kind.PATIENT, "c", 1)).isNull();
    }

    @Test
    void masteryForgivesEarlyMistakesButNotNamingOneSoundEveryTime() {
        List<Attempt> attempts = new ArrayList<>(times(10, SoundClass.WHEEZE, SoundClass.STRIDOR));
        assertThat(Mastery.of(SoundClass.STRIDOR, attempts).grade()).isEqualTo(Mastery.Grade.NOT_HEARD_YET);
        attempts.addAll(times(9, SoundClass.WHEEZE, SoundClass.WHEEZE));
        assertThat(Mastery.of(SoundClass.WHEEZE, attempts).grade()).isEqualTo(Mastery.Grade.MASTERED);

        attempts.addAll(times(1, SoundClass.NORMAL, SoundClass.WHEEZE));
        attempts.addAll(times(2, SoundClass.RHONCHI, SoundClass.WHEEZE));

        assertThat(Mastery.of(SoundClass.WHEEZE, attempts))
                .isEqualTo(new Mastery(
                        SoundClass.WHEEZE,
                        7,
                        10,
                        List.of(
                                new Mastery.Confusion(SoundClass.RHONCHI, 2),
                                new Mastery.Confusion(SoundClass.NORMAL, 1))));
    }

    @Test
    void theLevelRisesWithRightAnswersAtThatLevelAndFallsWithMistakes() {
        List<Attempt> attempts = new ArrayList<>(times(8, SoundClass.WHEEZE, SoundClass.WHEEZE));
        assertThat(Difficulty.earnedBy(attempts)).isEqualTo(Realism.TEXTBOOK);
        attempts.addAll(times(50, SoundClass.WHEEZE, SoundClass.WHEEZE));
        assertThat(Difficulty.earnedBy(attempts)).isEqualTo(Realism.CLINIC);
        attempts.addAll(Collections.nCopies(9, named(SoundClass.WHEEZE, SoundClass.WHEEZE, Realism.CLINIC)));
        assertThat(Difficulty.earnedBy(attempts)).isEqualTo(Realism.WARD);
        attempts.addAll(Collections.nCopies(4, named(SoundClass.WHEEZE, SoundClass.NORMAL, Realism.WARD)));
        assertThat(Difficulty.earnedBy(attempts)).isEqualTo(Realism.CLINIC);
    }

    @Test
    void adviceOnEveryMistakeIsItsOwnAndHasNoNumberOrPicture() {
        assertThat(Stream.of(SoundClass.values()).flatMap(truth -> Stream.of(SoundClass.values())
                        .filter(said -> said != truth)
                        .map(said -> Advice.on(new Judgement(truth, said), false))))
                .doesNotHaveDuplicates()
                .noneMatch(advice -> advice.matches(".*(\\d|Hz|picture|waveform).*"));
    }

    @Test
    void aMissedWrittenQuestionIsRetoldWithItsAnswerUnlessItPointsAtTheChest() {
        PracticeSitting sitting = PracticeSitting.of("", Syllabus.ALL, 2, new Random(1));
        for (ChestSite site : Arrays.asList(null, ChestSite.TRACHEA)) {
            Exercise exercise = new LessonQuestion(
                            "Where?", List.of("Here", "There"), "It is nearer.", null, null, site)
                    .exercise(new Random(1));
            sitting.take(exercise, Outcome.of(exercise, Answer.choosing("There")));
        }

        assertThat(sitting.advice()).containsExactly("Where? Here. It is nearer.", "It is nearer.");
    }
}
