package org.auscult.teach;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An answer, marked.
 *
 * @param score from 0 to 1
 * @param summary a sentence for the trainee
 * @param events null unless the answer is marks
 */
public record Outcome(double score, String summary, List<Judgement> judgements, @Nullable MarkedEvents events) {
    private static final double ONE_OFF_SCORE = 0.5;

    /** @param answer one that fits the question */
    public static Outcome of(Exercise exercise, Answer answer) {
        return switch (exercise.question().kind()) {
            case NAME, EXAMINE -> ofNames(exercise, answer);
            case PHASE, COUNT, PAIR, WRITTEN ->
                ofChoice(exercise, answer.choices().get(0));
            case MARK -> ofMarks(MarkedEvents.of(exercise.truths().get(0), answer.marks()));
        };
    }

    private static Outcome ofNames(Exercise exercise, Answer answer) {
        List<Judgement> judgements = IntStream.range(0, exercise.truths().size())
                .filter(index -> !answer.choices().get(index).equals(Answer.BLANK))
                .mapToObj(index -> {
                    SoundClass said = Question.classOf(answer.choices().get(index));
                    return new Judgement(
                            exercise.accepted().contains(said.id())
                                    ? said
                                    : exercise.truths().get(index).sound(),
                            said);
                })
                .toList();
        long right = judgements.stream().filter(Judgement::isRight).count();
        // Each class present weighs the same, or calling every site normal would nearly pass.
        double score = IntStream.range(0, exercise.truths().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> exercise.truths().get(index).sound(),
                        Collectors.averagingInt(index -> isRight(exercise, answer, index) ? 1 : 0)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        int sites = exercise.truths().size();
        String summary = exercise.question().kind() == ExerciseKind.EXAMINE
                ? right + " of " + Wording.count(sites, "site") + " named rightly."
                        + (Math.abs(score * sites - right) < 1e-9 ? "" : " Each sound counts equally.")
                : told(exercise, answer.choices().get(0));
        return new Outcome(score, summary, judgements, null);
    }

    private static boolean isRight(Exercise exercise, Answer answer, int site) {
        String said = answer.choices().get(site);
        return exercise.accepted().contains(said)
                || said.equals(exercise.truths().get(site).sound().id());
    }

    private static Outcome ofChoice(Exercise exercise, String choice) {
        Question question = exercise.question();
        String solution = exercise.solution().choices().get(0);
        boolean right = exercise.rightOptions().contains(choice);
        boolean oneOff = question.kind() == ExerciseKind.COUNT
                && Math.abs(Integer.parseInt(choice) - Integer.parseInt(solution)) == 1;
        List<Judgement> judgements = question.kind() == ExerciseKind.PAIR
                ? List.of(new Judgement(exercise.subject(), question.named().get(right ? 0 : 1)))
                : List.of();
        return new Outcome(right ? 1 : oneOff ? ONE_OFF_SCORE : 0, told(exercise, choice), judgements, null);
    }

    private static String told(Exercise exercise, String choice) {
        return "Answer: "
                + exercise.rightOptions().stream()
                        .map(exercise.question()::optionTitle)
                        .collect(Collectors.joining(" or "))
                + "."
                + (exercise.rightOptions().contains(choice)
                        ? ""
                        : " You said: " + exercise.question().optionTitle(choice) + ".");
    }

    private static Outcome ofMarks(MarkedEvents events) {
        return new Outcome(
                events.score(),
                events.found().size() + " found, " + events.missed().size() + " missed, "
                        + Wording.count(events.falseMarks().size(), "false mark")
                        + (events.unjudged().isEmpty()
                                ? "."
                                : ", " + events.unjudged().size() + " not scored."),
                List.of(),
                events);
    }

    public String verdict() {
        return score == 1 ? "Right" : score == 0 ? "Not right" : "Partly right: " + Math.round(100 * score) + "%";
    }
}
