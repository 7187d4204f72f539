package org.auscult.ui.annotate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventHandler;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.model.Taps;
import org.auscult.model.Task;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.workflow.preferences.UserSettings;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/**
 * Lays down the breath phases from keys that are tapped while the sound plays. The taps are only shown until the sound
 * stops, and are then stored as one edit.
 */
final class Tapping {
    static final String SUBMENU = "Phases";

    private static final String DELAY_SETTING = "review.tap-delay-ms";
    private static final double USUAL_DELAY_MILLIS = 150;
    private static final double LONGEST_DELAY_MILLIS = 1000;

    /** How the phase that has only begun is shown. */
    private static final long BEGUN_MICROS = 100 * Micros.PER_MILLI;

    /** Playing ends within a block of the recording's end. */
    private static final long AT_END_MICROS = 50 * Micros.PER_MILLI;

    private static final long SHORTEST_JUMP_MICROS = 200 * Micros.PER_MILLI;

    private final Desk desk;
    private final UserSettings settings;
    private final BooleanProperty underway = new SimpleBooleanProperty();
    private final List<Action> actions;
    private Taps taps = Taps.NONE;
    private @Nullable KeyCode held;

    Tapping(Desk desk) {
        this.desk = desk;
        settings = desk.session().shell().settings();
        desk.transport().playingProperty().subscribe((before, playing) -> store());
        desk.timeline().state().playheadProperty().subscribe((before, now) -> {
            if (underway.get() && before != null && now != null && isJump(before, now)) {
                store(before);
            }
        });
        // The key of a Cyrillic letter may have no code.
        EventHandler<KeyEvent> release =
                event -> held = event.getCode() == held || event.getCode() == KeyCode.UNDEFINED ? null : held;
        desk.timeline().sceneProperty().subscribe((before, scene) -> {
            if (before != null) {
                before.removeEventFilter(KeyEvent.KEY_RELEASED, release);
            }
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_RELEASED, release);
            }
        });
        actions = List.of(
                whileTapping("Take back the last tap", () -> show(taps.withoutLast()))
                        .keys("Backspace", "Shortcut+Z")
                        .startingSection(),
                whileTapping("Give up the taps", () -> show(Taps.NONE)).keys("Esc"),
                Action.of(Action.Group.EDIT, "Delay of taps…", this::askDelay).under(SUBMENU));
    }

    /** A loop has come round, or the user has put the cursor elsewhere. */
    private boolean isJump(long fromMicros, long toMicros) {
        return toMicros < fromMicros - SHORTEST_JUMP_MICROS
                || toMicros > fromMicros + SHORTEST_JUMP_MICROS
                        && toMicros == desk.timeline().state().cursorMicros();
    }

    private Action whileTapping(String name, Runnable work) {
        return Action.of(Action.Group.EDIT, name, work)
                .under(SUBMENU)
                .enabledWhen(underway)
                .atOnce(key -> {
                    work.run();
                    return true;
                });
    }

    List<Action> actions() {
        return actions;
    }

    /** The moment of the sound that a key pressed now answers. */
    long heardMicros() {
        return desk.transport().heardMicros(Math.round(delayMillis() * Micros.PER_MILLI));
    }

    private double delayMillis() {
        return settings.number(DELAY_SETTING, USUAL_DELAY_MILLIS);
    }

    /** Returns whether the key was a tap. One that is held down counts once. */
    boolean tap(Label label, KeyCode key) {
        boolean taken = (label.equals(Label.INSPIRATION) || label.equals(Label.EXPIRATION))
                && desk.task() == Task.EVENTS
                && desk.transport().playsOn();
        if (taken && key != held) {
            held = key;
            Taps more = taps.with(label, heardMicros());
            desk.timeline().state().clear();
            show(more);
        }
        return taken;
    }

    private void show(Taps now) {
        taps = now;
        underway.set(now.last().isPresent());
        desk.sketch(Stream.concat(
                        now.phases().stream(),
                        now.last().stream()
                                .map(tap -> tap.withSpan(new Span(0, BEGUN_MICROS)
                                        .shifted(tap.span().startMicros()))))
                .toList());
        desk.session()
                .say(
                        underway.get()
                                ? "Tap as each phase begins. Space stops and keeps them; Backspace takes back a tap; Esc gives up."
                                : "No taps are kept.");
    }

    private void store() {
        held = null;
        if (underway.get()) {
            long stopped = desk.transport().heardMicros(0);
            store(isAtEnd(stopped) ? stopped : heardMicros());
        }
    }

    private boolean isAtEnd(long micros) {
        return desk.sheet()
                .filter(open -> open.recording().extent().endMicros() - micros < AT_END_MICROS)
                .isPresent();
    }

    private void store(long untilMicros) {
        List<Finding> phases = taps.phasesUntil(untilMicros, isAtEnd(untilMicros)).stream()
                .filter(phase -> desk.sheet()
                        .filter(open -> open.briefing().protocol().allows(phase.label()))
                        .isPresent())
                .toList();
        int unused = taps.starts().size() - phases.size();
        List<Proposal> shown = desk.sheet().map(ReviewSheet::pending).orElse(List.of());
        taps = Taps.NONE;
        underway.set(false);
        if (phases.isEmpty()) {
            desk.session()
                    .say("The taps made no phase. Tap as an inspiration begins, and again as its expiration does.");
        } else {
            desk.change(reviewing -> reviewing.layPhases(phases, shown), () -> goOn(phases, unused));
        }
        desk.session().tasks().inTurn(() -> {
            if (!underway.get()) {
                desk.sketch(List.of());
            }
        });
    }

    /** The next proposed phase is put forward, so that one key accepts all that have followed the taps. */
    private void goOn(List<Finding> tapped, int unused) {
        long end = tapped.get(tapped.size() - 1).span().endMicros();
        boolean free = desk.timeline().state().focus().isEmpty()
                && !underway.get()
                && !desk.state().isByBreath();
        Optional<Proposal> next = desk.state().queue().waiting().stream()
                .filter(proposal -> free
                        && ProposalQueue.isPhase(proposal)
                        && proposal.finding().span().middleMicros() > end)
                .findFirst();
        if (free) {
            next.ifPresentOrElse(desk::offer, desk::offerFirstInView);
        }
        desk.session()
                .say("Tapped " + Wording.count(tapped.size(), "phase") + ", each " + Math.round(delayMillis())
                        + " ms before its key"
                        + (unused == 0 ? "." : "; " + Wording.count(unused, "phase") + " with no clear end left out.")
                        + (next.isPresent() ? " Shift+A accepts the proposed ones." : ""));
    }

    private void askDelay() {
        TextField millis = new TextField(Form.text(delayMillis()));
        VBox content = new VBox(
                8,
                Dialogs.paragraph(
                        "A tap is placed this much before the sound that was playing, for the time that you take to react."
                                + " The delay that the sound device reports is allowed for already. Wireless headphones may add"
                                + " their own: raise this if tapped phases lie late."),
                new Form().row("Delay (ms)", millis));
        desk.session()
                .dialogs()
                .form(
                        "Delay of taps",
                        content,
                        "Use this",
                        () -> settings.set(
                                DELAY_SETTING, String.valueOf(Form.requiredNumber(millis, 0, LONGEST_DELAY_MILLIS))));
        millis.requestFocus();
    }
}
