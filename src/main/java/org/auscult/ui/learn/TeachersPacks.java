package org.auscult.ui.learn;

import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.auscult.exchange.pack.PackFile;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.auscult.teach.ExamRules;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.file.SetPack;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.teaching.Exams;

/** Opens what a teacher has sent: a practice pack, an exam, or an exam that has been marked. */
record TeachersPacks(Trainee trainee, Consumer<ExerciseSet> practise, Consumer<Workspace> showExam) {
    private static final int LONGEST_NUMBER = 40;

    void open(Path file) {
        trainee.tasks.quietly(() -> PackFile.kindOf(file), kind -> {
            if (kind.equals(SetPack.FEEDBACK)) {
                trainee.tasks.start(
                        "Opening the feedback",
                        progress -> SetPack.readFeedback(file, progress),
                        marked -> showExam.accept(new ReturnedExamPage(trainee, marked)));
            } else {
                trainee.tasks.start(
                        "Opening the pack",
                        progress -> SetPack.read(file, progress),
                        kind.equals(SetPack.EXAM) ? this::admit : practise);
            }
        });
    }

    private void admit(ExerciseSet exam) {
        TextField name = new TextField(trainee.examName());
        TextField number = new TextField();
        Form form = new Form().row("Name", name);
        if (exam.rules().asksNumber()) {
            form.row("Student number", number);
        }
        trainee.shell
                .dialogs()
                .form("Exam: " + exam.title(), new VBox(8, Dialogs.paragraph(terms(exam)), form), "Start", () -> {
                    String typed = number.getText().replaceAll("[\\s\\h]+", "");
                    if (exam.rules().asksNumber() && (typed.isEmpty() || typed.length() > LONGEST_NUMBER)) {
                        throw new Problem("Give your student number, of at most " + LONGEST_NUMBER + " characters.");
                    }
                    String student = trainee.sitAs(name.getText());
                    trainee.tasks.inOrder(
                            () -> Exams.resume(trainee.folders(), exam, student, typed, Instant.now()),
                            sitting -> showExam.accept(new ExamPage(trainee, exam, sitting)));
                });
        name.requestFocus();
    }

    private static String terms(ExerciseSet exam) {
        ExamRules rules = exam.rules();
        return Wording.count(exam.questions().size(), "question") + ". "
                + (rules.minutes() == 0
                        ? ""
                        : "You have " + Wording.count(rules.minutes(), "minute")
                                + " from Start; the clock runs on if you close Auscult. ")
                + (rules.passPercent() == 0 ? "" : "The pass mark is " + Wording.number(rules.passPercent()) + "%. ")
                + "Put on headphones.\n\nGive your name as your teacher knows it. If you began this exam here, it goes on where you stopped.";
    }
}
