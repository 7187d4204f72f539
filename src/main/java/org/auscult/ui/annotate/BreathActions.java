package org.auscult.ui.annotate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.adapting.ReviewBreath;
import org.auscult.workflow.preferences.UserSettings;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.kordamp.ikonli.material2.Material2AL;

/** Reviewing breath by breath: each breath plays, and one key answers for all that is proposed in it. */
final class BreathActions {
    private static final String SETTING = "review.by-breath";
    /** What is shown around a breath that would be too narrow to see. */
    private static final long VIEW_MICROS = 20 * Micros.PER_SECOND;

    private static final Set<Family> OF_A_BREATH = Set.of(Family.CONTINUOUS, Family.CRACKLE, Family.BREATH_SOUND);

    private final Desk desk;
    private final DeskState state;
    final Action byBreath;
    final Action next;
    final Action previous;
    final Action confirm;
    final Action nothing;
    final Action applyToRest;

    BreathActions(Desk desk) {
        this.desk = desk;
        state = desk.state();
        UserSettings settings = desk.session().shell().settings();
        desk.switches()
                .byBreath
                .set(settings.get(SETTING).map(Boolean::parseBoolean).orElse(false));
        desk.switches().byBreath.subscribe((before, wanted) -> {
            settings.set(SETTING, wanted.toString());
            switched(wanted);
        });
        byBreath = Action.toggle(Action.Group.REVIEW, "Breath by breath", desk.switches().byBreath)
                .keys("Shift+B")
                .enabledWhen(desk.when(terms -> terms.protocol().task() == Task.EVENTS))
                .startingSection();
        ObservableValue<Boolean> stepping = desk.observe(now -> now.isByBreath() || now.task() == Task.BREATHS);
        next = Action.of(Action.Group.REVIEW, "Next breath", () -> step(1))
                .keys("D", "Down")
                .icon(Material2AL.ARROW_FORWARD)
                .enabledWhen(stepping);
        previous = Action.of(Action.Group.REVIEW, "Previous breath", () -> step(-1))
                .keys("S", "Up")
                .icon(Material2AL.ARROW_BACK)
                .enabledWhen(stepping);
        confirm = answer("Confirm this breath", this::confirm).keys("A");
        nothing = answer("Nothing else in this breath", this::nothing).keys("X");
        applyToRest = answer("Apply this breath to the remaining breaths", this::applyToRest)
                .keys("Shift+A");
    }

    /** Whether A and X answer for a breath. A proposal that the rater has chosen is still decided by itself. */
    static boolean answersForBreath(DeskState state) {
        return state.isByBreath() && state.proposalInHand().isEmpty();
    }

    private Action answer(String name, Consumer<Span> work) {
        return Action.of(Action.Group.REVIEW, name, () -> state.breathInHand()
                        .map(ReviewBreath::span)
                        .ifPresentOrElse(work, () -> step(1)))
                .enabledWhen(desk.observe(BreathActions::answersForBreath));
    }

    List<Action> actions() {
        return List.of(byBreath, next, previous, confirm, nothing, applyToRest);
    }

    /** Says what is in the breath in hand, and the keys. */
    Node banner() {
        javafx.scene.control.Label summary = new javafx.scene.control.Label();
        summary.setId("breath");
        summary.getStyleClass().add("pane-title");
        summary.setMinWidth(Region.USE_PREF_SIZE);
        summary.textProperty().bind(desk.observe(BreathWording::summary));
        javafx.scene.control.Label keys = new javafx.scene.control.Label();
        keys.textProperty().bind(desk.observe(BreathWording::keys));
        HBox banner = Parts.collapsing(Parts.row(summary, Parts.gap(), keys));
        banner.getStyleClass().add("briefing");
        banner.visibleProperty().bind(desk.observe(DeskState::isByBreath));
        return banner;
    }

    private void switched(boolean wanted) {
        long cursor = desk.timeline().state().cursorMicros();
        if (state.isByBreath()) {
            long from = desk.timeline().state().visible().startMicros();
            state.breathToJudgeFrom(from).or(() -> state.breathAt(cursor)).ifPresent(this::present);
        } else if (!wanted) {
            desk.timeline().state().clear();
            desk.offerFirstInView();
        }
    }

    /** Takes the first breath in view that is still to judge in hand, without a sound or a move. */
    void offerFirst() {
        state.breathToJudgeFrom(desk.timeline().state().visible().startMicros())
                .or(() -> state.breaths().stream().findFirst())
                .map(DeskState::keyOf)
                .ifPresent(desk::highlight);
    }

    /** Takes a breath in hand, brings it into view and plays it. */
    void present(ReviewBreath breath) {
        show(breath);
        desk.transport().play(breath.span());
    }

    void show(ReviewBreath breath) {
        TimelineState view = desk.timeline().state();
        if (view.visible().durationMicros() > 3 * VIEW_MICROS) {
            view.show(new Span(0, VIEW_MICROS).shifted(breath.span().startMicros()));
        }
        desk.timeline().choose(DeskState.keyOf(breath));
    }

    private void step(int direction) {
        if (desk.task() == Task.BREATHS) {
            Answers.step(desk, direction);
            return;
        }
        List<ReviewBreath> breaths = state.breaths();
        int place = state.breathInHand()
                .map(held -> breaths.indexOf(held) + direction)
                .orElseGet(() -> state.breathAt(desk.timeline().state().cursorMicros())
                        .map(breaths::indexOf)
                        .orElse(0));
        if (place >= 0 && place < breaths.size()) {
            present(breaths.get(place));
        } else if (!enterSection(direction, () -> state.breaths().stream()
                .reduce((first, later) -> direction > 0 ? first : later)
                .ifPresent(this::present))) {
            desk.session()
                    .say(direction > 0 ? "That was the last breath. Finish with F." : "This is the first breath.");
        }
    }

    /** A long recording's breaths come a section at a time. Returns whether there is a section on that side. */
    private boolean enterSection(int direction, Runnable then) {
        ReviewSheet sheet = state.sheet().orElseThrow();
        Span stretch = sheet.adaptation().stretch();
        long beyond = direction > 0 ? stretch.endMicros() + 1 : stretch.startMicros() - 1;
        if (!sheet.recording().extent().contains(beyond)) {
            return false;
        }
        desk.transport().stop();
        desk.timeline().state().setCursor(beyond);
        desk.reread(then);
        return true;
    }

    private void confirm(Span breath) {
        List<Proposal> proposed = state.proposedInBreath();
        desk.change(reviewing -> reviewing.confirmBreath(breath, proposed), () -> goOn(breath.endMicros(), ""));
    }

    private void nothing(Span breath) {
        List<Proposal> sounds = state.soundsInBreath();
        String kept = state.markedInBreath().stream().map(Label::name).collect(Collectors.joining(" and "));
        desk.change(
                reviewing -> reviewing.nothingInBreath(breath, sounds),
                () -> goOn(
                        breath.endMicros(),
                        kept.isEmpty()
                                ? ""
                                : "Your " + kept + " stays in that breath; giving its label again takes it back. "));
    }

    private void applyToRest(Span breath) {
        List<Proposal> phases = state.phasesLeftOver();
        if (!phases.isEmpty()) {
            desk.change(reviewing -> reviewing.accept(phases), () -> desk.session()
                    .say("Accepted " + Wording.count(phases.size(), "phase") + ". Finish with F."));
            return;
        }
        List<Proposal> proposed = state.proposedInBreath();
        String found = BreathWording.findings(state);
        desk.edit(
                reviewing -> reviewing.applyToRemaining(breath, proposed),
                others -> goOn(
                        breath.endMicros(),
                        "Marked " + found + " in this and " + Wording.count(others, "more breath") + ". "));
    }

    /** To the next breath that is still to judge, round to one that was skipped, or on to the next section. */
    private void goOn(long fromMicros, String done) {
        Optional<ReviewBreath> waiting = state.breathToJudgeFrom(fromMicros).or(() -> state.breathToJudgeFrom(0));
        if (waiting.isPresent()) {
            present(waiting.get());
            desk.session().say(done.strip());
        } else if (!enterSection(1, () -> goOn(0, done))) {
            desk.transport().stop();
            state.breathInHand().map(DeskState::keyOf).ifPresent(desk::highlight);
            desk.session()
                    .say(
                            done
                                    + (state.phasesLeftOver().isEmpty()
                                            ? "Every breath is judged. Finish with F."
                                            : "Only breath phases are left. Shift+A accepts them all; F finishes without them."));
        }
    }

    /** Whether a breath is in hand and no other is being heard, and the label is of a kind that a breath can have. */
    boolean takes(Label label) {
        Long playhead = desk.timeline().state().playheadMicros();
        return OF_A_BREATH.contains(label.family())
                && state.breathInHand()
                        .filter(breath -> playhead == null || breath.span().contains(playhead))
                        .isPresent();
    }

    void label(Label label) {
        Span breath = state.breathInHand().orElseThrow().span();
        List<Proposal> sounds = state.soundsInBreath();
        desk.change(reviewing -> reviewing.labelBreath(breath, label, sounds), () -> desk.session()
                .say(
                        state.markedInBreath().contains(label)
                                ? "Marked " + label.name() + " in this breath."
                                : "Took back the " + label.name() + " in this breath."));
    }
}
