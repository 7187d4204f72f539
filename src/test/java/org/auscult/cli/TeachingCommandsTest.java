package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.auscult.model.Progress;
import org.auscult.teach.Answer;
import org.auscult.teach.ExerciseSet;
import org.auscult.teach.Sitting;
import org.auscult.teach.file.SetPack;
import org.auscult.teach.file.SittingPack;
import org.auscult.testing.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachingCommandsTest {
    @TempDir
    Path temp;

    private ExerciseSet exam(String name) {
        assertThat(Call.auscult(
                                "exercises",
                                "--exam",
                                "--count",
                                2,
                                "--kinds",
                                "name",
                                "--sounds",
                                "Normal,wheeze",
                                "-o",
                                temp.resolve(name))
                        .exitCode())
                .isZero();
        return SetPack.read(temp.resolve(name + "-key.auscultpack"), Progress.NONE);
    }

    private void sit(String file, Sitting sitting, Answer... answers) {
        for (int index = 0; index < answers.length; index++) {
            sitting = sitting.with(index, answers[index]);
        }
        SittingPack.write(temp.resolve("back").resolve(file + ".auscultpack"), sitting);
    }

    @Test
    void aClassIsMarkedAndWhatIsDamagedOrOfAnotherExamIsNamed() throws IOException {
        ExerciseSet key = exam("exam");
        Answer first = key.exercises().get(0).solution();
        Answer second = key.exercises().get(1).solution();
        Sitting savedTwice = Sitting.begin(key, "Trainee A", "", Instant.EPOCH);
        sit("a", savedTwice, first, second);
        sit("a-early", savedTwice, first);
        sit("b", Sitting.begin(key, "=Trainee B", "", Instant.EPOCH), first, first);
        sit("namesake", Sitting.begin(key, "trainee a", "", Instant.EPOCH), second);
        sit("other", Sitting.begin(exam("other"), "Trainee C", "", Instant.EPOCH), first);
        Files.writeString(temp.resolve("back/torn.auscultpack"), "PK");
        Files.copy(temp.resolve("exam.auscultpack"), temp.resolve("back/exam.auscultpack"));

        Call call = Call.auscult("marks", temp.resolve("exam-key.auscultpack"), temp.resolve("back"));

        assertThat(call.out().lines())
                .containsExactlyInAnyOrder(
                        "trainee,answered,points,out_of,percent,file,q1,q2",
                        "Trainee A,2,2,2,100,a.auscultpack,1,1",
                        "'=Trainee B,2,1,2,50,b.auscultpack,1,0",
                        "trainee a,1,0,2,0,namesake.auscultpack,0,");
        assertThat(call.err())
                .contains(
                        "other.auscultpack: these are answers to another exam",
                        "torn.auscultpack: not an Auscult pack",
                        "another sitting has the name",
                        "1 of 2 questions")
                .doesNotContain("exam.auscultpack");
        assertThat(call.exitCode()).isEqualTo(1);
    }

    @Test
    void theQuestionsOfAnExamReadAlikeWhateverTheirAnswers() throws IOException {
        ExerciseSet key = exam("exam");
        try (ZipFile zip = new ZipFile(temp.resolve("exam.auscultpack").toFile())) {
            JsonNode content = new ObjectMapper().readTree(zip.getInputStream(zip.getEntry("content.json")));

            assertThat(key.exercises().get(0).solution())
                    .isNotEqualTo(key.exercises().get(1).solution());
            assertThat(content.fieldNames()).toIterable().containsExactly("id", "title", "help", "questions");
            assertThat(content.at("/questions/0").toString().replace("q1s1", "q2s1"))
                    .isEqualTo(content.at("/questions/1").toString());
            assertThat(zip.getEntry("audio/q1s1.wav").getSize())
                    .isEqualTo(zip.getEntry("audio/q2s1.wav").getSize());
        }
        assertThat(Call.auscult("marks", temp.resolve("exam.auscultpack"), temp).err())
                .contains("holds no answers");
    }

    @Test
    void aQuestionIsDroppedAnotherAnswerAcceptedAndFeedbackWrittenForNamesakes() {
        Path practice = temp.resolve("week.auscultpack");
        Call.auscult("exercises", "--count", 3, "--kinds", "name", "--sounds", "normal,wheeze,rhonchi", "-o", practice);
        Call made = Call.auscult(
                "exercises",
                practice,
                "--exam",
                "--minutes",
                30,
                "--pass-mark",
                50,
                "--student-number",
                "-o",
                temp.resolve("exams/final"));
        Path keyFile = temp.resolve("exams/final-key.auscultpack");
        ExerciseSet key = SetPack.read(keyFile, Progress.NONE);
        Answer second = key.exercises().get(1).solution();
        sit(
                "a",
                Sitting.begin(key, "A", "007", Instant.EPOCH)
                        .with(0, second)
                        .handIn(key.rules(), Instant.ofEpochSecond(90)));
        sit(
                "b",
                Sitting.begin(key, "A", "007", Instant.EPOCH)
                        .with(1, second)
                        .handIn(key.rules(), Instant.ofEpochSecond(9000)));

        Call call = Call.auscult(
                "marks",
                keyFile,
                temp.resolve("back"),
                "--drop",
                2,
                "--accept",
                "1=" + second.choices().get(0),
                "--feedback",
                temp.resolve("out"));

        assertThat(made.err()).contains("week.auscultpack gives the answers to the sound of questions 1, 2, 3");
        assertThat(call.out().lines())
                .containsExactly(
                        "trainee,answered,points,out_of,percent,file,q1,q3,student_number,result,minutes",
                        "A,1,1,2,50,a.auscultpack,1,,007,pass,1.5",
                        "A,0,0,2,0,b.auscultpack,,,007,fail,30");
        assertThat(call.err()).contains("another sitting has the student number");
        assertThat(Stream.of("A-007-feedback", "A-007-feedback-2")
                        .map(name -> SetPack.readFeedback(temp.resolve("out/" + name + ".auscultpack"), Progress.NONE)
                                .result()))
                .containsExactly("pass", "fail");
        assertThat(SetPack.read(keyFile, Progress.NONE).dropped()).isEmpty();
        assertThat(Call.auscult("marks", keyFile, temp.resolve("back"), "--drop", 4)
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aMoodleQuizIsDrawnFromTheMultipleChoiceKinds() {
        Call call = Call.auscult(
                "exercises",
                "--to",
                "moodle",
                "--count",
                3,
                "--kinds",
                "name,phase,mark",
                "-o",
                temp.resolve("quiz.xml"));

        assertThat(call.err()).contains("Wrote 2 questions for Moodle").containsPattern("leaves out question [123]\\.");
        assertThat(temp.resolve("quiz.xml")).content().startsWith("<?xml").contains("@@PLUGINFILE@@");
        assertThat(Call.auscult("exercises", "--to", "moodle", "--exam", "-o", temp.resolve("x"))
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aKeyIsNeverOverwritten() {
        String id = exam("exam").id();

        assertThat(Call.auscult("exercises", "--exam", "--count", 1, "-o", temp.resolve("exam"))
                        .err())
                .contains("key of an earlier exam");
        assertThat(SetPack.read(temp.resolve("exam.auscultpack"), Progress.NONE).id())
                .isEqualTo(id);
    }

    @Test
    void aWrongCallNamesWhatIsAllowed() {
        Call call = Call.auscult("exercises", "--sounds", "rales", "-o", temp.resolve("x"));

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("'rales'", "fine-crackles");
        assertThat(Call.auscult("exercises", "--count", 201, "-o", temp.resolve("x"))
                        .exitCode())
                .isEqualTo(2);
    }
}
