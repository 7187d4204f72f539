package org.auscult.ui.annotate;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.ProposalChange;
import org.auscult.model.Span;
import org.auscult.workflow.adapting.ReviewBreath;
import org.auscult.workflow.reviewing.ReviewSheet;

/**
 * What learning did to the undecided sounds between two sheets of one review.
 *
 * @param back those that had been withdrawn and are offered again
 * @param taught whether the rater has just added to their work, and not undone it or only moved on
 */
record Rescoring(int more, int back, int withdrawn, int relabelled, boolean taught) {
    /** @param unseen the IDs of proposals that the rater is not shown */
    static Rescoring between(ReviewSheet before, ReviewSheet now, Set<Long> unseen) {
        if (before.review().state().isFinished()
                || now.review().state().isFinished()
                || !before.adaptation().stretch().equals(now.adaptation().stretch())) {
            return new Rescoring(0, 0, 0, 0, false);
        }
        Set<Long> ignored = new HashSet<>(unseen);
        ignored.addAll(ids(Stream.concat(before.decided().stream(), now.decided().stream())));
        Map<Long, Label> earlier = labels(before, ignored);
        Map<Long, Label> later = labels(now, ignored);
        Set<Long> wasWithdrawn = ids(before.adaptation().withdrawn().stream());
        Set<Long> isWithdrawn = ids(now.adaptation().withdrawn().stream());
        // A detector's own proposals also come and go, and only learning's have negative IDs.
        return new Rescoring(
                count(later, id -> id < 0 && !earlier.containsKey(id)),
                count(later, wasWithdrawn::contains),
                count(earlier, id -> !later.containsKey(id) && (id < 0 || isWithdrawn.contains(id))),
                count(later, id -> earlier.containsKey(id) && !Objects.equals(earlier.get(id), later.get(id))),
                isTaught(before, now));
    }

    /** How a review that has just been opened differs from the detector's proposals. */
    static Rescoring onOpening(ReviewSheet sheet) {
        Map<ProposalChange.Kind, Integer> counts = new EnumMap<>(ProposalChange.Kind.class);
        sheet.adaptation().changes().stream()
                .filter(change -> change.label().family() != Family.PHASE)
                .forEach(change -> counts.merge(change.kind(), 1, Integer::sum));
        return new Rescoring(
                counts.getOrDefault(ProposalChange.Kind.ADDED, 0),
                0,
                counts.getOrDefault(ProposalChange.Kind.WITHDRAWN, 0),
                counts.getOrDefault(ProposalChange.Kind.RELABELLED, 0),
                false);
    }

    static boolean isTaught(ReviewSheet before, ReviewSheet now) {
        return isEdited(before, now)
                && now.annotations().size() >= before.annotations().size()
                && now.decided().size() >= before.decided().size()
                && judged(now) >= judged(before);
    }

    static boolean isEdited(ReviewSheet before, ReviewSheet now) {
        return !before.annotations().equals(now.annotations())
                || before.decided().size() != now.decided().size()
                || judged(before) != judged(now);
    }

    private static long judged(ReviewSheet sheet) {
        return sheet.adaptation().breaths().stream()
                .filter(ReviewBreath::judged)
                .count();
    }

    private static Set<Long> ids(Stream<Proposal> proposals) {
        return proposals.map(Proposal::id).collect(Collectors.toSet());
    }

    private static Map<Long, Label> labels(ReviewSheet sheet, Set<Long> ignored) {
        Span stretch = sheet.adaptation().stretch();
        return sheet.pending().stream()
                .filter(proposal -> stretch.touches(proposal.finding().span())
                        && !ProposalQueue.isPhase(proposal)
                        && !ignored.contains(proposal.id()))
                .collect(Collectors.toMap(
                        Proposal::id, proposal -> proposal.finding().label()));
    }

    private static int count(Map<Long, Label> proposals, Predicate<Long> test) {
        return (int) proposals.keySet().stream().filter(test).count();
    }

    /** Empty if nothing changed. */
    String text() {
        return Stream.of(
                        more == 0 ? "" : more + (taught ? " more like this" : " more"),
                        back == 0 ? "" : back + " proposed again",
                        withdrawn == 0 ? "" : withdrawn + " withdrawn",
                        relabelled == 0 ? "" : relabelled + " relabelled")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
