package org.auscult.ui.annotate;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.adapting.AdaptationState;
import org.auscult.workflow.adapting.Adapting;
import org.auscult.workflow.blinding.Briefing;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** The switch for proposals that learn from the rater, and the listening in the background that learning needs. */
final class AdaptationActions {
    private record Subject(Recording recording, Rater rater, int round, Span stretch) {
        Subject(ReviewSheet sheet) {
            this(
                    sheet.recording(),
                    sheet.rater(),
                    sheet.review().round(),
                    sheet.adaptation().stretch());
        }
    }

    private final Desk desk;
    final BooleanProperty on = new SimpleBooleanProperty(true);
    final Action learn;
    final Action showWithdrawn;
    private @Nullable Subject prepared;
    private Tasks.@Nullable Running task;
    private boolean following;

    AdaptationActions(Desk desk) {
        this.desk = desk;
        learn = Action.toggle(Action.Group.REVIEW, "Learn from my decisions", on)
                .enabledWhen(desk.sheetProperty()
                        .map(sheet -> sheet.adaptation().isLearning()
                                || sheet.adaptation().state() == AdaptationState.OFF)
                        .orElse(false));
        showWithdrawn = Action.toggle(Action.Group.VIEW, "Withdrawn proposals", desk.switches().withdrawn)
                .keys("Shift+O")
                .enabledWhen(desk.when(Briefing::showsProposals));
        on.subscribe((before, now) -> {
            if (!following) {
                store(now);
            }
        });
        desk.sheetProperty().subscribe(this::follow);
    }

    List<Action> actions() {
        return List.of(learn, showWithdrawn);
    }

    private void store(boolean wanted) {
        Session session = desk.session();
        Rater rater = session.rater();
        desk.change(
                reviewing -> Adapting.setOn(session.study(), rater, wanted),
                () -> session.say(
                        wanted
                                ? "The proposals learn from your decisions, the earlier ones too."
                                : "The proposals are the detector's own."));
    }

    private void follow(@Nullable ReviewSheet before, @Nullable ReviewSheet now) {
        if (now != null && now.adaptation().state() != AdaptationState.UNAVAILABLE) {
            following = true;
            on.set(now.adaptation().isLearning());
            following = false;
        }
        Subject subject = now != null && now.adaptation().isLearning() ? new Subject(now) : null;
        // One that fails or is cancelled stays unprepared, and so does not come round again.
        boolean fellBehind = before != null
                && before.adaptation().state() == AdaptationState.ON
                && now != null
                && now.adaptation().state() == AdaptationState.PREPARING;
        if (!Objects.equals(subject, prepared) || fellBehind) {
            prepared = subject;
            if (task != null) {
                task.cancel();
            }
            if (subject != null && !desk.session().study().isReadOnly()) {
                prepare(subject);
            }
        }
    }

    private void prepare(Subject subject) {
        Session session = desk.session();
        Runnable giveWay = desk.timeline().givingWay();
        task = session.tasks()
                .start(
                        "Getting ready to learn",
                        progress -> {
                            giveWay.run();
                            desk.expected().giveWay();
                            try {
                                return Adapting.prepare(
                                        session.study(),
                                        subject.recording(),
                                        subject.rater(),
                                        subject.round(),
                                        subject.stretch().middleMicros(),
                                        progress);
                            } catch (Problem problem) {
                                return List.of(problem);
                            }
                        },
                        problems -> {
                            if (!problems.isEmpty()) {
                                session.say("Nothing is learned from " + Wording.count(problems.size(), "recording")
                                        + ". " + problems.get(0).getMessage());
                            }
                        });
    }

    /** What learning has just done or, with no news, how it stands. */
    static String line(DeskState state) {
        return state.sheet()
                .map(sheet -> switch (sheet.adaptation().state()) {
                    case ON -> state.news();
                    case PREPARING -> state.news().isEmpty() ? "Getting ready to learn…" : state.news();
                    case OFF -> "Learning is off.";
                    case FIXED_BY_PROTOCOL -> "The protocol keeps proposals fixed.";
                    case UNAVAILABLE -> state.queue().waiting().isEmpty() ? "" : "These proposals cannot learn.";
                })
                .orElse("");
    }
}
