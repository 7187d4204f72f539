package org.auscult.ui.annotate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/** The proposals on offer, and the order in which a rater goes through those that wait for a decision. */
final class ProposalQueue {
    /** Abnormal sounds come before breath phases, which are many and are mostly decided all at once. */
    private static final Comparator<Proposal> ORDER = Comparator.comparing(ProposalQueue::isPhase)
            .thenComparing(proposal -> proposal.finding().span())
            .thenComparingLong(Proposal::id);

    /** A score is the probability that a proposal is right. */
    private static final double CONFIDENT = 0.5;

    private final List<Proposal> offered;
    private final List<Proposal> waiting;

    /** @param offered in time order, which leaves the sort little to do */
    ProposalQueue(List<Proposal> offered) {
        this.offered = offered;
        waiting = Stream.concat(
                        offered.stream().filter(proposal -> needsReview(proposal) && !isPhase(proposal)),
                        offered.stream().filter(ProposalQueue::isPhase))
                .sorted(ORDER)
                .toList();
    }

    static boolean isPhase(Proposal proposal) {
        return proposal.finding().family() == Family.PHASE;
    }

    /** Speech and coughs are shown so that they are not taken for wheezes, and need no decision. */
    static boolean needsReview(Proposal proposal) {
        return proposal.finding().family() != Family.OTHER;
    }

    List<Proposal> waiting() {
        return waiting;
    }

    /** The first that can be seen in this stretch. */
    Optional<Proposal> firstIn(Span view) {
        return waiting.stream()
                .filter(proposal -> view.touches(proposal.finding().span()))
                .findFirst();
    }

    /** The one after this, which need not be waiting any more; after the last comes the first. */
    Optional<Proposal> after(Proposal from) {
        int place = Collections.binarySearch(waiting, from, ORDER);
        return at(place < 0 ? -place - 1 : place + 1);
    }

    /** One step from the proposal in hand or, with none, from the cursor. */
    Optional<Proposal> step(Optional<Proposal> inHand, boolean forwards, long cursorMicros) {
        Proposal from = inHand.orElseGet(() -> Proposal.of(Finding.event(Label.NORMAL, Span.at(cursorMicros)), 0));
        int place = Collections.binarySearch(waiting, from, ORDER);
        return forwards ? after(from) : at(place < 0 ? -place - 2 : place - 1);
    }

    private Optional<Proposal> at(int place) {
        return waiting.isEmpty() ? Optional.empty() : Optional.of(waiting.get(Math.floorMod(place, waiting.size())));
    }

    /** What one key decides together: those waiting in the selection or, with none, the family in hand. */
    List<Proposal> batch(Optional<Proposal> inHand, @Nullable Span selection) {
        return selection == null
                ? inHand.stream()
                        .flatMap(held -> offered.stream()
                                .filter(other -> other.finding().family()
                                        == held.finding().family()))
                        .toList()
                : waiting.stream()
                        .filter(proposal ->
                                selection.contains(proposal.finding().span().middleMicros()))
                        .toList();
    }

    /** The sounds that are more likely right than not, if the rater has marked no wheeze or crackle at all. */
    List<Proposal> overlooked(List<Annotation> marked) {
        boolean found = marked.stream()
                .map(annotation -> annotation.label().family())
                .anyMatch(family -> family == Family.CONTINUOUS || family == Family.CRACKLE);
        return found
                ? List.of()
                : waiting.stream()
                        .filter(proposal -> !isPhase(proposal) && proposal.score() >= CONFIDENT)
                        .toList();
    }

    /**
     * @param hidden how many more would be waiting without the rater's filter
     * @param listening whether a detector is still at work on the recording
     */
    String summary(long hidden, boolean listening) {
        if (waiting.isEmpty() && (listening || hidden == 0)) {
            return listening ? "Finding sounds…" : "No proposals to review";
        }
        int phases = (int) waiting.stream().filter(ProposalQueue::isPhase).count();
        return (listening ? "Found so far: " : "To review: ")
                + Wording.joined(
                        waiting.size() == phases ? "" : Wording.count(waiting.size() - phases, "sound"),
                        phases == 0 ? "" : Wording.count(phases, "phase"),
                        hidden == 0 ? "" : hidden + " hidden");
    }
}
