package org.auscult.agreement.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.agreement.coefficient.Patterns;
import org.auscult.agreement.coefficient.Unitizing;
import org.auscult.model.Annotation;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Recording;
import org.auscult.model.Span;

/** What one opinion says of one subject, worked out once for all the comparisons that it takes part in. */
final class Marks {
    static final int GRADES = 4;

    private static final List<Label> QUIETEST_FIRST = List.of(Label.ABSENT, Label.DIMINISHED, Label.NORMAL);
    private static final int FEW = 2;
    private static final int SEVERAL = 9;

    private final List<Annotation> annotations = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Label> verdicts;
    private final long durationMicros;
    private final AgreementOptions options;
    private final long[] time;
    private final long[] bins;
    private final Unitizing.Units units;
    private final BitSet inBreath = new BitSet();
    private final Map<Marks, Encounter> encounters = new IdentityHashMap<>(0);

    Marks(Rating rating, Subject subject, Recording recording, List<Span> breaths, AgreementOptions options) {
        for (Annotation annotation : rating.annotations()) {
            if (subject.covers(annotation.label())) {
                annotations.add(annotation);
            }
        }
        annotations.sort(Comparator.comparing(Annotation::span)
                .thenComparing(annotation -> annotation.label().name()));
        annotations.forEach(annotation -> spans.add(annotation.span()));
        this.verdicts = rating.verdicts().stream().filter(subject::covers).toList();
        this.durationMicros = recording.extent().endMicros();
        this.options = options;
        time = Stretches.covered(spans, 1, durationMicros);
        bins = Stretches.covered(spans, options.binMicros(), durationMicros);
        units = unitsOf(spans);
        findInBreaths(breaths);
    }

    /** Both lists are in time order, and no breath holds another. */
    private void findInBreaths(List<Span> breaths) {
        int earliest = 0;
        for (Span span : spans) {
            while (earliest < breaths.size() && breaths.get(earliest).endMicros() < span.startMicros()) {
                earliest++;
            }
            for (int breath = earliest;
                    breath < breaths.size() && breaths.get(breath).startMicros() <= span.endMicros();
                    breath++) {
                if (breaths.get(breath).overlapsByHalf(span)) {
                    inBreath.set(breath);
                }
            }
        }
    }

    private Unitizing.Units unitsOf(List<Span> chosen) {
        return new Unitizing.Units(
                Stretches.covered(chosen, Micros.PER_MILLI, durationMicros),
                Stretches.steps(durationMicros, Micros.PER_MILLI));
    }

    List<Annotation> annotations() {
        return annotations;
    }

    List<Span> spans() {
        return spans;
    }

    boolean isPresent() {
        return !annotations.isEmpty() || !verdicts.isEmpty();
    }

    boolean isIn(int breath) {
        return inBreath.get(breath);
    }

    /** In microseconds. */
    long[] time() {
        return time;
    }

    long[] bins() {
        return bins;
    }

    long binCount() {
        return Stretches.steps(durationMicros, options.binMicros());
    }

    /** In milliseconds. */
    Unitizing.Units units() {
        return units;
    }

    Unitizing.Units unitsLabelled(String label) {
        return unitsOf(annotations.stream()
                .filter(annotation -> annotation.label().name().equals(label))
                .map(Annotation::span)
                .toList());
    }

    /** A run of timed crackles counts as its crackles. */
    int count() {
        int count = 0;
        for (Annotation annotation : annotations) {
            count += Math.max(1, annotation.finding().crackles().size());
        }
        return count;
    }

    double percentOfTime() {
        return 100.0 * Stretches.length(time) / Math.max(1, durationMicros);
    }

    /** None, one or two, up to nine, more; not rated if the sound is only named in a verdict. */
    int amount() {
        int count = count();
        if (count == 0) {
            return isPresent() ? Patterns.NOT_RATED : 0;
        }
        return count <= FEW ? 1 : count <= SEVERAL ? 2 : 3;
    }

    /** Absent, then the highest confidence that the rater stated; not rated if they stated none. */
    int confidence() {
        int grade = isPresent() ? Patterns.NOT_RATED : 0;
        for (Annotation annotation : annotations) {
            if (annotation.confidence() != null) {
                grade = Math.max(grade, 1 + annotation.confidence().ordinal());
            }
        }
        return grade;
    }

    /** The quietest breath sound that the rater names. */
    int loudness() {
        return Stream.concat(verdicts.stream(), annotations.stream().map(Annotation::label))
                .mapToInt(QUIETEST_FIRST::indexOf)
                .filter(grade -> grade >= 0)
                .min()
                .orElse(Patterns.NOT_RATED);
    }

    Encounter against(Marks other) {
        return encounters.computeIfAbsent(other, key -> Encounter.of(this, other, options.rule()));
    }
}
