package org.auscult.teach;

import java.util.List;
import org.auscult.model.Span;

/**
 * What a trainee said.
 *
 * @param choices one of the question's options or, for a patient, one for each site
 */
public record Answer(List<String> choices, List<Span> marks) {
    public Answer {
        choices = List.copyOf(choices);
        marks = marks.stream().sorted().toList();
    }

    public static Answer choosing(String... choices) {
        return new Answer(List.of(choices), List.of());
    }

    public static Answer marking(List<Span> marks) {
        return new Answer(List.of(), marks);
    }

    public boolean fits(Question question) {
        return choices.size() == question.choices() && question.options().containsAll(choices);
    }
}
