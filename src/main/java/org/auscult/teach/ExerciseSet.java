package org.auscult.teach;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * What a teacher hands out.
 *
 * @param id ties an exam to its key and to its answers
 * @param truths for each question, what is in its samples; empty in an exam
 */
public record ExerciseSet(String id, String title, Help help, List<Question> questions, List<List<Truth>> truths) {
    public ExerciseSet {
        if (questions.isEmpty() || !truths.isEmpty() && truths.size() != questions.size()) {
            throw new IllegalArgumentException("it has no questions, or answers to only some");
        }
    }

    public static ExerciseSet of(String title, Help help, List<Exercise> exercises) {
        return new ExerciseSet(
                UUID.randomUUID().toString(),
                title,
                help,
                exercises.stream().map(Exercise::question).toList(),
                exercises.stream().map(Exercise::truths).toList());
    }

    public boolean isExam() {
        return truths.isEmpty();
    }

    /** None for an exam. */
    public List<Exercise> exercises() {
        return IntStream.range(0, truths.size())
                .mapToObj(index -> new Exercise(questions.get(index), truths.get(index)))
                .toList();
    }
}
