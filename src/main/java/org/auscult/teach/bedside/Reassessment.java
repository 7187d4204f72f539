package org.auscult.teach.bedside;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The last line of the notes: what the trainee heard on listening again.
 *
 * @param helped the manoeuvre after which the chest sounded better; null if none did
 */
public record Reassessment(@Nullable Manoeuvre helped) {
    public static final List<Reassessment> ALL = Stream.concat(
                    Stream.of(new Reassessment(null)),
                    Stream.of(Manoeuvre.values()).map(Reassessment::new))
            .toList();

    public String text() {
        return helped == null ? "No change after treatment" : "Better after " + helped.words();
    }

    /** It is right if it names any manoeuvre that helps. */
    public CaseMarks.MarkedLine markedFor(InventedPatient patient) {
        List<Manoeuvre> helping = patient.respondsTo();
        if (helped == null ? helping.isEmpty() : helping.contains(helped)) {
            return new CaseMarks.MarkedLine("Right: " + text() + ".", 1);
        }
        String truth = helping.isEmpty()
                ? "Nothing that you can do here changes the sounds."
                : "The sounds change after "
                        + helping.stream().map(Manoeuvre::words).collect(Collectors.joining(" or ")) + ".";
        return new CaseMarks.MarkedLine("Wrong, but not scored: " + text() + ". " + truth, 0);
    }
}
