package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.detect.Sounds;
import org.auscult.model.Span;
import org.auscult.simulate.CrackleShape;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectCommandTest {
    @TempDir
    Path folder;

    private Path wav(String name, Sound sound) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        WavWriter.write(file, sound);
        return file;
    }

    private static List<String> column(Call call, int index) {
        return call.out().lines().skip(1).map(row -> row.split(",", -1)[index]).toList();
    }

    @Test
    void aFolderGivesItsFilesInOrderAndABadOneStopsNothing() throws IOException {
        Clip wheezing = Sounds.wheezing(400.0).sound();
        List<String> names =
                IntStream.range(10, 22).mapToObj(number -> "r" + number).toList();
        for (int i = 0; i < names.size(); i++) {
            wav(names.get(i) + ".WAV", wheezing.clip(Span.ofSeconds(0, i % 3 == 0 ? 14 : 4)));
        }
        wav("sub/inner.wav", wheezing);
        Files.writeString(folder.resolve("r15a.wav"), "no audio");
        Files.writeString(folder.resolve("._r10.wav"), "left by a Mac");
        Files.writeString(folder.resolve("notes.txt"), "not audio either");

        Call call = Call.auscult("detect", "--detector", "taplidou", folder);

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err().lines().filter(line -> line.startsWith("error")))
                .singleElement()
                .asString()
                .contains("r15a.wav");
        assertThat(call.out()).startsWith("recording,rater,label,start,end,low_hz,high_hz,score");
        assertThat(column(call, 0).stream().distinct())
                .containsExactlyElementsOf(
                        Stream.concat(names.stream(), Stream.of("inner")).toList());
        assertThat(column(call, 1)).containsOnly("taplidou");
    }

    @Test
    void twoFilesOfOneNameAreWarnedOf() throws IOException {
        Clip sound = Sounds.wheezing(400.0).sound();
        wav("a/same.wav", sound);
        wav("b/same.wav", sound);

        Call call = Call.auscult("detect", "--detector", "tftd", folder);

        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).containsOnlyOnce("an earlier file is also called same");
    }

    @Test
    void aSettingChangesTheResult() throws IOException {
        Path file = wav("crackles.wav", Sounds.crackling(CrackleShape.FINE, 3.5).sound());

        assertThat(column(Call.auscult("detect", "--detector", "transients", file), 2))
                .hasSizeBetween(38, 44);
        assertThat(column(Call.auscult("detect", "--detector", "transients", "--set", "threshold=99,5", file), 2))
                .isEmpty();
    }

    @Test
    void aSilentRecordingSucceedsWithAWarningAndNoRows() throws IOException {
        Path file = wav("silent.wav", new Clip(new float[40_000], 8000));

        Call call = Call.auscult("detect", "--detector", "tvar", file);

        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).hasLineCount(1);
        assertThat(call.err()).contains("silent.wav: no audible breath");
        assertThat(column(Call.auscult("quality", file), 1)).containsExactly("no-breath");
    }

    @Test
    void aWrongCallExitsWithTwoAndSaysWhatThereIs() {
        assertThat(Call.auscult("detect", "--detector", "x", folder)).satisfies(call -> {
            assertThat(call.exitCode()).isEqualTo(2);
            assertThat(call.err()).contains("sg-phases");
        });
        assertThat(Call.auscult("detect", "--detector", "tvar", "--set", "order=0", folder)
                        .exitCode())
                .isEqualTo(2);
        assertThat(Call.auscult("detect", "--set", "order", folder).exitCode()).isEqualTo(2);
        assertThat(Call.auscult("detect").exitCode()).isEqualTo(2);
        assertThat(Call.auscult("detect", "--list").out()).contains("tvar: ", "threshold=0.024", "fdav: ");
    }

    @Test
    void aFolderWithoutAudioFails() {
        assertThat(Call.auscult("detect", "--detector", "fdav", folder).err()).contains("holds no audio files");
    }

    @Test
    void aStudyKeepsTheProposalsWithTheirParameters() throws IOException {
        Path study = folder.resolve("Ward.auscult");
        Call.auscult("import", study, wav("one.wav", Sounds.wheezing(400.0).sound()));

        Call call = Call.auscult("detect", "--detector", "tftd", "--set", "beta=0.9", study);

        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).isEmpty();
        assertThat(Studies.query(study, "SELECT detector, parameters ->> 'beta' FROM detector_run"))
                .containsExactly("tftd|0.9");
        assertThat(Studies.query(study, "SELECT label FROM proposal")).containsOnly("wheeze");
    }

    @Test
    void separatedWheezesLeaveABreathThatOccupationFindsClear() throws IOException {
        Path file = wav("mixed.wav", Sounds.wheezing(400.0).sound());
        Path breath = folder.resolve("rest.wav");

        assertThat(Call.auscult("separate", file, "--breath", breath).exitCode())
                .isZero();
        assertThat(Call.auscult("separate", file, "--wheezes", file).err()).contains("never overwritten");

        List<String> percents = column(Call.auscult("occupation", file, breath), 5);
        assertThat(Double.parseDouble(percents.get(0))).isGreaterThan(30);
        assertThat(Double.parseDouble(percents.get(1))).isLessThan(10);
    }
}
