package org.auscult.ui.annotate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Wording;
import org.auscult.render.timeline.Selection;
import org.auscult.ui.shell.Action;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.reviewing.Reviewing;
import org.kordamp.ikonli.material2.Material2AL;

/** Stepping through the proposals and deciding on them. A decision moves on to the next one and plays it. */
final class ProposalActions {
    private final Desk desk;
    final Action next;
    final Action previous;
    final Action accept;
    final Action reject;
    private final List<Action> all;

    ProposalActions(Desk desk) {
        this.desk = desk;
        ObservableValue<Boolean> stepping = desk.observe(state -> showsProposals(state) && !state.isByBreath());
        next = action("Next proposal", () -> step(true))
                .keys("D", "Down")
                .icon(Material2AL.ARROW_FORWARD)
                .enabledWhen(stepping);
        previous = action("Previous proposal", () -> step(false))
                .keys("S", "Up")
                .icon(Material2AL.ARROW_BACK)
                .enabledWhen(stepping);
        accept = action("Accept", () -> decide(Reviewing::accept)).keys("A");
        reject = action("Reject", () -> decide(Reviewing::reject)).keys("X");
        all = List.of(
                next,
                previous,
                accept,
                reject,
                action("Hear it again", this::hearAgain).keys("R").enabledWhen(desk.hasRecording()),
                action("Accept all in the selection or family", () -> decideAll(Reviewing::accept, "Accepted "))
                        .keys("Shift+A"),
                action("Reject all in the selection or family", () -> decideAll(Reviewing::reject, "Rejected "))
                        .keys("Shift+X"));
    }

    private Action action(String name, Runnable work) {
        return Action.of(Action.Group.REVIEW, name, work)
                .enabledWhen(desk.observe(state -> showsProposals(state) && !BreathActions.answersForBreath(state)));
    }

    private static boolean showsProposals(DeskState state) {
        return state.sheet()
                .filter(open -> open.briefing().showsProposals()
                        && !open.review().state().isFinished())
                .isPresent();
    }

    List<Action> actions() {
        return all;
    }

    private void step(boolean forwards) {
        present(desk.state().step(forwards, desk.timeline().state().cursorMicros()), TimelineState.Choice.PICKED);
    }

    /** Who asks for a sound again has chosen it. */
    private void hearAgain() {
        desk.transport().playFocus();
        desk.timeline().state().setChoice(TimelineState.Choice.PICKED);
    }

    void moveOn(Proposal from) {
        DeskState state = desk.state();
        if (state.isByBreath()) {
            state.breathInHand().map(DeskState::keyOf).ifPresent(desk::highlight);
        } else {
            present(state.queue().after(from), TimelineState.Choice.OFFERED);
        }
    }

    private void present(Optional<Proposal> next, TimelineState.Choice choice) {
        boolean listening = desk.expected().listening().get();
        if (next.isEmpty()) {
            desk.session()
                    .say(
                            listening
                                    ? "Still finding sounds. More proposals may come."
                                    : "No proposals are left. Mark anything that was missed, then finish with F.");
            return;
        }
        desk.choose(new Item.Proposed(next.get()));
        desk.transport().play(next.get().finding().span());
        desk.timeline().state().setChoice(choice);
        if (!listening && ProposalQueue.isPhase(desk.state().queue().waiting().get(0))) {
            desk.session()
                    .say(
                            "Only breath phases are left. Shift+A accepts them all; F finishes without them. If they are wrong, play and tap I and E.");
        }
    }

    private void decide(BiConsumer<Reviewing, List<Proposal>> decision) {
        desk.state()
                .proposalInHand()
                .ifPresentOrElse(
                        proposal -> desk.change(
                                reviewing -> decision.accept(reviewing, List.of(proposal)), () -> moveOn(proposal)),
                        () -> desk.session()
                                .say(
                                        desk.state().queue().waiting().isEmpty()
                                                ? "There is no proposal to decide on."
                                                : "Choose a proposal first: D goes to the next one."));
    }

    /** Accepts the proposal under this label. */
    void relabel(Proposal proposal, Label label) {
        desk.edit(
                reviewing -> reviewing.correct(
                        proposal,
                        accepted -> accepted.withFinding(accepted.finding().withLabel(label))),
                corrected -> moveOn(proposal));
    }

    private void decideAll(BiConsumer<Reviewing, List<Proposal>> decision, String done) {
        Selection selection = desk.timeline().state().selection();
        List<Proposal> proposals = desk.state().batch(selection == null ? null : selection.span());
        if (proposals.isEmpty()) {
            desk.session()
                    .say(
                            "Select a stretch that holds proposals, or choose one proposal to decide on its whole family.");
            return;
        }
        desk.change(reviewing -> decision.accept(reviewing, proposals), () -> {
            if (selection == null) {
                moveOn(proposals.get(0));
            }
            desk.session().say(done + Wording.count(proposals.size(), "proposal") + ".");
        });
    }
}
