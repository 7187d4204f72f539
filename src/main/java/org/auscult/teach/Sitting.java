package org.auscult.teach;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One trainee's answers to an exam.
 *
 * @param id tells two copies of one sitting from two sittings under one name
 * @param answers to the first so many questions
 */
public record Sitting(String id, String examId, String trainee, List<Answer> answers) {
    public Sitting {
        answers = List.copyOf(answers);
    }

    public static Sitting begin(ExerciseSet exam, String trainee) {
        return new Sitting(UUID.randomUUID().toString(), exam.id(), trainee, List.of());
    }

    public Sitting with(Answer next) {
        return new Sitting(
                id,
                examId,
                trainee,
                Stream.concat(answers.stream(), Stream.of(next)).toList());
    }

    public boolean fits(ExerciseSet exam) {
        return examId.equals(exam.id())
                && answers.size() <= exam.questions().size()
                && IntStream.range(0, answers.size()).allMatch(index -> answers.get(index)
                        .fits(exam.questions().get(index)));
    }
}
