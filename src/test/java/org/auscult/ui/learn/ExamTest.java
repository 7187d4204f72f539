package org.auscult.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.WavWriter;
import org.auscult.teach.Answer;
import org.auscult.teach.ExamRules;
import org.auscult.teach.ExerciseKind;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Help;
import org.auscult.teach.SimulatedCases;
import org.auscult.teach.Sitting;
import org.auscult.teach.SoundClass;
import org.auscult.teach.file.SetPack;
import org.auscult.testing.Call;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.preferences.UserFolders;
import org.auscult.workflow.teaching.Exams;
import org.junit.jupiter.api.Test;

class ExamTest extends WindowTest {
    private static final Path FIXTURES = Path.of("src/test/resources/learning");

    private <T> T page(Class<T> type) {
        return type.cast(onFx(() -> {
            Workspace page = ((LearnWorkspace) robot.lookup("#learn").query().getUserData()).page();
            return page instanceof TeacherDesk desk ? desk.page() : page;
        }));
    }

    private void act(Runnable step) {
        doFx(step);
        settle();
    }

    private void drop(Path... files) {
        act(() -> window.open(List.of(files)));
    }

    /** A button of a dialog. */
    private void press(String text) {
        act(() -> {
            robot.lookup(".dialog-pane").lookup(text).queryButton().fire();
            stage.requestFocus();
        });
    }

    private void tick(String name) {
        act(named(name, CheckBox.class)::fire);
    }

    private List<String> row(String table, int index) {
        TableView<?> view = named(table, TableView.class);
        return onFx(() -> view.getColumns().stream()
                .map(column -> String.valueOf(column.getCellData(index)))
                .toList());
    }

    private void start(Path exam, String number) {
        drop(exam);
        fill("Name", "Student A");
        if (number != null) {
            press("Start");
            assertThat(dialogText()).contains("Give your student number");
            fill("Student number", number);
        }
        press("Start");
    }

    private void writeQuestion(String prompt, int right) {
        fill("Question", prompt);
        fill("Answer 1", "Secretions");
        fill("Answer 2", "Bronchospasm");
        fill("Explanation", "A wheeze comes from narrowed airways.");
        run("Keep the question");
        assertThat(textOf("#complaint")).isEqualTo("Tick the right answer.");
        tick("Answer " + right + " is right");
        run("Keep the question");
    }

    private Path teachersRecording() {
        Path wav = temp.resolve("Mrs Bed 4.wav");
        WavWriter.write(
                wav,
                new SimulatedCases()
                        .specimen(ExerciseKind.NAME, SoundClass.WHEEZE, new Random(1))
                        .sample()
                        .sound());
        return wav;
    }

    /** A case of two recordings with two questions on it, the first with the wrong key, and a drawn one between. */
    private void author() {
        Path wav = teachersRecording();
        openWindow(null);
        click("Learn lung sounds");
        click("#learn-teach");
        run("Write a question…");
        QuestionEditor editor = page(QuestionEditor.class);
        drop(wav, wav);
        act(() -> editor.stage.timeline.state().select(new Selection(Span.ofSeconds(1, 5), null)));
        run("Keep the selection");
        fill("Case history", "Aged 60, breathless on day 2.");
        writeQuestion("What is the cause?", 1);
        run("Write another question on this case…");
        writeQuestion("And a day later?", 2);
        fill("Exercises", "1");
        run("Add to the set");
        run("Move this exercise up");
        run("Take this exercise out");
        run("Undo the last change to the set");
    }

    @Test
    void anAuthoredExamGoesToAStudentAndBackAndItsFeedbackOpens() {
        Path exam = temp.resolve("exam.auscultpack");
        Path key = temp.resolve("exam-key.auscultpack");
        Path answers = temp.resolve("answers.auscultpack");
        author();
        closeWindow();
        openWindow(null);
        click("Learn lung sounds");
        click("#learn-teach");
        assertThat(row("The set", 2)).startsWith("3", "And a day later?", "Bronchospasm");
        TeachPage teach = page(TeachPage.class);
        ExerciseSet set = ExerciseSet.of(
                "Final",
                Help.SPECTROGRAM,
                new ExamRules(30, 60, true),
                onFx(teach.inHand::set).exercises());
        assertThat(set.questions().get(0).samples().get(1).extent()).isEqualTo(Span.ofSeconds(0, 4));
        act(() -> teach.handOut.practice(set, temp.resolve("elsewhere/week.auscultpack")));
        act(() -> teach.handOut.exam(set, exam));
        assertThat(dialogText()).contains("week.auscultpack gives the answers to the sound of questions 1, 2, 3");
        press("Save anyway");
        press("Close");
        assertThat(temp.resolve("home/learn/unsaved-set.auscultpack")).doesNotExist();

        start(exam, "0042");
        assertThat(textOf("#history")).isEqualTo("Aged 60, breathless on day 2.");
        assertThat(textOf("#exam-clock")).matches("(29|30):\\d\\d left");
        Stream.of(KeyCode.DIGIT1, KeyCode.ENTER, KeyCode.ENTER, KeyCode.DIGIT2, KeyCode.ENTER)
                .forEach(this::push);
        assertThat(dialogText()).contains("Not answered, or only in part: 2.");
        assertThat(onFx(() -> robot.lookup("Hand in").queryButton().isDefaultButton()))
                .isFalse();
        closeWindow();
        openWindow(null);
        start(exam, "00 42");
        assertThat(textOf("#exam-place")).isEqualTo("Question 2 of 3");
        push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(onFx(() -> robot.lookup("#option-Secretions")
                        .queryAs(ToggleButton.class)
                        .isSelected()))
                .isTrue();
        push(KeyCode.DIGIT2);
        run("Hand in…");
        press("Hand in");
        push(KeyCode.DIGIT1);
        ExamPage sat = page(ExamPage.class);
        act(() -> sat.saveTo(answers));
        assertThat(textOf("#exam-last-step")).startsWith("Saved 2 answers to");

        drop(answers, key);
        assertThat(row("Marks", 0)).containsExactly("Student A", "0042", "2 of 3", "1.00", "33.3%  fail");
        assertThat(row("This student's answers", 0))
                .containsExactly("1", "What is the cause?", "Bronchospasm", "Secretions", "0.00");
        run("Correct the key…");
        tick("Answer 1 is right");
        tick("Answer 2 is right");
        run("Mark again");
        click("Questions");
        assertThat(row("Questions", 1)).endsWith("0%", "", "Few were right");
        TableView<?> questions = named("Questions", TableView.class);
        act(() -> questions.getSelectionModel().select(1));
        click("Drop");
        assertThat(textOf("#marks-summary")).isEqualTo("1 student, mean 100.0%, 1 passed at 60%");
        assertThat(Call.auscult("marks", key, answers).out()).contains("Student A,2,2,2,100,");
        MarksPage marks = page(MarksPage.class);
        act(() -> marks.handBack(temp.resolve("back")));
        press("Close");

        drop(temp.resolve("back/Student-A-0042-feedback.auscultpack"));
        assertThat(textOf("#exam-mark")).startsWith("2 of 2 points, 100.0%: pass");
        assertThat(textOf("#explanation")).isEqualTo("A wheeze comes from narrowed airways.");
        push(KeyCode.ENTER);
        assertThat(textOf("#verdict-summary")).contains("dropped");
    }

    @Test
    void theFirstReleasesExamKeepsMarksAndHalfAPatientAndItsAnswersAreMarked() {
        openWindow(null);
        start(FIXTURES.resolve("exam.auscultpack"), null);
        ExamPage exam = page(ExamPage.class);
        click("#question-5");
        act(() -> exam.stage.timeline.state().select(new Selection(Span.ofSeconds(0.1, 0.3), null)));
        Stream.of(KeyCode.M, KeyCode.ENTER, KeyCode.DIGIT1).forEach(this::push);
        click("#question-5");

        assertThat(onFx(exam.stage.timeline::marks)).extracting(Mark::span).containsExactly(Span.ofSeconds(0.1, 0.3));
        assertThat(List.of(textOf("#question-5"), textOf("#question-6"))).containsExactly("5 •", "6");
        drop(FIXTURES.resolve("answers.auscultpack"), FIXTURES.resolve("exam-key.auscultpack"));
        assertThat(row("Marks", 0)).containsExactly("Trainee A", "6 of 6", "4.00", "66.7%");
    }

    @Test
    void theNameGivenForAnExamIsOfferedAgainAndLeavesTheCourseWhereItWas() {
        Path exam = FIXTURES.resolve("exam.auscultpack");
        openWindow(null);
        click("Learn lung sounds");
        push(KeyCode.ENTER);
        push(KeyCode.ENTER);
        start(exam, null);
        closeWindow();

        openWindow(null);
        click("Learn lung sounds");
        assertThat(robot.lookup("Lessons: 1 of 2").tryQuery()).isPresent();
        drop(exam);
        TextField name = named("Name", TextField.class);
        assertThat(onFx(() -> name.getText())).isEqualTo("Student A");
        press("Cancel");
    }

    @Test
    void anExamsRulesMayBeTypedWithTheirUnits() {
        openWindow(null);
        click("Learn lung sounds");
        click("#learn-teach");
        TeachPage teach = page(TeachPage.class);
        List<ExamRules> chosen = new ArrayList<>();
        act(() -> teach.handOut.askRules(new ExamRules(0, 0, false), chosen::add));
        fill("Time limit (minutes)", "1 h");
        fill("Pass mark (%)", "62,5%");
        press("Choose the file…");
        assertThat(dialogText()).contains("'1 h' is not a number");
        fill("Time limit (minutes)", "30 min");
        press("Choose the file…");

        assertThat(chosen).containsExactly(new ExamRules(30, 62.5, false));
    }

    private boolean isPictureLevelled() {
        String stored = page(SoundPage.class)
                .trainee
                .shell
                .settings()
                .get("learn.display")
                .orElseThrow();
        return Boolean.parseBoolean(stored.split(" ", -1)[5]);
    }

    @Test
    void aRealSoundOnOnePageDoesNotChangeThePictureOfASimulatedOneOnAnother() {
        openWindow(null);
        click("Learn lung sounds");
        click("#learn-sound-lab");
        click("#learn-teach");
        run("Write a question…");
        drop(teachersRecording());
        assertThat(isPictureLevelled()).isTrue();

        click("#learn-sound-lab");
        assertThat(isPictureLevelled()).isFalse();
        click("#learn-teach");
        assertThat(isPictureLevelled()).isTrue();
    }

    @Test
    void whenTheTimeIsUpTheExamHandsItselfIn() {
        ExerciseSet set = ExerciseSet.of(
                "Timed",
                Help.HINTS,
                new ExamRules(1, 0, false),
                SetPack.read(FIXTURES.resolve("practice.auscultpack"), Progress.NONE)
                        .exercises());
        UserFolders folders = UserFolders.in(temp.resolve("home"));
        SetPack.write(temp.resolve("timed.auscultpack"), SetPack.EXAM, set, Progress.NONE);
        openWindow(null);
        Instant begun = Instant.now().minusSeconds(57);
        Exams.keep(folders, Sitting.begin(set, "Student A", "", begun).with(1, Answer.choosing("expiratory")));

        start(temp.resolve("timed.auscultpack"), null);
        Wait.until(
                "the time is up",
                () -> Exams.resume(folders, set, "student a", "", Instant.now()).handedIn() != null);
        push(KeyCode.DIGIT1);

        Sitting kept = Exams.resume(folders, set, "Student A", "", Instant.now());
        assertThat(kept.handedIn()).isEqualTo(begun.plusSeconds(60));
        assertThat(kept.answers()).isEqualTo(Map.of(1, Answer.choosing("expiratory")));
    }
}
