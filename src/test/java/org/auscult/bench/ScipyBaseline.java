package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.detect.RealRecordings;
import org.auscult.model.Micros;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.study.Folders;
import org.auscult.testing.SharedData;

/**
 * The real recordings as a folder of WAV files, with the time that SciPy needs merely to read, resample and transform
 * them. Each contender is a process of its own, timed from its start to its end.
 */
public final class ScipyBaseline implements AutoCloseable {
    private static final String SCIPY =
            """
            import glob, math, sys
            from scipy import signal
            from scipy.io import wavfile
            for name in sorted(glob.glob(sys.argv[1] + "/*.wav")):
                rate, samples = wavfile.read(name)
                common = math.gcd(rate, 5500)
                resampled = signal.resample_poly(samples / 32768, 5500 // common, rate // common)
                signal.stft(resampled, 5500, "hann", 512, 461)
            """;

    private final Path folder;
    private final ProcessCost scipy;

    private ScipyBaseline(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        scipy = ProcessCost.of(List.of("/usr/bin/python3", "-c", SCIPY, folder.toString()));
        print("SciPy", scipy);
    }

    /** Writes one in {@code every} recordings to a temporary folder, and times SciPy on it. */
    public static ScipyBaseline of(int every) throws IOException, InterruptedException {
        List<Path> all = Stream.of("sprsound", "icbhi")
                .flatMap(set -> SharedData.files(set, ".flac").stream())
                .toList();
        Path folder = Files.createTempDirectory("auscult-bench");
        LongSummaryStatistics micros = IntStream.range(0, all.size())
                .filter(i -> i % every == 0)
                .parallel()
                .mapToLong(i -> {
                    Clip clip = RealRecordings.load(all.get(i));
                    WavWriter.write(folder.resolve(AudioFile.recordingName(all.get(i)) + ".wav"), clip);
                    return clip.durationMicros();
                })
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%d files, %s of sound, %d cores%n",
                micros.getCount(),
                Micros.durationText(micros.getSum()),
                Runtime.getRuntime().availableProcessors());
        return new ScipyBaseline(folder);
    }

    public Path folder() {
        return folder;
    }

    public double scipySeconds() {
        return scipy.seconds();
    }

    /** Runs {@code auscult detect} over the folder, prints what it cost and returns the seconds. */
    public double time(String detector, String... javaOptions) throws IOException, InterruptedException {
        ProcessCost cost = ProcessCost.ofDetecting(folder, detector, javaOptions);
        print(detector, cost);
        return cost.seconds();
    }

    @Override
    public void close() throws IOException {
        Folders.deleteTree(folder);
    }

    private void print(String name, ProcessCost cost) {
        System.out.printf(
                Locale.ROOT,
                "%-11s %6.2f s, %.2f times SciPy, %.2f cores busy%n",
                name,
                cost.seconds(),
                cost.seconds() / scipy.seconds(),
                cost.cpuSeconds() / cost.seconds());
    }
}
