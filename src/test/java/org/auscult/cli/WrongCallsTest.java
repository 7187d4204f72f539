package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.sound.WavWriter;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            agree --table t.csv --bin-ms 20 | --bin-ms is for a study
            agree --table t.csv --overlap 0.2 | --overlap is for a study
            agree STUDY --run 1 --seed 4 | --seed is for a new run
            assign STUDY --repeats 10 | --repeats needs --raters
            gold STUDY --onset-ms 20 | --onset-ms needs --rule
            gold STUDY --to json | --to needs --export
            import STUDY --undo --rater A | --rater does not go with --undo
            detect --list STUDY | --list takes no audio
            measure STUDY --set a=1 | --set is for audio
            measure STUDY -o m.pdf | end it in .csv or .xlsx
            evaluate STUDY -o figures.json | end it in .csv or .xlsx
            evaluate STUDY --detector taplidou --threshold crackle=0.5 | taplidou proposes nothing of the family crackle
            evaluate STUDY --frozen v1 --against A | excludes --against
            agree --table t.csv --level ratio | 'ratio' is not one of nominal, ordinal, interval
            evaluate STUDY --detector tvar --threshold breath-sound=0.5 | nothing of the family breath-sound
            simulate -o s.wav --gain 2 | --gain needs a --scenario
            simulate -o s.wav --level 2 | --level needs a --wheeze
            simulate -o s.wav --base b.wav --rate 20 | --rate is for synthetic breathing
            """)
    void anOptionThatWouldHaveNoEffectIsRefused(String words, String cause) {
        Path study = temp.resolve("S.auscult");
        Study.openOrCreate(study).close();

        assertWrongCall(
                Call.auscult(Stream.of(words.split(" "))
                        .map(word -> word.equals("STUDY") ? study : word)
                        .toArray()),
                cause);
    }

    @Test
    void aMappingHoldsInAnyLetterCaseAndOneThatNoFileUsesIsNamed() throws IOException {
        Path labels = Files.writeString(
                temp.resolve("labels.csv"), "recording,rater,start,end,label\nTake1,ra,0.1,0.2,whz\n");
        Path study = temp.resolve("S.auscult");

        Call call = Call.auscult(
                "import",
                study,
                audio("a"),
                labels,
                "--map-label",
                "WHZ=wheeze",
                "--map-rater",
                "RA=Rater A",
                "--map-recording",
                "take1=a",
                "--map-label",
                "crk=crackle",
                "--map-rater",
                "rb=Rater B",
                "--map-recording",
                "take2=a");
        assertThat(call.exitCode()).isZero();
        assertThat(call.err().lines().filter(line -> line.contains("no file has")))
                .containsExactly(
                        "warning: --map-label: no file has the label 'crk'",
                        "warning: --map-rater: no file has the rater 'rb'",
                        "warning: --map-recording: no file has the recording 'take2'");
        assertThat(Studies.query(study, "SELECT recording, rater, label FROM annotations"))
                .containsExactly("a|Rater A|wheeze");
        assertThat(Call.auscult("convert", labels, "--map-label", "crk=crackle").err())
                .contains("no file has the label 'crk'");

        Call clips = Call.auscult("clips", study, "--label", "wheez", "-o", temp.resolve("clips"));
        assertThat(clips.exitCode()).isEqualTo(1);
        assertThat(clips.err()).contains("there is no label or family 'wheez'");
    }

    @Test
    void aLabelToMapToIsKnownInAnyLetterCaseAndASlipInItIsNamed() throws IOException {
        Path labels = Files.writeString(temp.resolve("a.csv"), "start,end,label\n0.1,0.2,whz\n0.3,0.4,crk\n");

        Call call = Call.auscult("convert", labels, "--map-label", "whz=Wheeze", "--map-label", "crk=crakle");

        assertThat(call.out()).containsPattern("wheeze,0.1,0.2,.*,continuous,");
        assertThat(call.err()).contains("'crakle' is no known label").doesNotContain("Wheeze");
    }

    @Test
    void whatWasAskedForAndIsNotGivenIsNamed() {
        Path study = temp.resolve("S.auscult");
        Call.auscult("import", study, audio("a"));

        assertThat(Call.auscult("export", study, "--rater", "gold").err()).contains("has no review by 'gold'");
        Call protocol = Call.auscult("protocol", study, "--task", "recordings", "--labels", "Wheeze,inspiration");
        assertThat(protocol.out()).contains("Labels: wheeze");
        assertThat(protocol.err()).contains("so not: inspiration");
        assertThat(Call.auscult(
                                "exercises",
                                "-o",
                                temp.resolve("set"),
                                "--count",
                                1,
                                "--seed",
                                1,
                                "--kinds",
                                "count",
                                "--sounds",
                                "crackles,stridor")
                        .err())
                .contains("no exercise on the sound 'stridor'")
                .doesNotContain("'crackles'");
    }

    @Test
    void aRecordingIsNeverOverwrittenByAnOutput() {
        Path study = temp.resolve("S.auscult");
        Path wav = audio("a");
        Call.auscult("import", study, wav);
        Call.auscult("assign", study, "--raters", "A");

        assertThat(List.of(
                        Call.auscult("export", study, "--to", "csv", "-o", wav),
                        Call.auscult("pack", study, "--rater", "A", "-o", wav),
                        Call.auscult("train", study, "-o", wav)))
                .allSatisfy(call -> assertThat(call.err()).contains("audio is never overwritten"));
        assertThat(wav).hasSameBinaryContentAs(audio("b"));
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
