package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.auscult.model.Wording;
import org.auscult.teach.Answer;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Sitting;
import org.auscult.teach.file.SittingPack;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.teaching.Exams;

/** An exam: its questions in any order and without feedback, each change kept at once, then one file to send back. */
final class ExamPage extends SoundPage {
    private static final int HURRY_SECONDS = 120;

    private final ExerciseSet exam;
    private final QuestionPane pane = new QuestionPane(stage, false, confirmed -> {});
    private final QuestionNumbers numbers;
    private final Label place = new Label();
    private final Label clock = new Label();
    private final Label lastStep =
            Parts.text("One step is left: save your answers, and send the file to your teacher.");
    private final PauseTransition second = new PauseTransition(Duration.seconds(1));
    private final Action next =
            Action.of(Action.Group.REVIEW, "Next question", this::next).keys("Enter");
    private final Action handIn = Action.of(Action.Group.REVIEW, "Hand in…", this::askToHandIn);
    private final Action save = Action.of(Action.Group.FILE, "Save my answers…", this::chooseFile);
    private Sitting sitting;
    private boolean begun;

    ExamPage(Trainee trainee, ExerciseSet exam, Sitting sitting) {
        super(trainee);
        this.exam = exam;
        this.sitting = sitting;
        numbers = new QuestionNumbers(exam.questions().size(), this::ask);
        pane.reportEachChange(this::take);
        place.setId("exam-place");
        clock.setId("exam-clock");
        lastStep.setId("exam-last-step");
        clock.getStyleClass().add(Styles.TEXT_BOLD);
        Stream.of(place, clock).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        second.setOnFinished(event -> tick());
        root.setTop(LearnParts.strip(
                LearnParts.heading(Wording.joined(exam.title(), sitting.trainee(), sitting.number())),
                place,
                Parts.gap(),
                clock,
                LearnParts.button(numbers.previous, "Back"),
                LearnParts.button(next, "Next  (Enter)", Styles.ACCENT),
                LearnParts.button(handIn, handIn.name())));
        layOut(LearnParts.side(pane, LearnParts.SIDE_WIDTH), numbers);
    }

    @Override
    public void shown() {
        super.shown();
        if (!begun) {
            begun = true;
            if (sitting.handedIn() != null) {
                finish("You have handed this exam in.");
            }
            tick();
            if (sitting.handedIn() == null) {
                showStates();
                numbers.go(unanswered().findFirst().orElse(0));
                trainee.shell.say(
                        "Each answer is kept at once. You can skip, go back and change it until you hand in.");
            }
        }
    }

    private IntStream unanswered() {
        return exam.counted().filter(index -> !sitting.isWhole(index));
    }

    private void ask(int index) {
        place.setText("Question " + (index + 1) + " of " + exam.questions().size());
        pane.ask(exam.questions().get(index), exam.help(), List.of(), sitting.answer(index));
    }

    private void next() {
        if (numbers.hasNext().get()) {
            numbers.go(numbers.place() + 1);
        } else {
            askToHandIn();
        }
    }

    private void take(Answer answer) {
        if (sitting.deadline(exam.rules()).filter(Instant.now()::isAfter).isEmpty()) {
            keep(sitting.with(numbers.place(), answer));
            showStates();
        }
    }

    private void showStates() {
        numbers.show(index -> sitting.isWhole(index)
                ? new QuestionNumbers.State("•", "Answered", "answered")
                : new QuestionNumbers.State("", "Not answered, or only in part", "open"));
    }

    /** Even if the disk fails, the sitting goes on and can be saved elsewhere. */
    private void keep(Sitting changed) {
        if (!changed.equals(sitting)) {
            sitting = changed;
            trainee.tasks.inOrder(
                    () -> {
                        Exams.keep(trainee.folders(), changed);
                        return changed;
                    },
                    kept -> {});
        }
    }

    private void tick() {
        Optional<Instant> deadline = sitting.deadline(exam.rules());
        if (deadline.isEmpty() || sitting.handedIn() != null) {
            return;
        }
        if (Instant.now().isAfter(deadline.get())) {
            finish("The time is up. Your answers so far have been handed in.");
            return;
        }
        long left = ChronoUnit.SECONDS.between(Instant.now(), deadline.get());
        clock.setText(String.format(Locale.ROOT, "%d:%02d left", left / 60, left % 60));
        if (left <= HURRY_SECONDS && !clock.getStyleClass().contains(Styles.DANGER)) {
            clock.getStyleClass().add(Styles.DANGER);
            trainee.shell.say("Under two minutes are left. The exam then hands itself in.");
        }
        second.playFromStart();
    }

    private void askToHandIn() {
        List<String> open =
                unanswered().mapToObj(index -> String.valueOf(index + 1)).toList();
        LearnParts.confirm(
                trainee.shell.dialogs(),
                "Hand in the exam?",
                (open.isEmpty()
                                ? "You have answered every question."
                                : "Not answered, or only in part: " + String.join(", ", open) + ".")
                        + " Once you hand in, no answer can be changed.",
                "Hand in",
                () -> finish("You have handed this exam in."));
    }

    private void finish(String why) {
        keep(sitting.handIn(exam.rules(), Instant.now()));
        stage.transport.stop();
        VBox end = new VBox(
                Parts.text(why, Styles.TITLE_3),
                Parts.text(sitting.trainee() + ", you answered "
                        + sitting.answers().size() + " of "
                        + Wording.count(exam.questions().size(), "question") + "."),
                lastStep,
                LearnParts.button(save, save.name(), Styles.ACCENT));
        end.getStyleClass().add("empty-screen");
        root.setTop(null);
        root.setLeft(null);
        root.setCenter(end);
        trainee.shell.say("");
        trainee.shell.actionsChanged();
    }

    private void chooseFile() {
        LearnParts.choosePack(trainee.shell.dialogs(), "Save your answers", Exams.fileName(sitting, SittingPack.KIND))
                .ifPresent(this::saveTo);
    }

    void saveTo(Path file) {
        Sitting now = sitting;
        trainee.tasks.inOrder(
                () -> {
                    SittingPack.write(file, now);
                    return "Saved " + Wording.count(now.answers().size(), "answer") + " to " + file
                            + ". Send this file to your teacher.";
                },
                lastStep::setText);
    }

    @Override
    List<Action> ownActions() {
        return sitting.handedIn() != null
                ? List.of(save)
                : Stream.concat(Stream.of(next, numbers.previous, handIn), pane.actions().stream())
                        .toList();
    }

    @Override
    public void close() {
        second.stop();
        super.close();
    }
}
