package org.auscult.detect.trained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.detect.Sounds;
import org.auscult.detect.catalog.Best;
import org.auscult.detect.catalog.Detectors;
import org.auscult.detect.trained.network.Weights;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.sound.Clip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final FrameModel SHIPPED = FrameModel.shipped(Architecture.CNN_BILSTM);
    private static final Clip SOUND = Sounds.wheezing(400.0).sound();

    @TempDir
    Path folder;

    private Path saved(ModelFile model) {
        Path file = folder.resolve("saved" + ModelFile.SUFFIX);
        model.write(file);
        return file;
    }

    private static void assertFallsBack(Path file, String cause) {
        Best best = Detectors.best(file);
        assertThat(best.caveat().orElseThrow()).contains(cause).endsWith("The classical detectors are used instead.");
        assertThat(best.version()).contains("taplidou");
        assertThat(Sounds.found(best, SOUND)).extracting(Finding::family).contains(Family.CONTINUOUS, Family.PHASE);
    }

    @Test
    void aSavedModelPredictsTheSameWhenLoaded() {
        Best loaded = Detectors.best(saved(SHIPPED.withCard("Für Kinder").file()));
        assertThat(loaded.caveat()).isEmpty();
        assertThat(loaded.model().orElseThrow().card()).isEqualTo("Für Kinder");
        assertThat(loaded.version()).isEqualTo(Detectors.best().version());
        assertThat(loaded.detect(SOUND, Progress.NONE).proposals())
                .isNotEmpty()
                .isEqualTo(Detectors.best().detect(SOUND, Progress.NONE).proposals());
    }

    /**
     * The file is never written anew: models that people have passed on must keep working, and hear the same. The values
     * are those of the same layers written out in NumPy, in double precision.
     */
    @Test
    void aModelOfTheFirstFormatStillGivesItsAnswers() {
        FrameLogits logits = answersOf("format-1");
        assertThat(new float[] {
                    logits.of(Head.CONTINUOUS)[27],
                    logits.of(Head.CONTINUOUS)[50],
                    logits.of(Head.CRACKLE)[27],
                    logits.of(Head.ONSET)[27]
                })
                .containsExactly(new float[] {3.1642f, -6.6382f, -4.0845f, -5.5227f}, within(0.002f));
    }

    /** This file is never written anew either. The values are those that it gave when the format was released. */
    @Test
    void aModelOfTheSecondFormatStillGivesItsAnswers() {
        FrameLogits logits = answersOf("format-2");
        assertThat(new float[] {
                    logits.of(Head.CONTINUOUS)[27],
                    logits.of(Head.CONTINUOUS)[50],
                    logits.of(Head.CRACKLE)[27],
                    logits.of(Head.ONSET)[27],
                    logits.of(Head.VOICE)[27],
                    logits.of(Head.COUGH)[27]
                })
                .containsExactly(
                        new float[] {1.3501f, -6.0721f, -2.5484f, -4.2001f, -0.6257f, -4.7272f}, within(0.002f));
    }

    private static FrameLogits answersOf(String fixture) {
        FrameModel model = FrameModel.read(Path.of("src/test/resources/models/" + fixture + ModelFile.SUFFIX));
        Random chance = new Random(1);
        float[] samples = new float[16_000];
        for (int i = 0; i < samples.length; i++) {
            double tone = i / 2000 == 3 ? Math.sin(2 * Math.PI * 400 * i / 4000) : 0;
            samples[i] = (float) (0.1 * tone + 0.2 * (chance.nextFloat() - 0.5));
        }
        return model.logits(new Clip(samples, 4000), Progress.NONE);
    }

    @Test
    void aModelOfTheFirstFormatIsSavedAsItWas() throws IOException {
        Path released = Path.of("src/test/resources/models/format-1" + ModelFile.SUFFIX);
        FrameModel model = FrameModel.read(released);

        assertThat(model.network().heads()).isEqualTo(Head.ESSENTIAL);
        assertThat(Files.readAllBytes(saved(model.file()))).isEqualTo(Files.readAllBytes(released));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "heads|continuous,crackle,onset,rub|the head 'rub', which needs a newer Auscult",
                "heads|continuous,onset|needs one head each",
                "heads|continuous,crackle,onset,onset|needs one head each",
                "input|raw|the input 'raw', which needs a newer Auscult",
                "depth|9|which needs a newer Auscult"
            })
    void aModelThatThisReleaseCannotRunSaysWhy(String property, String value, String cause) {
        ModelFile file = SHIPPED.file();
        Map<String, String> properties =
                new TreeMap<>(Map.of("heads", "continuous,crackle,onset", "input", "from-60-hz"));
        properties.put(property, value);

        assertFallsBack(saved(new ModelFile(file.kind(), "", properties, file.settings(), file.networks())), cause);
    }

    @Test
    void aDamagedFileGetsAMessageAndTheClassicalDetectors() throws IOException {
        Path file = saved(SHIPPED.file());
        byte[] bytes = Files.readAllBytes(file);
        assertFallsBack(
                Files.write(file, Arrays.copyOf(bytes, bytes.length / 2)), file + ": the model file is damaged");
        assertFallsBack(Files.writeString(file, "recording,label"), "not an Auscult model file");
        assertFallsBack(folder.resolve("absent"), "absent");
    }

    @Test
    void weightsOfAnotherNetworkAreRefused() {
        ModelFile file = SHIPPED.file();
        assertFallsBack(
                saved(new ModelFile(
                        file.kind(),
                        "",
                        file.properties(),
                        file.settings(),
                        FrameModel.shipped(Architecture.FRAME_CNN).networks())),
                "weights");
        assertFallsBack(
                saved(new ModelFile("transformer", "", file.properties(), file.settings(), file.networks())),
                "'transformer'");
    }

    @Test
    void everyChangedByteAndEveryCutIsNoticed() throws IOException {
        Weights few = new Weights(new TreeMap<>(Map.of("a", new float[] {1, 2})));
        Path file = saved(new ModelFile("kind", "card", Map.of("input", "a"), few, List.of(few)));
        byte[] bytes = Files.readAllBytes(file);
        assertThat(ModelFile.read(file).networks().get(0).named("a")).containsExactly(1, 2);
        for (int at = 0; at < bytes.length; at++) {
            byte[] changed = bytes.clone();
            changed[at] ^= 0x40;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(bytes, at))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> ModelFile.read(file))
                        .isInstanceOf(Problem.class)
                        .hasMessageStartingWith(file.toString());
            }
        }
    }

    @Test
    void theShippedWeightsAreUnderTenMegabytes() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("resources"))) {
            assertThat(files.filter(file -> file.toString().endsWith(ModelFile.SUFFIX))
                            .mapToLong(file -> file.toFile().length())
                            .sum())
                    .isBetween(100_000L, 10_000_000L);
        }
    }
}
