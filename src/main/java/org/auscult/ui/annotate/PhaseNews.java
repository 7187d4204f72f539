package org.auscult.ui.annotate;

import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.model.Proposal;
import org.auscult.model.Wording;
import org.auscult.workflow.reviewing.ReviewSheet;

/** Says that the undecided phases have followed the rater's, beside what {@link Rescoring} says of the sounds. */
final class PhaseNews {
    private PhaseNews() {}

    /** @param ofSounds the line so far, which may be empty */
    static String after(String ofSounds, ReviewSheet before, ReviewSheet now) {
        Set<Long> known = before.pending().stream().map(Proposal::id).collect(Collectors.toSet());
        long moved = now.pending().stream()
                .filter(proposal -> ProposalQueue.isPhase(proposal)
                        && proposal.isAdded()
                        && !known.contains(proposal.id())
                        && !before.isDecided(proposal))
                .count();
        return moved == 0
                ? ofSounds
                : ofSounds + (ofSounds.isEmpty() ? "" : "; ") + Wording.count(moved, "phase") + " moved to fit yours";
    }
}
