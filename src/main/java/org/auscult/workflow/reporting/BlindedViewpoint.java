package org.auscult.workflow.reporting;

import java.util.HashSet;
import java.util.Set;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.report.Account;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.auscult.workflow.raters.Blinding;

/** A viewpoint as one rater may have it: where they have a review to finish, they get only their own findings. */
public final class BlindedViewpoint implements Viewpoint {
    private final Viewpoint wanted;
    private final Rater reader;
    private final Set<Long> hidden;
    private final Set<Long> seen = new HashSet<>();

    public BlindedViewpoint(Study study, Viewpoint wanted, Rater reader) {
        this.wanted = wanted;
        this.reader = reader;
        hidden = study.read(tables -> Blinding.hiddenFrom(tables, reader));
    }

    @Override
    public Account of(Tables tables, Recording recording) {
        Account account = (hidden.contains(recording.id()) ? Viewpoint.of(reader) : wanted).of(tables, recording);
        Review review = account.review();
        if (review != null && review.raterId() != reader.id()) {
            seen.add(recording.id());
        }
        return account;
    }

    /** Records on which recordings the reader has now been shown others' work. */
    public void noteSeen(Study study) {
        seen.forEach(recordingId -> Blinding.noteSeen(study, recordingId, reader));
    }
}
