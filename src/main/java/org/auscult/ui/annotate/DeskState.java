package org.auscult.ui.annotate;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.workflow.adapting.AdaptationState;
import org.auscult.workflow.adapting.ReviewBreath;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** What lies on the desk, what of it is in hand, and what comes next. It knows nothing of the window. */
final class DeskState {
    private Predicate<Proposal> wanted = any -> true;
    private @Nullable ReviewSheet sheet;
    private ProposalQueue queue = new ProposalQueue(List.of());
    private List<Item> items = List.of();
    private @Nullable Item inHand;
    /** As they were when they were taken in hand, whatever learning has made of them since. */
    private List<Item.Proposed> heldStill = List.of();

    /** What learning has added to the breath in hand since it was played. */
    private Set<Long> keptOut = Set.of();

    private @Nullable ReviewBreath breathInHand;
    private String news = "";
    private boolean assisted;
    private boolean withdrawnShown;
    private boolean breathsWanted;

    Optional<ReviewSheet> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Whether the other is of the review that is open, at whatever moment. */
    boolean isOpen(ReviewSheet other) {
        return sheet != null
                && sheet.recording().id() == other.recording().id()
                && sheet.rater().equals(other.rater())
                && sheet.review().round() == other.review().round();
    }

    /** Starts afresh on a review, with nothing in hand; null leaves the desk empty. */
    void open(@Nullable ReviewSheet other) {
        inHand = null;
        breathInHand = null;
        heldStill = List.of();
        assisted = false;
        keptOut = Set.of();
        String learned = other == null ? "" : Rescoring.onOpening(other).text();
        news = learned.isEmpty() ? "" : "From your work: " + learned;
        sheet = other;
        layOut();
    }

    /** Takes a later sheet of the open review. A proposal in hand, alone or in its breath, stays as it is until it is decided. */
    void update(ReviewSheet now) {
        ReviewSheet before = Objects.requireNonNull(sheet);
        keptOut = Stream.concat(
                        keptOut.stream(), Rescoring.isTaught(before, now) ? addedToBreath(before, now) : Stream.empty())
                .collect(Collectors.toSet());
        String happened =
                PhaseNews.after(Rescoring.between(before, now, keptOut).text(), before, now);
        if (!happened.isEmpty()
                || Rescoring.isEdited(before, now)
                || before.adaptation().isLearning() != now.adaptation().isLearning()) {
            news = happened;
        }
        heldStill = held().filter(item -> staysAsItIs(item, before, now)).toList();
        sheet = now;
        breathInHand = breathInHand()
                .flatMap(held -> breathAt(held.span().middleMicros()))
                .orElse(null);
        layOut();
    }

    private Stream<Long> addedToBreath(ReviewSheet before, ReviewSheet now) {
        return breathInHand().stream().flatMap(breath -> {
            Set<Long> known = Stream.concat(before.decided().stream(), soundsInBreath().stream())
                    .map(Proposal::id)
                    .collect(Collectors.toSet());
            return now.pending().stream()
                    .filter(proposal -> breath.holds(proposal.finding())
                            && ProposalQueue.needsReview(proposal)
                            && wanted.test(proposal))
                    .map(Proposal::id)
                    .filter(id -> !known.contains(id));
        });
    }

    private Stream<Item.Proposed> held() {
        Stream<Item.Proposed> alone = inHand instanceof Item.Proposed proposed ? Stream.of(proposed) : Stream.empty();
        return Stream.concat(alone, soundsInBreath().stream().map(Item.Proposed::new))
                .distinct();
    }

    private static boolean staysAsItIs(Item.Proposed item, ReviewSheet before, ReviewSheet now) {
        Proposal held = item.proposal();
        boolean drawnOver = now.annotations().stream()
                .anyMatch(own -> own.label().family() == held.finding().family()
                        && own.span().overlapsByHalf(item.span())
                        && !before.annotations().contains(own));
        boolean mayLearn = now.adaptation().isLearning() || now.adaptation().state() == AdaptationState.OFF;
        if (drawnOver || now.isDecided(held) || !mayLearn) {
            return false;
        }
        return held.id() < 0
                || Stream.concat(now.pending().stream(), now.adaptation().withdrawn().stream())
                        .anyMatch(other -> other.id() == held.id());
    }

    /** What learning last did to the proposals, such as "3 more like this; 2 withdrawn". Empty if it did nothing. */
    String news() {
        return news;
    }

    void showWithdrawn(boolean shown) {
        withdrawnShown = shown;
        layOut();
    }

    /** Whatever their scores, which are low. */
    List<Proposal> withdrawn() {
        return sheet == null
                ? List.of()
                : sheet.adaptation().withdrawn().stream()
                        .filter(proposal -> wanted.test(Proposal.of(proposal.finding(), 1)) && !isHeldStill(proposal))
                        .toList();
    }

    private boolean isHeldStill(Proposal proposal) {
        for (Item.Proposed held : heldStill) {
            if (held.proposal().id() == proposal.id()) {
                return true;
            }
        }
        return false;
    }

    /** Proposals that fail the test are hidden, and stay undecided. */
    void offerOnly(Predicate<Proposal> test) {
        wanted = test;
        layOut();
    }

    private void layOut() {
        List<Item> before = items;
        List<Proposal> offered = Stream.concat(
                        sheet == null
                                ? Stream.empty()
                                : sheet.pending().stream()
                                        .filter(proposal -> !isHeldStill(proposal) && !keptOut.contains(proposal.id())),
                        heldStill.stream().filter(held -> !held.withdrawn()).map(Item.Proposed::proposal))
                .filter(wanted)
                .sorted(Comparator.comparing(proposal -> proposal.finding().span()))
                .toList();
        List<Item.Proposed> aside = withdrawnShown
                ? Stream.concat(
                                withdrawn().stream().map(proposal -> new Item.Proposed(proposal, true)),
                                heldStill.stream().filter(Item::withdrawn))
                        .toList()
                : List.of();
        assisted |= !offered.isEmpty() || !aside.isEmpty();
        queue = new ProposalQueue(offered);
        items = Stream.of(
                        annotations().stream().map(Item.Own::new),
                        offered.stream().map(Item.Proposed::new),
                        aside.stream())
                .<Item>flatMap(part -> part)
                .sorted(Comparator.comparing(Item::span))
                .toList();
        Item held = inHand;
        if (held != null) {
            inHand = item(held.key()).or(() -> storedAnew(held, before)).orElse(null);
        }
    }

    /** A detector that is run again stores the same proposal under another ID. */
    private Optional<Item> storedAnew(Item held, List<Item> before) {
        return items.stream()
                .filter(item -> held instanceof Item.Proposed
                        && item instanceof Item.Proposed
                        && item.span().equals(held.span())
                        && item.finding().equals(held.finding())
                        && !before.contains(item))
                .findFirst();
    }

    Task task() {
        return sheet == null ? Task.EVENTS : sheet.briefing().protocol().task();
    }

    List<Annotation> annotations() {
        return sheet == null ? List.of() : sheet.annotations();
    }

    /** The annotations and the proposals on offer, in time order. */
    List<Item> items() {
        return items;
    }

    Optional<Item> item(String key) {
        return items.stream().filter(item -> item.key().equals(key)).findFirst();
    }

    ProposalQueue queue() {
        return queue;
    }

    /** Whether the rater has had a model's opinion before them since the review was opened. */
    boolean isAssisted() {
        return assisted;
    }

    void noteAssistance() {
        assisted = true;
    }

    Optional<Item> inHand() {
        return Optional.ofNullable(inHand);
    }

    Optional<Proposal> proposalInHand() {
        return inHand instanceof Item.Proposed proposed ? Optional.of(proposed.proposal()) : Optional.empty();
    }

    /**
     * Takes an item or a breath in hand. A sound brings its breath along; any other key, or null, lets go of the item.
     *
     * @return whether the items have changed, since what was held still has been let go
     */
    boolean take(@Nullable String key) {
        if (inHand == null || !inHand.key().equals(key)) {
            inHand = key == null ? null : item(key).orElse(null);
        }
        ReviewBreath earlier = breathInHand;
        if (isByBreath()) {
            Item item = inHand;
            breaths().stream()
                    .filter(breath -> item == null ? keyOf(breath).equals(key) : breath.holds(item.finding()))
                    .findFirst()
                    .ifPresent(breath -> breathInHand = breath);
        }
        return letGo(!Objects.equals(earlier, breathInHand));
    }

    private boolean letGo(boolean breathLeft) {
        List<Item.Proposed> kept = heldStill.isEmpty()
                ? heldStill
                : held().filter(heldStill::contains).toList();
        if (kept.size() == heldStill.size() && (!breathLeft || keptOut.isEmpty())) {
            return false;
        }
        heldStill = kept;
        keptOut = breathLeft ? Set.of() : keptOut;
        List<Item> shown = items;
        layOut();
        return !items.equals(shown);
    }

    static String keyOf(ReviewBreath breath) {
        return "step-" + breath.span().startMicros();
    }

    void goByBreath(boolean wantedNow) {
        breathsWanted = wantedNow;
        breathInHand = null;
        letGo(true);
    }

    /** Whether the rater goes breath by breath, which a finished review and a protocol's other tasks rule out. */
    boolean isByBreath() {
        return breathsWanted && !breaths().isEmpty();
    }

    /** Of a long recording, those of the section that the rater is in. */
    List<ReviewBreath> breaths() {
        return sheet == null ? List.of() : sheet.adaptation().breaths();
    }

    /** It stays while the rater selects, draws or chooses inside it. */
    Optional<ReviewBreath> breathInHand() {
        return Optional.ofNullable(breathInHand);
    }

    Optional<ReviewBreath> breathAt(long micros) {
        return breaths().stream()
                .filter(breath -> breath.span().contains(micros))
                .reduce((first, second) -> second);
    }

    /** The first that is not judged and ends after this moment. */
    Optional<ReviewBreath> breathToJudgeFrom(long micros) {
        return breaths().stream()
                .filter(breath -> !breath.judged() && breath.span().endMicros() > micros)
                .findFirst();
    }

    /** The wheezes and crackles on offer in the breath in hand. */
    List<Proposal> soundsInBreath() {
        ReviewBreath breath = breathInHand;
        return breath == null
                ? List.of()
                : queue.waiting().stream()
                        .filter(proposal -> breath.holds(proposal.finding()))
                        .toList();
    }

    /** What confirming the breath in hand accepts: its sounds and its phases. */
    List<Proposal> proposedInBreath() {
        return breathInHand().stream()
                .flatMap(breath -> queue.waiting().stream().filter(proposal -> {
                    long middle = proposal.finding().span().middleMicros();
                    return breath.span().contains(middle)
                            && middle < breath.span().endMicros();
                }))
                .toList();
    }

    /** The labels of the rater's own sounds in the breath in hand. */
    List<Label> markedInBreath() {
        return breathInHand().stream()
                .flatMap(breath ->
                        annotations().stream().map(Annotation::finding).filter(breath::holds))
                .map(Finding::label)
                .distinct()
                .toList();
    }

    /** The phases that are still undecided once every breath is judged; none before that. */
    List<Proposal> phasesLeftOver() {
        return sheet == null || breathToJudgeFrom(0).isPresent()
                ? List.of()
                : queue.waiting().stream()
                        .filter(proposal -> ProposalQueue.isPhase(proposal)
                                && breathAt(proposal.finding().span().middleMicros())
                                        .isPresent())
                        .toList();
    }

    /** What undoing or redoing has put back on the desk, by the sheet as it was before. */
    Optional<Item> returnedSince(ReviewSheet before) {
        Set<Annotation> own = Set.copyOf(before.annotations());
        Set<Long> decided = before.decided().stream().map(Proposal::id).collect(Collectors.toSet());
        return items.stream()
                .filter(item -> item instanceof Item.Proposed proposed
                        ? decided.contains(proposed.proposal().id())
                        : !own.contains(item.annotation()))
                .findFirst();
    }

    /** The first breath whose answer has been taken back, by the sheet as it was before. */
    Optional<ReviewBreath> reopenedSince(ReviewSheet before) {
        return breaths().stream()
                .filter(breath -> !breath.judged()
                        && before.adaptation().breaths().stream()
                                .anyMatch(earlier -> earlier.judged()
                                        && earlier.span().contains(breath.span().middleMicros())))
                .findFirst();
    }

    Optional<Proposal> step(boolean forwards, long cursorMicros) {
        return queue.step(proposalInHand(), forwards, cursorMicros);
    }

    List<Proposal> batch(@Nullable Span selection) {
        return queue.batch(proposalInHand(), selection);
    }

    /** @param listening whether a detector is still at work on the recording */
    String summary(boolean listening) {
        if (sheet == null) {
            return "Proposals";
        }
        if (sheet.review().state().isFinished()) {
            return "Review finished";
        }
        long hidden = sheet.pending().stream()
                .filter(proposal -> ProposalQueue.needsReview(proposal) && !wanted.test(proposal))
                .count();
        return queue.summary(hidden, listening);
    }
}
