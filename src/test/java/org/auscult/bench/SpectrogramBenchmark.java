package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.render.timeline.PixelColumns;
import org.auscult.render.timeline.SpectrogramSettings;
import org.auscult.render.timeline.Spectrograph;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Signals;

/**
 * Computes spectrograms of one file at the same settings here and in Praat, which must be on the path. Both hold the
 * sound in memory. Praat's time is that of {@code To Spectrogram}, which gives powers; ours also fits the colours,
 * takes decibels and fills the picture.
 */
public final class SpectrogramBenchmark {
    private static final int RUNS = 9;
    private static final double STEP_SECONDS = 0.005;
    private static final SpectrogramSettings SETTINGS = SpectrogramSettings.STANDARD;

    /** @param binHz the width of Praat's bins: ours are 7.8 Hz, and Praat gets the nearest that is no finer */
    private record Case(int rate, int seconds, double binHz) {}

    private SpectrogramBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path wav = Files.createTempFile("auscult-spectrogram", ".wav");
        Path script = Files.createTempFile("auscult-spectrogram", ".praat");
        try {
            for (Case one : List.of(new Case(8_000, 120, 8_000 / 1024.0), new Case(44_100, 60, 44_100 / 4096.0))) {
                WavWriter.write(wav, Signals.noise(1, 0.05, one.seconds(), one.rate()));
                compare(one, wav, script);
            }
        } finally {
            Files.delete(wav);
            Files.delete(script);
        }
    }

    private static void compare(Case one, Path wav, Path script) throws IOException, InterruptedException {

        Files.writeString(
                script,
                String.format(
                        Locale.ROOT,
                        """
                sound = Read from file: "%s"
                for run to %d
                    selectObject: sound
                    stopwatch
                    noprogress To Spectrogram: %s, %s, %s, %s, "Hanning (sine-squared)"
                    seconds = stopwatch
                    picture = selected ()
                    appendInfoLine: 1000 * seconds, " ", object[picture].nx, " ", object[picture].ny
                    Remove
                endfor
                """,
                        wav,
                        RUNS,
                        SETTINGS.windowMillis() / 1000,
                        SETTINGS.topHz(),
                        STEP_SECONDS,
                        one.binHz()));
        Process praat = new ProcessBuilder("praat", "--run", script.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String[]> lines =
                praat.inputReader().lines().map(line -> line.split(" ")).toList();
        if (praat.waitFor() != 0) {
            throw new IOException("Praat failed");
        }
        double theirs = StatUtils.percentile(
                lines.stream().mapToDouble(line -> Double.parseDouble(line[0])).toArray(), 50);
        int columns = Integer.parseInt(lines.get(0)[1]);
        int rows = Integer.parseInt(lines.get(0)[2]);

        double[] millis = new double[RUNS];
        try (AudioFile audio = AudioFile.open(wav)) {
            Clip sound = audio.channel(0).clip(new Span(0, audio.info().durationMicros()));
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                new Spectrograph(sound, SETTINGS)
                        .spectrogram(new PixelColumns(0, columns, Micros.ofSeconds(STEP_SECONDS)), rows);
                millis[run] = (System.nanoTime() - start) / 1e6;
            }
        }
        double ours = StatUtils.percentile(millis, 50);
        System.out.printf(
                Locale.ROOT,
                "%d s at %d Hz, %d columns of %d bins: Praat %.0f ms, Auscult %.0f ms (first run %.0f ms), %.1f times as fast%n",
                one.seconds(),
                one.rate(),
                columns,
                rows,
                theirs,
                ours,
                millis[0],
                theirs / ours);
    }
}
