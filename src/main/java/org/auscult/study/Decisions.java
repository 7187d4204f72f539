package org.auscult.study;

import java.util.List;
import org.auscult.model.Proposal;
import org.auscult.model.Review;
import org.jdbi.v3.core.Handle;

/** Which proposals a rater has accepted or rejected in a review. */
public final class Decisions {
    private final Handle handle;

    Decisions(Handle handle) {
        this.handle = handle;
    }

    /** From every run, also those that newer ones have replaced. */
    public List<Proposal> decided(Review review) {
        return handle.select(
                        "SELECT p.* FROM proposal p JOIN decision d ON d.proposal_id = p.id WHERE d.review_id = ?",
                        review.id())
                .map(Proposals::read)
                .list();
    }

    public List<Proposal> rejected(Review review) {
        return handle.select(
                        "SELECT p.* FROM proposal p JOIN decision d ON d.proposal_id = p.id WHERE d.review_id = ? AND NOT d.accepted",
                        review.id())
                .map(Proposals::read)
                .list();
    }

    /** Returns false if the proposal was decided already, or a newer run has replaced it. */
    public boolean add(Review review, Proposal proposal, boolean accepted) {
        handle.execute(
                "UPDATE detector_run SET decided_on = TRUE WHERE id = (SELECT run_id FROM proposal WHERE id = ?)",
                proposal.id());
        return handle.execute(
                        "INSERT OR IGNORE INTO decision (review_id, proposal_id, accepted) SELECT ?, id, ? FROM proposal WHERE id = ?",
                        review.id(),
                        accepted,
                        proposal.id())
                == 1;
    }
}
