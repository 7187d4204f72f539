package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.auscult.model.Problem;
import org.auscult.study.Folders;
import org.auscult.testing.Signals;

class DamagedAudioTest {
    private static final List<byte[]> ORIGINALS = new ArrayList<>();
    private static Path folder;

    @BeforeContainer
    static void encode() throws Exception {
        folder = Files.createTempDirectory("damaged");
        Path wav = folder.resolve("a.wav");
        WavWriter.write(wav, Signals.noise(1, 0.1, 0.5, 8000));
        ORIGINALS.add(Files.readAllBytes(wav));
        for (String name : List.of("a.flac", "a.aiff", "a.mp3", "a.m4a", "a.opus")) {
            ORIGINALS.add(Files.readAllBytes(Encoded.copy(wav, name)));
        }
    }

    @AfterContainer
    static void delete() throws IOException {
        Folders.deleteTree(folder);
    }

    @Property(seed = "2", tries = 600)
    void aDamagedFileGivesSamplesWithinFullScaleOrAProblem(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] original = ORIGINALS.get(random.nextInt(ORIGINALS.size()));
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(4) > 0 ? original.length : 1 + random.nextInt(original.length));
        for (int changes = random.nextInt(6); changes > 0; changes--) {
            bytes[random.nextInt(random.nextBoolean() ? Math.min(64, bytes.length) : bytes.length)] =
                    (byte) random.nextInt();
        }
        Path file = Files.write(folder.resolve("damaged"), bytes);
        try {
            float[] samples = OriginalAudioTest.samples(file);
            assertThat(IntStream.range(0, samples.length).allMatch(index -> Math.abs(samples[index]) <= 1))
                    .isTrue();
            assertThat(samples.length).isPositive();
        } catch (Problem refused) {
            assertThat(refused).hasMessageStartingWith(file.toString());
        }
    }
}
