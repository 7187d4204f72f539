package org.auscult.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.auscult.model.Proposal;
import org.auscult.model.Span;

/** Sorts proposals into groups that follow each other closely. */
public final class Runs {
    private Runs() {}

    /**
     * The groups in time order.
     *
     * @param gapMicros the longest pause inside a group
     * @param longestMicros a group takes no proposal that starts later than this after its own start
     */
    public static List<List<Proposal>> of(List<Proposal> proposals, long gapMicros, long longestMicros) {
        List<List<Proposal>> runs = new ArrayList<>();
        Span run = null;
        for (Proposal proposal : inTimeOrder(proposals)) {
            Span span = proposal.finding().span();
            if (run == null
                    || span.startMicros() - run.endMicros() > gapMicros
                    || span.startMicros() - run.startMicros() > longestMicros) {
                runs.add(new ArrayList<>());
                run = span;
            }
            run = run.union(span);
            runs.get(runs.size() - 1).add(proposal);
        }
        return runs;
    }

    public static List<Proposal> inTimeOrder(List<Proposal> proposals) {
        return proposals.stream()
                .sorted(Comparator.comparing(proposal -> proposal.finding().span()))
                .toList();
    }
}
