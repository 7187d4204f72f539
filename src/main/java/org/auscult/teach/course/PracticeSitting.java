package org.auscult.teach.course;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.auscult.teach.Attempt;
import org.auscult.teach.Cases;
import org.auscult.teach.Exercise;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Help;
import org.auscult.teach.LessonQuestion;
import org.auscult.teach.Outcome;
import org.auscult.teach.Question;
import org.auscult.teach.Realism;
import org.auscult.teach.SimulatedCases;
import org.auscult.teach.Syllabus;
import org.jspecify.annotations.Nullable;

/** So many questions with feedback: free practice, a unit's practice or check, or a teacher's pack. */
public final class PracticeSitting {
    public static final int USUAL_LENGTH = 10;

    /**
     * One question as it is put.
     *
     * @param standIn whether it is simulated because the chosen cases cannot give it
     * @param onChest whether it shows the chest, and has nothing to hear
     */
    public record Turn(Exercise exercise, Realism level, boolean standIn, boolean onChest) {}

    @FunctionalInterface
    private interface Source {
        Turn draw(Cases cases, Realism level, List<Attempt> attempts);
    }

    private final String title;
    private final int length;
    private final List<Source> sources;
    private final List<Double> scores = new ArrayList<>();
    private final Set<String> advice = new LinkedHashSet<>();
    private @Nullable Step step;
    private @Nullable Help packHelp;
    private Instant since = Instant.MIN;
    private int drawn;

    private PracticeSitting(String title, int length, List<Source> sources) {
        this.title = title;
        this.length = length;
        this.sources = sources;
    }

    /** The schedule chooses each question. */
    public static PracticeSitting of(String title, Syllabus syllabus, int length, Random random) {
        Syllabus possible = syllabus.isMetBy(new SimulatedCases())
                ? syllabus
                : new Syllabus(syllabus.kinds(), Syllabus.ALL.sounds());
        return new PracticeSitting(
                title,
                length,
                List.of((cases, level, attempts) ->
                        from(cases, level, possible, met -> possible.next(met, attempts, Instant.now(), random))));
    }

    public static PracticeSitting of(ExerciseSet pack) {
        PracticeSitting sitting = new PracticeSitting(
                pack.title(),
                pack.questions().size(),
                pack.exercises().stream()
                        .<Source>map(exercise ->
                                (cases, level, attempts) -> new Turn(exercise, Realism.TEXTBOOK, false, false))
                        .toList());
        sitting.packHelp = pack.help();
        return sitting;
    }

    /** @param began when the unit was; help and level start afresh then, as its sounds are new */
    public static PracticeSitting of(Step step, Instant began, Random random) {
        CourseUnit unit = step.unit();
        boolean check = step instanceof Step.Check;
        List<LessonQuestion> questions = new ArrayList<>();
        unit.reading().forEach(lesson -> questions.addAll(lesson.questions()));
        Collections.shuffle(questions, random);
        List<Source> sources = new ArrayList<>();
        questions
                .subList(0, unit.asked())
                .forEach(question -> sources.add((cases, level, attempts) ->
                        new Turn(question.exercise(random), Realism.TEXTBOOK, false, question.sound() == null)));
        IntStream.range(0, USUAL_LENGTH - unit.asked())
                .mapToObj(index -> unit.drills().get(index % unit.drills().size()))
                .forEach(drill -> sources.add((cases, level, attempts) -> from(
                        check ? new SimulatedCases() : cases,
                        check ? unit.level() : level,
                        drill,
                        met -> drill.any(met, random))));
        Collections.shuffle(sources, random);
        PracticeSitting sitting = new PracticeSitting(
                "Unit " + unit.number() + (check ? " check: " : " practice: ") + unit.title(), USUAL_LENGTH, sources);
        sitting.step = step;
        sitting.since = began;
        return sitting;
    }

    private static Turn from(Cases chosen, Realism level, Syllabus syllabus, Function<Cases, Exercise> draw) {
        boolean met = syllabus.isMetBy(chosen);
        return new Turn(draw.apply((met ? chosen : new SimulatedCases()).at(level)), level, !met, false);
    }

    /** Moves on. The result is slow to get, and may be got on another thread, one at a time. */
    public Supplier<Turn> next(Supplier<Cases> cases, Realism level, List<Attempt> attempts) {
        Source source = sources.get(drawn++ % sources.size());
        return () -> source.draw(cases.get(), level, attempts);
    }

    public void take(Exercise exercise, Outcome outcome) {
        scores.add(outcome.score());
        String told = exercise.question().kind() == ExerciseKind.WRITTEN && outcome.score() < 1
                ? retold(exercise)
                : Advice.on(exercise, outcome);
        if (!told.isEmpty()) {
            advice.add(told);
        }
    }

    /** A written question's explanation may make no sense without the question and its answer. */
    private static String retold(Exercise exercise) {
        Question question = exercise.question();
        String answer = exercise.solution().choices().get(0);
        boolean pointsAtThePicture = question.samples().stream()
                .anyMatch(sample -> sample.simulated() && (sample.site() != null || sample.breath() != null));
        return pointsAtThePicture
                ? exercise.explanation()
                : (question.prompt() + " " + answer + (answer.endsWith(".") ? " " : ". ") + exercise.explanation())
                        .strip();
    }

    /** The attempts from which its help and level follow. */
    public List<Attempt> counted(List<Attempt> attempts) {
        return attempts.stream()
                .filter(attempt -> !attempt.at().isBefore(since))
                .toList();
    }

    /** Empty where the trainee may choose. A check is by ear, as the bedside is. */
    public Optional<Help> fixedHelp() {
        return isCheck() ? Optional.of(Help.EARS_ONLY) : Optional.ofNullable(packHelp);
    }

    public Optional<Step> step() {
        return Optional.ofNullable(step);
    }

    public boolean isCheck() {
        return step instanceof Step.Check;
    }

    public boolean isPack() {
        return packHelp != null;
    }

    /** A skipped question is replaced, except in a pack, which has no others. */
    public int finished() {
        return isPack() ? drawn : scores.size();
    }

    public boolean isOver() {
        return finished() >= length;
    }

    public int answered() {
        return scores.size();
    }

    /** The mean over the questions answered; 0 without any. */
    public double score() {
        return scores.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    }

    /** What its mistakes had to teach, once each. */
    public List<String> advice() {
        return List.copyOf(advice);
    }

    /** What to put on the trainee's record, once a unit's sitting is over. */
    public Optional<Milestone> milestone(Instant now) {
        return step().filter(any -> isOver())
                .map(done -> new Milestone(
                        now,
                        isCheck() ? Milestone.Kind.CHECK : Milestone.Kind.PRACTICE,
                        done.unit().id(),
                        score()));
    }

    public String title() {
        return title;
    }

    public int length() {
        return length;
    }
}
