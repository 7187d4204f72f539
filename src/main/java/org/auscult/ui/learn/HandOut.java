package org.auscult.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.auscult.teach.ExamRules;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.file.SetPack;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.workflow.teaching.Exams;
import org.auscult.workflow.teaching.Leaks;
import org.auscult.workflow.teaching.MoodleQuiz;

/** Saves a teacher's set as a practice pack, an exam or a Moodle quiz. */
record HandOut(Trainee trainee, Runnable onSaved) {
    private static final String SAVED_SETTING = "learn.handed-out";
    private static final int REMEMBERED = 30;

    void askRules(ExamRules before, Consumer<ExamRules> then) {
        TextField minutes = new TextField(before.minutes() == 0 ? "" : String.valueOf(before.minutes()));
        TextField pass = new TextField(before.passPercent() == 0 ? "" : Form.text(before.passPercent()));
        Stream.of(minutes, pass).forEach(field -> field.setPromptText("None"));
        CheckBox number = new CheckBox("Ask for a student number");
        number.setSelected(before.asksNumber());
        VBox content = new VBox(
                8,
                Dialogs.paragraph("An exam holds no answers. They go into a key beside it: keep that to yourself."),
                new Form().row("Time limit (minutes)", minutes).row("Pass mark (%)", pass),
                number);
        trainee.shell.dialogs().form("Save as an exam", content, "Choose the file…", () -> {
            ExamRules rules = new ExamRules(
                    SetForm.wholeNumber(minutes, 0, ExamRules.MOST_MINUTES),
                    Objects.requireNonNullElse(Form.number(pass, 0, 100), 0.0),
                    number.isSelected());
            Platform.runLater(() -> then.accept(rules));
        });
    }

    void practice(ExerciseSet set, Path file) {
        unlessItLeaks(
                set,
                false,
                file,
                () -> trainee.tasks.start(
                        "Saving the pack",
                        progress -> {
                            SetPack.write(file, SetPack.PRACTICE, set, progress);
                            return file;
                        },
                        saved -> {
                            remember(saved);
                            trainee.shell.say("Saved " + file + ". Students drop it on Auscult's window.");
                        }));
    }

    void exam(ExerciseSet set, Path file) {
        unlessItLeaks(
                set,
                true,
                file,
                () -> trainee.tasks.start("Saving the exam", progress -> Exams.handOut(set, file, progress), key -> {
                    remember(key);
                    trainee.shell
                            .dialogs()
                            .inform(
                                    "The exam is ready",
                                    "Hand out:\n" + file + "\n\nKeep to yourself, for marking:\n" + key);
                }));
    }

    void moodle(ExerciseSet set, Path file) {
        trainee.tasks.start(
                "Writing the quiz", progress -> MoodleQuiz.write(file, set, progress), written -> trainee.shell
                        .dialogs()
                        .inform(
                                "The quiz is ready",
                                (written.summary(file)
                                                + ".\n\nImport it into Moodle's question bank as “Moodle XML format”. Students get the sound without a picture. "
                                                + "The file holds the answers, so keep it to yourself.\n\n"
                                                + String.join("\n", written.warnings()))
                                        .strip()));
    }

    private void unlessItLeaks(ExerciseSet set, boolean isExam, Path file, Runnable save) {
        List<Path> earlier = saved().map(Path::of).toList();
        trainee.tasks.start(
                "Comparing with other packs", progress -> Leaks.of(set, isExam, file, earlier, progress), warnings -> {
                    if (warnings.isEmpty()) {
                        save.run();
                    } else {
                        LearnParts.confirm(
                                trainee.shell.dialogs(),
                                "Students could know the answers",
                                String.join("\n\n", warnings),
                                "Save anyway",
                                save);
                    }
                });
    }

    private Stream<String> saved() {
        return trainee.shell.settings().get(SAVED_SETTING).orElse("").lines();
    }

    private void remember(Path pack) {
        trainee.shell
                .settings()
                .set(
                        SAVED_SETTING,
                        Stream.concat(Stream.of(pack.toAbsolutePath().toString()), saved())
                                .distinct()
                                .limit(REMEMBERED)
                                .collect(Collectors.joining("\n")));
        onSaved.run();
    }
}
