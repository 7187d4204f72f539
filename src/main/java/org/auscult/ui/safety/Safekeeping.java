package org.auscult.ui.safety;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.auscult.model.Problem;
import org.auscult.study.Backups;
import org.auscult.study.DamagedStudy;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.safety.UnsafePlace;
import org.jspecify.annotations.Nullable;

/** Looks after the study that is on the screen: backs it up as work goes on, and warns of an unsafe folder. */
public final class Safekeeping {
    /** The first look waits, so as not to slow the opening. */
    private static final Duration FIRST_LOOK = Duration.seconds(20);

    private static final Duration BETWEEN_LOOKS = Duration.minutes(1);

    private final Tasks tasks;
    private final Reopening reopening;
    private final BackupDialog backups;
    private final ObjectProperty<@Nullable Session> open = new SimpleObjectProperty<>();
    private final Timeline clock =
            new Timeline(new KeyFrame(FIRST_LOOK, event -> backUpIfDue()), new KeyFrame(BETWEEN_LOOKS));
    private final List<Action> actions;
    private boolean complained;

    /** @param tasks the window's own, which outlive a study */
    public Safekeeping(Dialogs dialogs, Tasks tasks, Reopening reopening) {
        this.tasks = tasks;
        this.reopening = reopening;
        this.backups = new BackupDialog(dialogs, tasks, reopening);
        clock.setCycleCount(Timeline.INDEFINITE);
        actions = List.of(
                action("Back up now", this::backUpNow).startingSection(),
                action("Backups…", session -> backups.show(session.study().folder())),
                action("Erase a patient for good…", this::erase));
    }

    private Action action(String name, Consumer<Session> work) {
        return Action.of(Action.Group.FILE, name, () -> Optional.ofNullable(open.get())
                        .ifPresent(work))
                .enabledWhen(open.map(session -> !session.study().isReadOnly()).orElse(false));
    }

    public List<Action> actions() {
        return actions;
    }

    public void opened(Session session) {
        open.set(session);
        complained = false;
        if (!session.study().isReadOnly()) {
            clock.playFromStart();
            session.tasks()
                    .quietly(
                            () -> UnsafePlace.warning(session.study().folder()),
                            warning -> warning.ifPresent(
                                    text -> session.dialogs().inform("Not a safe place for a study", text)));
        }
    }

    public void closed() {
        clock.stop();
        open.set(null);
    }

    public void offerBackups(DamagedStudy damage) {
        backups.offerFor(damage);
    }

    private void backUpIfDue() {
        Session session = open.get();
        if (session != null) {
            tasks.quietly(
                    () -> roll(session.study().folder()),
                    failure -> failure.ifPresent(problem -> complain(session, problem)));
        }
    }

    private static Optional<Problem> roll(Path study) {
        try {
            new Backups(study).roll(Instant.now());
            return Optional.empty();
        } catch (Problem problem) {
            return Optional.of(problem);
        }
    }

    private void complain(Session session, Problem problem) {
        if (!complained && session == open.get()) {
            complained = true;
            session.dialogs().inform("No backup could be made", String.valueOf(problem.getMessage()));
        }
    }

    private void backUpNow(Session session) {
        session.tasks()
                .start(
                        "Backing up",
                        progress -> new Backups(session.study().folder()).make(),
                        backup -> session.say("Backed up the study's database as backups/" + backup.name() + "."));
    }

    private void erase(Session session) {
        new EraseDialog(session, reopening).show();
    }
}
