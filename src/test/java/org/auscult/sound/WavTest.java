package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.auscult.sound.OriginalAudioTest.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.auscult.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavTest {
    private static final float[] SAMPLES = {0, 0.5f, -0.25f, -1, 0.125f, 0.75f};
    private static final byte[] PCM = PcmEncoding.SIGNED_16.encode(SAMPLES);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("Zoë, 3.WAV");
    }

    private static WavBytes mono() {
        return new WavBytes().format(PcmEncoding.SIGNED_16, 1, 8000);
    }

    private static List<String> warnings(Path file) {
        try (AudioFile audio = AudioFile.open(file)) {
            return audio.warnings();
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenIsReadBackAtEveryDepth(PcmEncoding encoding) {
        WavWriter.write(file(), new Clip(Arrays.copyOf(SAMPLES, 5), 4000), encoding);
        assertThat(samples(file())).isEqualTo(Arrays.copyOf(SAMPLES, 5));
        assertThat(warnings(file())).isEmpty();
    }

    @Test
    void aWrongBlockAlignIsIgnored() throws IOException {
        assertThat(samples(new WavBytes()
                        .format(1, 1, 8000, 16_000, 4, 16)
                        .chunk("data", PCM)
                        .saveAs(file())))
                .isEqualTo(SAMPLES);
    }

    @Test
    void twentyFourBitsPaddedToFourBytesAreRead() throws IOException {
        WavBytes padded = new WavBytes().format(1, 1, 8000, 32_000, 4, 24);
        assertThat(samples(padded.chunk("data", PcmEncoding.SIGNED_32.encode(SAMPLES))
                        .saveAs(file())))
                .isEqualTo(SAMPLES);
    }

    @Test
    void otherChunksMayBeLargeOddUnpaddedOrLast() throws IOException {
        new WavBytes()
                .chunk("JUNK", new byte[300_001])
                .chunk("bext", 3, new byte[3])
                .chunk("data", PCM)
                .format(PcmEncoding.SIGNED_16, 1, 8000)
                .chunk("LIST", new byte[40])
                .saveAs(file());
        assertThat(samples(file())).isEqualTo(SAMPLES);
        assertThat(warnings(file())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 0xFFFF_FFFFL, 16_000})
    void aCutOffFileGivesItsWholeFramesAndAWarning(long statedLength) throws IOException {
        mono().chunk("data", statedLength, PCM).raw(new byte[1]).saveAs(file());
        assertThat(samples(file())).isEqualTo(SAMPLES);
        assertThat(warnings(file())).singleElement().asString().contains("Zoë", "cut off");
    }

    @Test
    void whatWasAppendedCanBeReadBeforeTheWriterCloses() {
        try (WavWriter writer = new WavWriter(file(), 8000, PcmEncoding.SIGNED_16)) {
            writer.append(SAMPLES);
            assertThat(samples(file())).isEqualTo(SAMPLES);
        }
    }

    @Test
    void floatsThatAreNoNumbersAreSilenceAndLargeOnesAreTurnedDown() throws IOException {
        float[] stored = {16_384, Float.NaN, -32_768, Float.POSITIVE_INFINITY};
        new WavBytes()
                .format(PcmEncoding.FLOAT_32, 1, 8000)
                .chunk("data", PcmEncoding.FLOAT_32.encode(stored))
                .saveAs(file());
        assertThat(samples(file())).containsExactly(0.5f, 0, -1, 0);
        assertThat(warnings(file())).hasSize(2);
    }

    @Test
    void theChannelWithSoundIsChosenOverOneWithOnlyAnOffset() throws IOException {
        float[] interleaved = {0.9f, 0.01f, 0.9f, -0.01f, 0.9f, 0.01f};
        new WavBytes()
                .format(PcmEncoding.SIGNED_24, 2, 8000)
                .chunk("data", PcmEncoding.SIGNED_24.encode(interleaved))
                .saveAs(file());
        try (AudioFile audio = AudioFile.open(file())) {
            assertThat(audio.loudestChannel()).isEqualTo(1);
            assertThat(audio.channel(1).read(-1, 5))
                    .containsExactly(new float[] {0, 0.01f, -0.01f, 0.01f, 0}, within(1e-6f));
            assertThatThrownBy(() -> audio.channel(2)).hasMessageContaining("no channel 3");
        }
    }

    @Test
    void anInterruptedReaderHarmsNoOneAndAClosedFileCancelsItsReaders() throws IOException {
        AudioFile audio = AudioFile.open(mono().chunk("data", PCM).saveAs(file()));
        Sound sound = audio.channel(0);
        Thread.currentThread().interrupt();
        assertThat(sound.read(0, 6)).isEqualTo(SAMPLES);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(sound.read(0, 6)).isEqualTo(SAMPLES);
        audio.close();
        assertThatThrownBy(() -> sound.read(0, 6)).isInstanceOf(CancellationException.class);
    }

    @Test
    void whatCannotBeUsedIsRefusedWithFileAndCause() throws IOException {
        assertRefused(file(), "no such file");
        assertRefused(folder, "is a folder");
        assertRefused(Files.write(file(), new byte[0]), "empty");
        assertRefused(Files.writeString(file(), "patient,age\n1,70\n"), "not an audio file");
        assertRefused(new WavBytes().chunk("fmt ", 16, new byte[5]).saveAs(file()), "cut off");
        assertRefused(
                mono().chunk("data", new byte[0]).chunk("LIST", new byte[40]).saveAs(file()), "no sound");
        assertRefused(
                new WavBytes().format(1, 1, 0, 0, 2, 16).chunk("data", PCM).saveAs(file()), "0 Hz");
        assertRefused(
                new WavBytes().format(1, 0, 8000, 0, 2, 16).chunk("data", PCM).saveAs(file()), "0 channels");
        WavBytes overADay = new WavBytes().format(PcmEncoding.UNSIGNED_8, 1, 100);
        assertRefused(overADay.chunk("data", new byte[8_640_002]).saveAs(file()), "24 hours");
    }

    static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> AudioFile.open(file))
                .isInstanceOf(Problem.class)
                .hasMessageContainingAll(file.toString(), cause);
    }
}
