package org.auscult.teach.bedside;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.auscult.simulate.Timing;
import org.auscult.teach.SoundClass;

/**
 * A trainee's notes beside a patient's key. Of each finding the sound earns half, and its phase and place the rest. A
 * line for something that is not there weighs as much as one that is missing.
 *
 * @param score from 0 to 1
 */
public record CaseMarks(List<MarkedLine> lines, double score) {
    /** @param credit from 0 to 1 */
    public record MarkedLine(String text, double credit) {}

    private record Match(WrittenFinding written, WrittenFinding truth, double credit) {}

    public static CaseMarks of(InventedPatient patient, List<WrittenFinding> notes) {
        List<WrittenFinding> key = patient.key();
        List<WrittenFinding> open = new ArrayList<>(key);
        patient.signs().stream().filter(ChestSign::optional).forEach(sign -> open.add(sign.finding()));
        List<WrittenFinding> left = new ArrayList<>(new LinkedHashSet<>(notes));
        List<Match> candidates = left.stream()
                .flatMap(written -> open.stream().map(truth -> new Match(written, truth, credit(written, truth))))
                .filter(match -> match.credit() > 0)
                .sorted(Comparator.comparingDouble(Match::credit).reversed())
                .toList();
        List<MarkedLine> lines = new ArrayList<>();
        double earned = 0;
        int counted = key.size();
        for (Match match : candidates) {
            if (left.contains(match.written()) && open.remove(match.truth())) {
                left.remove(match.written());
                lines.add(new MarkedLine(remark(match), match.credit()));
                // An optional finding costs nothing if it is right, and what it would lose otherwise.
                earned += key.contains(match.truth()) ? match.credit() : match.credit() - 1;
            }
        }
        open.stream()
                .filter(key::contains)
                .forEach(truth -> lines.add(new MarkedLine("Missed: " + truth.text() + ".", 0)));
        for (WrittenFinding written : left) {
            boolean harmless = earned > 0 && written.sound() == SoundClass.NORMAL && isNormal(patient, written.place());
            lines.add(new MarkedLine((harmless ? "Right: " : "Wrong: ") + written.text() + ".", harmless ? 1 : 0));
            counted += harmless ? 0 : 1;
        }
        return new CaseMarks(List.copyOf(lines), Math.max(0, earned) / counted);
    }

    /** Notes often say that the breath sound itself is normal beside an added sound, or that the other side is. */
    private static boolean isNormal(InventedPatient patient, LungRegion place) {
        return patient.signs().stream()
                .noneMatch(sign -> !sign.sound().isAdded() && sign.place().overlaps(place));
    }

    private static double credit(WrittenFinding written, WrittenFinding truth) {
        boolean same = written.sound() == truth.sound();
        if (!same && !(written.sound().isCrackle() && truth.sound().isCrackle())) {
            return 0;
        }
        double place = written.place() == truth.place() ? 1 : 0;
        if (truth.sound() == SoundClass.NORMAL) {
            return place;
        }
        double phase = truth.timing() == null ? place : samePhase(written, truth) ? 1 : 0;
        return (same ? 0.5 : 0.25) + (phase + place) / 4;
    }

    /** "In inspiration" is right of early and of late inspiration. */
    private static boolean samePhase(WrittenFinding written, WrittenFinding truth) {
        return written.timing() == truth.timing()
                || written.timing() == Timing.INSPIRATION
                        && (truth.timing() == Timing.EARLY_INSPIRATION || truth.timing() == Timing.LATE_INSPIRATION);
    }

    private static String remark(Match match) {
        WrittenFinding written = match.written();
        Timing phase = written.timing();
        List<String> wrong = new ArrayList<>();
        if (written.sound() != match.truth().sound()) {
            wrong.add(written.sound().words());
        }
        if (phase != null && !samePhase(written, match.truth())) {
            wrong.add(WrittenFinding.words(phase));
        }
        if (written.place() != match.truth().place()) {
            wrong.add(written.place().words());
        }
        return wrong.isEmpty()
                ? "Right: " + match.truth().text() + "."
                : "Partly: " + match.truth().text() + ". You wrote “" + String.join(", ", wrong) + "”.";
    }
}
