package org.auscult.detect.crackle;

import java.util.List;
import org.auscult.detect.Runs;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;

/** Joins single crackles into runs, each of which is one thing to review. */
public final class CrackleRuns {
    /** Crackles further apart than this are heard as separate bursts. */
    private static final long GAP_MICROS = 250 * Micros.PER_MILLI;
    /** A long breath phase. */
    private static final long LONGEST_MICROS = 2 * Micros.PER_SECOND;
    /** Room after the last onset for that crackle itself. */
    private static final long TAIL_MICROS = 20 * Micros.PER_MILLI;

    private CrackleRuns() {}

    /** The runs of at least {@code fewest} crackles. A run scores by its crackles' mean score and their number. */
    public static List<Proposal> join(List<Proposal> singles, int fewest, long soundEndMicros) {
        return Runs.of(singles, GAP_MICROS, LONGEST_MICROS).stream()
                .filter(run -> run.size() >= fewest)
                .map(run -> proposal(run, soundEndMicros))
                .toList();
    }

    private static Proposal proposal(List<Proposal> run, long soundEndMicros) {
        List<Crackle> crackles = run.stream()
                .flatMap(single -> single.finding().crackles().stream())
                .toList();
        Span span = new Span(
                crackles.get(0).onsetMicros(),
                Math.min(soundEndMicros, crackles.get(crackles.size() - 1).onsetMicros() + TAIL_MICROS));
        double total = run.stream().mapToDouble(Proposal::score).sum();
        return Proposal.of(Finding.event(Label.CRACKLE, span).withCrackles(crackles), total / (run.size() + 1));
    }
}
