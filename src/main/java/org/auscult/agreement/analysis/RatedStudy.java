package org.auscult.agreement.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.Family;
import org.auscult.model.Fingerprint;
import org.auscult.model.Label;
import org.auscult.model.Recording;
import org.auscult.model.Task;

/**
 * All that agreement is computed from, as of one moment.
 *
 * @param unfinished reviews that were begun and not finished; like unusable ones, they count for nothing
 */
public record RatedStudy(Task task, List<RatedRecording> recordings, int unfinished, int unusable) {
    public List<String> raters() {
        return firstPasses().map(Rating::name).distinct().sorted().toList();
    }

    public Stream<Rating> firstPasses() {
        return recordings.stream().flatMap(recording -> recording.in(Rating.Role.FIRST_PASS).stream());
    }

    /** Wheezes and crackles always, since that nobody heard one is a result; other families and labels if used. */
    public List<Subject> subjects() {
        Set<Label> used = new HashSet<>();
        for (RatedRecording recording : recordings) {
            for (Rating rating : recording.ratings()) {
                if (rating.role() != Rating.Role.DETECTOR) {
                    rating.annotations().forEach(annotation -> used.add(annotation.label()));
                    used.addAll(rating.verdicts());
                }
            }
        }
        Set<Subject> subjects = new TreeSet<>(List.of(Subject.of(Family.CONTINUOUS), Subject.of(Family.CRACKLE)));
        for (Label label : used) {
            subjects.add(Subject.of(label.family()));
            if (label.equals(Label.CRACKLE)
                    || !label.name().equals(label.family().id())) {
                subjects.add(Subject.of(label));
            }
        }
        return List.copyOf(subjects);
    }

    /** Changes with anything that a figure depends on, and with nothing else, such as a note. */
    public String fingerprint() {
        Fingerprint print = new Fingerprint().add(task.id());
        for (RatedRecording rated : recordings) {
            Recording recording = rated.recording();
            print.add(recording.extent())
                    .add(rated.patient())
                    .add(recording.site())
                    .add(recording.device());
            rated.givenBreaths().forEach(print::add);
            for (Rating rating : rated.ratings()) {
                print.add(rating.name())
                        .add(rating.role().name())
                        .add(rating.condition().id());
                rating.verdicts().forEach(verdict -> print.add(verdict.name())
                        .add(verdict.family().id()));
                for (Annotation annotation : rating.annotations()) {
                    print.add(annotation.label().name())
                            .add(annotation.label().family().ordinal())
                            .add(annotation.span())
                            .add(annotation.finding().scope().ordinal())
                            .add(annotation.finding().crackles().size())
                            .add(
                                    annotation.confidence() == null
                                            ? -1
                                            : annotation.confidence().ordinal());
                }
            }
        }
        return print.hex();
    }
}
