package org.auscult.teach.bedside;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.render.chest.ChestOutline;
import org.auscult.render.chest.ChestOutline.Point;
import org.auscult.render.chest.Lobe;
import org.auscult.teach.Realism;
import org.jspecify.annotations.Nullable;

/** One visit to a patient: where the chest piece is and has been, what has been done, and the notes. */
public final class Examination {
    /** Side to side and downwards, the front and then the back. */
    public static final List<Point> LADDER = Stream.of(
                    ChestSite.TRACHEA,
                    ChestSite.ANTERIOR_RIGHT_UPPER,
                    ChestSite.ANTERIOR_LEFT_UPPER,
                    ChestSite.ANTERIOR_LEFT,
                    ChestSite.ANTERIOR_RIGHT,
                    ChestSite.ANTERIOR_RIGHT_LOWER,
                    ChestSite.ANTERIOR_LEFT_LOWER,
                    ChestSite.LATERAL_LEFT,
                    ChestSite.LATERAL_RIGHT,
                    ChestSite.POSTERIOR_RIGHT_UPPER,
                    ChestSite.POSTERIOR_LEFT_UPPER,
                    ChestSite.POSTERIOR_LEFT,
                    ChestSite.POSTERIOR_RIGHT,
                    ChestSite.POSTERIOR_RIGHT_LOWER,
                    ChestSite.POSTERIOR_LEFT_LOWER)
            .map(ChestOutline::of)
            .toList();

    private final InventedPatient patient;
    private final Set<Manoeuvre> done = EnumSet.noneOf(Manoeuvre.class);
    private final Set<Manoeuvre> tried = EnumSet.noneOf(Manoeuvre.class);
    private final Set<Point> visited = new LinkedHashSet<>();
    private final List<WrittenFinding> notes = new ArrayList<>();
    private Request request = Request.QUIET_BREATHING;
    private @Nullable Point point;
    private @Nullable Reassessment reassessment;
    private @Nullable CaseMarks marks;

    public Examination(InventedPatient patient) {
        this.patient = patient;
    }

    public InventedPatient patient() {
        return patient;
    }

    /** Null until the chest piece is first put down. */
    public @Nullable Point point() {
        return point;
    }

    public List<Point> visited() {
        return List.copyOf(visited);
    }

    public void listenAt(Point other) {
        point = other;
        visited.add(other);
    }

    /** Along the {@link #LADDER}, from the site that is nearest. */
    public void step(int by) {
        Point from = point;
        int next = from == null
                ? Math.min(0, by)
                : by
                        + LADDER.indexOf(Collections.min(
                                LADDER, Comparator.comparingDouble(site -> ChestOutline.distance(site, from))));
        listenAt(LADDER.get(Math.floorMod(next, LADDER.size())));
    }

    public Request request() {
        return request;
    }

    public void ask(Request other) {
        request = other;
        if (other == Request.DEEP_BREATHING) {
            perform(Manoeuvre.DEEP_BREATHS);
        }
    }

    /** A patient who was speaking goes back to breathing. */
    public void perform(Manoeuvre manoeuvre) {
        done.add(manoeuvre);
        tried.add(manoeuvre);
        request = request == Request.DEEP_BREATHING ? request : Request.QUIET_BREATHING;
    }

    public Set<Manoeuvre> done() {
        return Set.copyOf(done);
    }

    /** Puts the patient back as they were found, to compare. The notes stay. */
    public void rewind() {
        done.clear();
        request = Request.QUIET_BREATHING;
    }

    public Optional<Auscultation> auscultation(Realism level, boolean coughing) {
        return Optional.ofNullable(point).map(at -> new Auscultation(patient, at, request, done, level, coughing));
    }

    public List<WrittenFinding> notes() {
        return List.copyOf(notes);
    }

    public void write(WrittenFinding finding) {
        if (!notes.contains(finding)) {
            notes.add(finding);
        }
    }

    public void strike(WrittenFinding finding) {
        notes.remove(finding);
    }

    /** Null if that line is left empty, as it is for a patient who must not be treated. */
    public @Nullable Reassessment reassessment() {
        return reassessment;
    }

    public void reassess(@Nullable Reassessment other) {
        reassessment = other;
    }

    /** Null until the notes are handed in. */
    public @Nullable CaseMarks marks() {
        return marks;
    }

    public CaseMarks handIn() {
        CaseMarks scored = CaseMarks.of(patient, notes);
        List<CaseMarks.MarkedLine> lines = new ArrayList<>(scored.lines());
        if (reassessment != null) {
            lines.add(reassessment.markedFor(patient));
        }
        marks = new CaseMarks(List.copyOf(lines), scored.score());
        return marks;
    }

    /** On how the examination went: what was left out, and what was unsafe. None of it counts towards the score. */
    public List<String> advice() {
        List<String> advice = new ArrayList<>();
        List<String> unheard = Stream.of(Lobe.values())
                .filter(lobe ->
                        visited.stream().noneMatch(at -> ChestOutline.lobeAt(at).equals(Optional.of(lobe))))
                .map(Lobe::initials)
                .toList();
        if (!unheard.isEmpty()) {
            advice.add("You have not listened over: " + String.join(", ", unheard) + ".");
        }
        List<String> untried = patient.respondsTo().stream()
                .filter(manoeuvre -> !tried.contains(manoeuvre))
                .map(Manoeuvre::words)
                .toList();
        if (!untried.isEmpty()) {
            advice.add("Listen again after " + String.join(", then ", untried) + ".");
        }
        tried.stream()
                .filter(patient.unsafe()::contains)
                .forEach(manoeuvre -> advice.add("This patient needed urgent help, not " + manoeuvre.words() + "."));
        return advice;
    }
}
