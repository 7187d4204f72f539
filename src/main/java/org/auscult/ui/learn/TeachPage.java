package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.auscult.exchange.pack.PackFile;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.auscult.teach.Cases;
import org.auscult.teach.ExamRules;
import org.auscult.teach.Exercise;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Syllabus;
import org.auscult.teach.file.SetPack;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.raters.PackNames;
import org.jspecify.annotations.Nullable;

/** A teacher draws or writes a set, hears it, puts it in order and hands it out. */
final class TeachPage extends SoundPage {
    private static final double LIST_HEIGHT = 165;
    private static final double FORM_WIDTH = 370;

    final HandOut handOut;
    final SetInHand inHand;

    private final TeacherDesk desk;
    private final SetForm form;
    private final TableView<Exercise> table = LearnParts.table(
            "The set", "Draw exercises from the cases that are chosen at the top, or write your own.", List.of());
    private final List<Action> actions = new ArrayList<>();
    private ExamRules rules = ExamRules.NONE;

    TeachPage(Trainee trainee, TeacherDesk desk) {
        super(trainee);
        this.desk = desk;
        form = new SetForm(trainee.shelf);
        inHand = new SetInHand(
                trainee,
                exercises -> ExerciseSet.of(form.title.getText().strip(), form.help.getValue(), rules, exercises));
        handOut = new HandOut(trainee, inHand::saved);
        table.setItems(inHand.exercises);
        Parts.addColumn(table, "No.", 45, exercise -> String.valueOf(inHand.exercises.indexOf(exercise) + 1))
                .setMaxWidth(50);
        Parts.addColumn(table, "Question", 380, exercise -> exercise.question().prompt());
        Parts.addColumn(table, "Answer", 260, Exercise::keyWords);
        Parts.addColumn(
                table, "Explanation", 220, exercise -> exercise.explanation().replace('\n', ' '));
        table.setPrefHeight(LIST_HEIGHT);
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && place() >= 0) {
                edit();
            }
        });
        ExercisePreview preview = new ExercisePreview(stage, trainee.tasks);
        table.getSelectionModel().selectedItemProperty().subscribe(chosen -> preview.show(chosen, null));
        layOut(LearnParts.side(steps(), FORM_WIDTH), tools(preview.nextSound), table);
        inHand.recover(left -> {
            adopt(left);
            trainee.shell.say("This is the set that you left unsaved.");
        });
    }

    private ButtonBase button(Action action, String text, String... styles) {
        actions.add(action);
        return LearnParts.button(action, text, styles);
    }

    private VBox steps() {
        Dialogs dialogs = trainee.shell.dialogs();
        BooleanBinding any = Bindings.isNotEmpty(inHand.exercises);
        Action draw = Action.of(Action.Group.TOOLS, "Draw a new set", () -> draw(false));
        Action more = Action.of(Action.Group.TOOLS, "Add to the set", () -> draw(true))
                .enabledWhen(any);
        Action write = Action.of(Action.Group.TOOLS, "Write a question…", () -> write(null, inHand.exercises.size()));
        Action open = Action.of(Action.Group.FILE, "Open a set to change…", () -> dialogs.chooseFile(
                        "A practice pack, or an exam's key", PackFile.SUFFIX)
                .ifPresent(this::open));
        Action practice = Action.of(Action.Group.FILE, "Save as a practice pack…", () -> choosePack("practice")
                        .ifPresent(file -> handOut.practice(inHand.set(), file)))
                .enabledWhen(any);
        Action exam = Action.of(
                        Action.Group.FILE,
                        "Save as an exam…",
                        () -> handOut.askRules(rules, chosen -> {
                            rules = chosen;
                            choosePack("exam").ifPresent(file -> handOut.exam(inHand.set(), file));
                        }))
                .enabledWhen(any);
        Action moodle = Action.of(Action.Group.FILE, "Save as a Moodle quiz…", () -> dialogs.chooseNewFile(
                                "Save the quiz as Moodle XML", PackNames.stem(form.title.getText(), "quiz") + ".xml")
                        .ifPresent(file -> handOut.moodle(inHand.set(), file)))
                .enabledWhen(any);
        return new VBox(
                Parts.text("1. Make a set", "pane-title"),
                form,
                new HBox(6, button(draw, draw.name(), Styles.ACCENT), button(more, more.name())),
                new HBox(6, button(write, write.name()), button(open, "Open a set…")),
                Parts.text("2. Hand it out as", "pane-title"),
                new HBox(6, button(practice, "Practice pack…"), button(exam, "Exam…"), button(moodle, "Moodle…")),
                Parts.row(
                        Parts.text("3. Afterwards", "pane-title"),
                        button(
                                Action.of(Action.Group.TOOLS, "Mark an exam…", desk::chooseExamToMark),
                                "Mark an exam…")));
    }

    private HBox tools(Action nextSound) {
        ReadOnlyIntegerProperty place = table.getSelectionModel().selectedIndexProperty();
        BooleanBinding chosen = place.greaterThanOrEqualTo(0);
        Label size = LearnParts.heading("");
        size.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Wording.count(inHand.exercises.size(), "exercise"), inHand.exercises));
        Action edit = Action.of(Action.Group.TOOLS, "Edit this exercise…", this::edit)
                .keys("E")
                .enabledWhen(chosen);
        Action another = Action.of(
                        Action.Group.TOOLS,
                        "Write another question on this case…",
                        () -> write(inHand.exercises.get(place()), place() + 1))
                .enabledWhen(chosen);
        Action up = Action.of(Action.Group.TOOLS, "Move this exercise up", () -> move(-1))
                .keys("Alt+Up")
                .enabledWhen(place.greaterThan(0));
        Action down = Action.of(Action.Group.TOOLS, "Move this exercise down", () -> move(1))
                .keys("Alt+Down")
                .enabledWhen(chosen.and(
                        place.lessThan(Bindings.size(inHand.exercises).subtract(1))));
        Action remove = Action.of(
                        Action.Group.TOOLS, "Take this exercise out", () -> change(set -> set.remove(place()), place()))
                .keys("Delete")
                .enabledWhen(chosen);
        Action undo = Action.of(Action.Group.TOOLS, "Undo the last change to the set", () -> {
                    int before = place();
                    inHand.undo();
                    choose(before);
                })
                .keys("U")
                .enabledWhen(inHand.canUndo);
        return LearnParts.strip(
                size,
                Parts.gap(),
                button(edit, "Edit…", Styles.SMALL),
                button(another, "Another on this case…", Styles.SMALL),
                button(up, "Move up", Styles.SMALL),
                button(down, "Move down", Styles.SMALL),
                button(remove, "Take out", Styles.SMALL),
                button(undo, "Undo", Styles.SMALL),
                button(nextSound, "Next sound or site", Styles.SMALL));
    }

    private int place() {
        return table.getSelectionModel().getSelectedIndex();
    }

    private void choose(int index) {
        int within = Math.min(Math.max(0, index), inHand.exercises.size() - 1);
        table.refresh();
        table.getSelectionModel().clearAndSelect(within);
        table.scrollTo(Math.max(0, within - 2));
    }

    private void change(Consumer<List<Exercise>> edit, int thenChosen) {
        inHand.change(edit);
        choose(thenChosen);
    }

    private void move(int by) {
        change(set -> Collections.swap(set, place(), place() + by), place() + by);
    }

    private void edit() {
        int place = place();
        Exercise before = inHand.exercises.get(place);
        // A draw that was under way may have replaced the set meanwhile.
        desk.open(QuestionEditor.changing(
                trainee,
                desk,
                before,
                edited -> change(
                        set -> {
                            set.remove(before);
                            set.add(Math.min(place, set.size()), edited);
                        },
                        place)));
    }

    private void write(@Nullable Exercise sameCase, int place) {
        desk.open(QuestionEditor.beginning(
                trainee,
                desk,
                sameCase,
                written -> change(set -> set.add(Math.min(place, set.size()), written), place)));
    }

    void open(Path pack) {
        trainee.tasks.start("Opening the set", progress -> SetPack.readSolved(pack, progress), set -> {
            replace(set.counted().mapToObj(set.exercises()::get).toList(), 0);
            adopt(set);
            trainee.shell.say(
                    (set.dropped().isEmpty() ? "" : "Dropped questions are left out. ")
                            + "Saving makes a new pack or exam. To correct the key of one that has been sat, use Mark an exam.");
        });
    }

    private void adopt(ExerciseSet set) {
        form.title.setText(set.title());
        form.help.setValue(set.help());
        rules = set.rules();
        choose(0);
    }

    private void replace(List<Exercise> others, int thenChosen) {
        change(
                set -> {
                    set.clear();
                    set.addAll(others);
                },
                thenChosen);
    }

    private void draw(boolean adding) {
        Syllabus syllabus = form.syllabus();
        Cases cases = trainee.freshCases().get().at(form.level.getValue());
        List<Exercise> kept = adding ? List.copyOf(inHand.exercises) : List.of();
        int count;
        try {
            count = form.count();
        } catch (Problem wrong) {
            trainee.shell.dialogs().failure(wrong);
            return;
        }
        trainee.tasks.start(
                "Drawing the set",
                progress -> syllabus.extend(kept, cases, count, trainee.shell.chance(), progress).stream()
                        .filter(exercise -> !kept.contains(exercise))
                        .toList(),
                drawn -> {
                    if (adding) {
                        change(set -> set.addAll(drawn), kept.size());
                    } else {
                        replace(drawn, 0);
                    }
                    trainee.shell.say(
                            drawn.size() < count
                                    ? "The cases ran out: no sound is used twice."
                                    : "Listen to each, and take out any that is unfit.");
                });
    }

    private Optional<Path> choosePack(String what) {
        return LearnParts.choosePack(
                trainee.shell.dialogs(), "Save the " + what + " pack", PackNames.fileName(form.title.getText(), what));
    }

    @Override
    List<Action> ownActions() {
        return actions;
    }
}
