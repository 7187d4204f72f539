package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.auscult.model.AudioInfo;
import org.auscult.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginalAudioTest {
    @ParameterizedTest
    @CsvSource({
        "44100Hz-2ch-32bit-float-le, 44100, 2, 441",
        "44100Hz-be-1ch-4bytes, 44100, 1, 4410",
        "44100Hz-le-1ch-4bytes-rf64, 44100, 1, 4410",
        "44100Hz-le-1ch-4bytes, 44100, 1, 4410",
        "8000Hz-le-1ch-1byte-ulaw, 8000, 1, 9",
        "8000Hz-le-2ch-1byteu, 8000, 2, 800",
        "8000Hz-le-3ch-5S-24bit, 8000, 3, 5"
    })
    void everyPublicSampleHasItsPublishedShape(String name, int rate, int channels, long frames) {
        try (AudioFile audio = AudioFile.open(sample(name))) {
            assertThat(audio.info()).isEqualTo(new AudioInfo(rate, channels, frames));
            assertThat(audio.warnings()).isEmpty();
        }
    }

    @Test
    void byteOrderAndLongHeadersDoNotChangeTheSamples() {
        float[] plain = samples(sample("44100Hz-le-1ch-4bytes"));
        assertThat(plain[11]).isGreaterThan(0.5f);
        assertThat(samples(sample("44100Hz-be-1ch-4bytes"))).isEqualTo(plain);
        assertThat(samples(sample("44100Hz-le-1ch-4bytes-rf64"))).isEqualTo(plain);
    }

    @Test
    void aPublishedSprSoundWavEqualsItsLosslessCopy() {
        String name = "40069321_15.3_0_p1_981";
        assertThat(samples(SharedData.path("originals/" + name + ".wav")))
                .hasSizeGreaterThan(70_000)
                .isEqualTo(samples(SharedData.path("sprsound/" + name + ".flac")));
    }

    private static Path sample(String name) {
        return SharedData.path("../formats/samples/wav/test-" + name + ".wav");
    }

    static float[] samples(Path file) {
        try (AudioFile audio = AudioFile.open(file)) {
            return audio.channel(0).read(0, (int) audio.info().frames());
        }
    }
}
