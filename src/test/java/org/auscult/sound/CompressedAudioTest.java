package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.sound.OriginalAudioTest.samples;
import static org.auscult.sound.WavTest.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.auscult.model.AudioInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressedAudioTest {
    private static final int RATE = 48_000;

    @TempDir
    Path folder;

    /** A rising tone, which no other stretch of itself resembles. */
    private static Clip sweep(int frames) {
        float[] samples = new float[frames];
        for (int index = 0; index < frames; index++) {
            double share = (double) index / frames;
            samples[index] = (float) (0.5 * Math.sin(2 * Math.PI * index / RATE * (500 + 500 * share)));
        }
        return new Clip(samples, RATE);
    }

    private Path wav(Clip sound) {
        Path file = folder.resolve("source.wav");
        WavWriter.write(file, sound);
        return file;
    }

    private static double rmsDifference(float[] one, float[] other) {
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(index -> Math.pow(one[index] - other[index], 2))
                .average()
                .orElseThrow());
    }

    /** A shift by one frame would add a difference of 0.023 or more. */
    @ParameterizedTest
    @CsvSource({
        "a.flac, flac, 0.0001",
        "a.aiff, pcm_s24be, 0.0001",
        "a.mp3, libmp3lame, 0.02",
        "a.m4a, aac, 0.02",
        "a.m4a, alac, 0.0001",
        "a.ogg, libopus, 0.02",
        "a.wav, pcm_alaw, 0.02"
    })
    void everyFormatKeepsTheLengthAndTheTimeOfEachFrameWhateverItsName(String name, String codec, double tolerance)
            throws Exception {
        Clip sound = sweep(60_000);
        Path file = Files.move(Encoded.copy(wav(sound), name, "-c:a", codec), folder.resolve("é: 1%d.wav"));
        try (AudioFile audio = AudioFile.open(file)) {
            assertThat(audio.info()).isEqualTo(new AudioInfo(RATE, 1, 60_000));
            assertThat(audio.warnings()).isEmpty();
            assertThat(rmsDifference(audio.channel(0).read(0, 60_000), sound.samples()))
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.flac, flac",
        "a.aiff, pcm_s16be",
        "a.mp3, libmp3lame",
        "a.m4a, aac -aac_coder fast",
        "a.ogg, libopus -compression_level 0"
    })
    void aFileTooLongToDecodeAtOnceIsReadRightlyAnywhere(String name, String codec) throws Exception {
        Clip sound = sweep(30 * RATE);
        Path file = Encoded.copy(wav(sound), name, ("-af pan=stereo|c1=c0 -c:a " + codec).split(" "));
        try (AudioFile audio = AudioFile.open(file)) {
            assertThat(audio.info()).isEqualTo(new AudioInfo(RATE, 2, sound.frames()));
            for (double second : new double[] {26, 23.1, 29, 0, 21.5, 24}) {
                long from = Math.round(second * RATE);
                assertThat(rmsDifference(audio.channel(1).read(from, RATE), sound.read(from, RATE)))
                        .as("at %s s", second)
                        .isLessThan(0.02);
            }
            assertThat(audio.loudestChannel()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.flac", "a.aiff", "a.mp3", "a.opus"})
    void aCutOffFileGivesItsStartAndAWarning(String name) throws Exception {
        Path file = cut(Encoded.copy(wav(sweep(4 * RATE)), name), 0.6);
        try (AudioFile audio = AudioFile.open(file)) {
            assertThat(audio.info().frames()).isBetween(1L * RATE, 3L * RATE);
            assertThat(audio.warnings()).singleElement().asString().contains(name, "cut off");
        }
    }

    @Test
    void aLongVorbisFileWithClicksIsReadAsItIsFromStartToEnd() throws Exception {
        // Clicks make the encoder switch windows, where packets state their lengths wrongly.
        Clip sound = sweep(40 * RATE);
        new Random(1).ints(400, 0, 40 * RATE).forEach(index -> sound.samples()[index] = 1);
        Path file = Encoded.copy(wav(sound), "a.ogg", "-ac 2 -c:a vorbis -strict -2".split(" "));
        float[] whole = samples(Encoded.copy(file, "whole.wav"));
        try (AudioFile audio = AudioFile.open(file)) {
            assertThat(audio.info().frames()).isEqualTo(whole.length);
            assertThat(rmsDifference(
                            audio.channel(0).read(35 * RATE, RATE), new Clip(whole, RATE).read(35 * RATE, RATE)))
                    .isLessThan(1e-4);
        }
    }

    @Test
    void aCutOffPhoneRecordingHasLostItsIndexAndIsRefused() throws Exception {
        assertRefused(cut(Encoded.copy(wav(sweep(RATE)), "a.m4a"), 0.6), "M4A file is cut off");
    }

    @Test
    void damageInTheMiddleDoesNotMoveWhatFollows() throws Exception {
        Path wav = wav(sweep(2 * RATE));
        Path file = Encoded.copy(wav, "a.flac");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 5000, (byte) 0x55);
        try (AudioFile audio = AudioFile.open(Files.write(file, bytes))) {
            assertThat(audio.warnings()).singleElement().asString().contains("damaged");
            assertThat(audio.channel(0).read(2 * RATE - 1000, 1000))
                    .isEqualTo(Arrays.copyOfRange(samples(wav), 2 * RATE - 1000, 2 * RATE));
        }
    }

    @Test
    void aListOfOtherFilesIsNotFollowed() throws IOException {
        wav(sweep(RATE));
        assertRefused(
                Files.writeString(folder.resolve("list.mp3"), "ffconcat version 1.0\nfile source.wav\n"),
                "not an audio file");
    }

    private static Path cut(Path file, double share) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return Files.write(file, Arrays.copyOf(bytes, (int) (share * bytes.length)));
    }
}
