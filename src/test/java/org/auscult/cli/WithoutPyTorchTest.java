package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.detect.Sounds;
import org.auscult.model.Family;
import org.auscult.simulate.Simulation;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.workflow.proposing.SuggestLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a process whose class path lacks every jar of DJL and PyTorch. */
class WithoutPyTorchTest {
    static final class Child {
        private Child() {}

        public static void main(String[] paths) {
            System.out.print(Call.auscult("detect", paths[0]).out());
            System.out.println(suggestion());
            for (String command : List.of("train", "train-events")) {
                Call refused = Call.auscult(command, paths[1]);
                System.out.println(refused.exitCode() + " " + refused.err().contains("training needs PyTorch"));
            }
        }
    }

    private static String suggestion() {
        Simulation wheezing = Sounds.wheezing(400.0);
        return new SuggestLabel()
                .of(wheezing.sound(), wheezing.truthOf(Family.CONTINUOUS).get(0).span())
                .orElseThrow()
                .toString();
    }

    @Test
    void proposalsAndSuggestionsAreTheSameAndTrainingSaysWhatItLacks(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path sound = folder.resolve("wheeze.wav");
        Path study = folder.resolve("Ward.auscult");
        Path output = folder.resolve("output.txt");
        WavWriter.write(sound, Sounds.wheezing(400.0).sound());
        assertThat(Call.auscult("import", study, sound).exitCode()).isZero();
        List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        List<String> kept = all.stream()
                .filter(entry -> !entry.replace('\\', '/').contains("/ai/djl/"))
                .toList();
        assertThat(kept).hasSizeLessThan(all.size());

        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        String.join(File.pathSeparator, kept),
                        Child.class.getName(),
                        sound.toString(),
                        study.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();

        assertThat(child.waitFor()).as(Files.readString(output)).isZero();
        String proposals = Call.auscult("detect", sound).out();
        assertThat(proposals).contains(",wheeze,");
        assertThat(Files.readAllLines(output))
                .isEqualTo(Stream.concat(proposals.lines(), Stream.of(suggestion(), "1 true", "1 true"))
                        .collect(Collectors.toList()));
    }
}
