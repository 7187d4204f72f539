package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The slips of a script: each must stop with its cause, and never do something else in silence. */
class WrongCallsTest {
    @TempDir
    Path temp;

    private Path audio(String name) {
        Path file = temp.resolve(name + ".wav");
        WavWriter.write(file, Signals.tone(400, 0.5, 1, 8000));
        return file;
    }

    private static void assertWrongCall(Call call, String cause) {
        assertThat(call.exitCode()).as(call.err()).isEqualTo(2);
        assertThat(call.err()).contains(cause);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void anEmptyPathIsNotTheWorkingFolder() throws IOException {
        Path labels = Files.writeString(temp.resolve("a.csv"), "start,end,label\n1,2,wheeze\n");

        assertWrongCall(Call.auscult("detect", ""), "the path is empty");
        assertWrongCall(Call.auscult("import", temp.resolve("S.auscult"), ""), "the path is empty");
        assertWrongCall(Call.auscult("convert", labels, "-o", ""), "the path is empty");
        assertThat(temp.resolve("S.auscult")).doesNotExist();
    }

    @Test
    void aMisspeltCommandAndAForgottenArgumentAreNamed() throws IOException {
        Path table = Files.writeString(temp.resolve("ratings.csv"), "item,A,B\n1,yes,no\n");

        assertWrongCall(Call.auscult("detcet", audio("a")), "'detcet' is no command");
        assertWrongCall(Call.auscult("import", audio("a"), audio("b")), "name the study first");
        assertWrongCall(Call.auscult("agree", table), "needs --table");
    }

    @Test
    void csvIsNotWrittenUnderAnotherKindsEndingUnlessAskedFor() throws IOException {
        Path labels = Files.writeString(temp.resolve("a.csv"), "start,end,label\n1,2,wheeze\n");

        assertWrongCall(Call.auscult("convert", labels, "-o", temp.resolve("a.xls")), "not written");
        assertThat(Call.auscult("convert", labels, "--to", "audacity", "-o", temp.resolve("a.tsv"))
                        .exitCode())
                .isZero();
    }

    @Test
    void aMissingModelIsNotReplacedByOtherDetectors() {
        Call call = Call.auscult("detect", "--model", temp.resolve("mistyped"), audio("a"));

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("mistyped: no such model file");
        assertThat(call.out()).isEmpty();
    }

    @Test
    void aRaterCannotBeNamedAsADetector() throws IOException {
        Path labels = Files.writeString(temp.resolve("a.csv"), "start,end,label\n0.1,0.2,wheeze\n");
        Path study = temp.resolve("S.auscult");

        Call call = Call.auscult("import", study, audio("a"), labels, "--rater", "best");

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("'best' is the name of a detector");
        assertThat(Call.auscult("import", study, labels, "--rater", "Best").out())
                .contains("1 annotation");
    }

    @Test
    void aClosedPipeStopsTheWork() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        String[] words = {
            "detect",
            "--detector",
            "sg-phases",
            audio("a").toString(),
            audio("b").toString()
        };

        assertThat(Commands.run(words, new PrintWriter(closed), new PrintWriter(err), target -> {}))
                .isEqualTo(1);
        assertThat(err.toString())
                .contains("a.wav")
                .containsOnlyOnce("the pipe closed")
                .doesNotContain("b.wav");
    }

    @Test
    void convertNeverReplacesWhatItReads() throws IOException {
        Path labels = Files.writeString(temp.resolve("a.txt"), "1.0\t2.0\tstridor\n");

        assertWrongCall(Call.auscult("convert", labels, "--to", "icbhi", "-o", temp), "replace the file that is read");
        assertThat(labels).hasContent("1.0\t2.0\tstridor\n");
        assertThat(Call.auscult("convert", labels, "--to", "textgrid", "-o", temp)
                        .exitCode())
                .isZero();
    }

    @Test
    void aPackGoesIntoANewFolderThatEndsInASlashAndIsNotImported() {
        Path study = temp.resolve("S.auscult");
        Call.auscult("import", study, audio("a"));
        Call.auscult("assign", study, "--raters", "A");

        Call.auscult("pack", study, "--rater", "A", "-o", temp.resolve("packs") + "/");

        Path pack = temp.resolve("packs/A-assignment.auscultpack");
        assertThat(pack).isRegularFile();
        assertThat(Call.auscult("import", study, pack).err()).contains("this is a pack; merge");
    }

    @Test
    void anEmptyRaterAndAnUnknownEncodingAreNamed() {
        Path study = temp.resolve("S.auscult");

        assertWrongCall(Call.auscult("import", study, audio("a"), "--rater", ""), "--rater is empty");
        assertWrongCall(Call.auscult("import", study, audio("a"), "--encoding", "x"), "no encoding is named 'x'");
    }
}
