package org.auscult.render.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.render.Area;
import org.auscult.render.Colour;
import org.auscult.render.ColourMap;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.testing.SharedData;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundViewsTest {
    private static final int ROWS = 150;
    private static final SpectrogramSettings GREY =
            new SpectrogramSettings(48, 1000, 1, 0, false, true, ColourMap.GREY);

    private static Clip click(int rate, double seconds, double at) {
        float[] samples = Signals.noise(1, 0.001, seconds, rate).samples();
        samples[(int) (at * rate)] = 0.9f;
        return new Clip(samples, rate);
    }

    private static Spectrogram whole(Sound sound, SpectrogramSettings settings) {
        PixelColumns columns = Spectrograph.columns(new Span(0, sound.durationMicros()), 400, 0, settings);
        return new Spectrograph(sound, settings).spectrogram(columns, ROWS);
    }

    private static int loudest(int count, IntToDoubleFunction level) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(level::applyAsDouble))
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 5, 0.4, 0.01})
    void oneLoudSampleKeepsItsHeightAndPlaceAtAnyZoom(double secondsInView) {
        Span view = Span.ofSeconds(31.25 - secondsInView / 2, 31.25 + secondsInView / 2);
        Waveform waveform =
                new WaveformSummary(click(8000, 62, 31.25), Progress.NONE).waveform(PixelColumns.over(view, 700, 64));
        int peak = loudest(waveform.highs().length, index -> waveform.highs()[index]);
        assertThat(waveform.highs()[peak]).isEqualTo(0.9f);
        assertThat(waveform.startMicros() + peak * waveform.stepMicros())
                .isCloseTo(31_250_000, within(view.durationMicros() / 700.0));
    }

    @ParameterizedTest
    @CsvSource({"4000, false", "8000, true", "44100, false"})
    void aToneIsDrawnAtItsFrequencyAndReadsItsLevel(int rate, boolean logarithmic) {
        SpectrogramSettings settings = new SpectrogramSettings(48, 1500, 1, 0, logarithmic, true, ColourMap.GREY);
        Spectrogram picture = whole(Signals.tone(430, 0.1, 2, rate), settings);
        IntToDoubleFunction level =
                row -> picture.levelDb(1_000_000, (row + 0.5) / ROWS).orElseThrow();
        int row = loudest(ROWS, level);
        assertThat(settings.frequencies(new Area(0, 0, 1, ROWS), rate).value(row + 0.5))
                .isCloseTo(430, within(12.0));
        assertThat(level.applyAsDouble(row)).isCloseTo(-20, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7.001, 7.013, 7.026, 7.039})
    void aClickIsNotLostBetweenColumnsFarWiderThanTheWindow(double at) {
        Spectrogram picture =
                whole(click(8000, 20, at), SpectrogramSettings.Preset.CRACKLES.appliedTo(SpectrogramSettings.STANDARD));
        assertThat(picture.levelDb(Micros.ofSeconds(at), 0.5).orElseThrow())
                .isGreaterThan(picture.levelDb(3_000_000, 0.5).orElseThrow() + 25);
    }

    @ParameterizedTest
    @CsvSource({"5, 0.007", "55, 0.5", "300, 0.98"})
    void hidingRumbleKeepsLungSoundAndDelaysNothing(double hz, double share) {
        Clip tone = Signals.tone(hz, 1, 2, 8000);
        float[] whole = new WithoutRumble(tone).read(0, 16_000);
        assertThat(Signals.peak(whole)).isCloseTo(share, within(0.02));
        assertThat(Signals.largestDifference(
                        whole, Signals.tone(hz, share, 2, 8000).samples()))
                .isLessThan(0.02);
        assertThat(new WithoutRumble(tone).read(7001, 50))
                .containsExactly(Arrays.copyOfRange(whole, 7001, 7051), within(1e-4f));
    }

    @Test
    void quickDecibelsAreWithinAHundredthOfExactOnes() {
        for (float power : new float[] {0, 1e-30f, 3.3e-15f, 0.0123f, 0.999f, 1, 2.5f}) {
            float[] level = {power};
            QuickDecibels.convert(level);
            assertThat(level[0]).isCloseTo(Stft.decibels(power), within(0.01f));
        }
    }

    @Test
    void theColoursDoNotDependOnTheRecordingsVolume() {
        int[] loud = whole(Signals.noise(2, 0.2, 3, 8000), GREY).raster().pixels();
        int[] quiet = whole(Signals.noise(2, 0.0002, 3, 8000), GREY).raster().pixels();
        assertThat(IntStream.range(0, loud.length)
                        .map(pixel -> Math.abs(new Colour(loud[pixel]).red() - new Colour(quiet[pixel]).red()))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(1);
    }

    @Test
    void noRealRecordingIsDrawnWashedOutOrBlack() {

        for (Path file : SharedData.files("originals", ".wav")) {
            try (AudioFile audio = AudioFile.open(file)) {
                int[] darkness = Arrays.stream(
                                whole(audio.channel(0), GREY).raster().pixels())
                        .map(pixel -> 255 - new Colour(pixel).red())
                        .sorted()
                        .toArray();
                assertThat(darkness[darkness.length / 2])
                        .as("background of %s", file)
                        .isBetween(15, 110);
                assertThat(darkness[darkness.length * 995 / 1000])
                        .as("peaks of %s", file)
                        .isGreaterThan(130);
            }
        }
    }
}
