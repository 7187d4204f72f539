package org.auscult.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.auscult.detect.Detection;
import org.auscult.detect.Detector;
import org.auscult.detect.Detectors;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.SharedData;

/**
 * Times each classical detector through the {@code detect} command beside SciPy's mere spectrogram of the same WAV
 * files, then on one sound at two lengths. With the argument {@code night} it analyses eight hours instead, which shows
 * what a small heap can do. Names of detectors as arguments leave out the others.
 */
public final class DetectBenchmark {
    private static final List<String> CLASSICAL =
            List.of("taplidou", "tftd", "fdav", "tvar", "transients", "sg-phases");
    /** Every fourth recording, to keep a run short. */
    private static final int EVERY = 4;

    private static final String SCIPY =
            """
            import glob, math, sys, time
            from scipy import signal
            from scipy.io import wavfile
            start, cpu = time.perf_counter(), time.process_time()
            for name in sorted(glob.glob(sys.argv[1] + "/*.wav")):
                rate, samples = wavfile.read(name)
                common = math.gcd(rate, 5500)
                resampled = signal.resample_poly(samples / 32768, 5500 // common, rate // common)
                signal.stft(resampled, 5500, "hann", 512, 461)
            print("SciPy       %5.2f s, %5.2f s of CPU (without start-up)" % (time.perf_counter() - start, time.process_time() - cpu))
            """;

    private DetectBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> named =
                Stream.of(arguments).filter(word -> !word.equals("night")).toList();
        List<String> detectors = named.isEmpty() ? CLASSICAL : named;
        Clip sample = load(SharedData.files("icbhi", ".flac").get(0));
        if (named.size() < arguments.length) {
            detectors.forEach(id -> night(Detectors.byId(id), sample));
            return;
        }
        Path folder = Files.createTempDirectory("auscult-bench");
        try {
            fill(folder);
            new ProcessBuilder("/usr/bin/python3", "-c", SCIPY, folder.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
            detectors.forEach(id -> overFolder(id, folder));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
        for (String id : detectors) {
            double brief = seconds(Detectors.byId(id), repeated(sample, 180));
            double lengthy = seconds(Detectors.byId(id), repeated(sample, 1800));
            System.out.printf(
                    Locale.ROOT,
                    "%-11s 3 min %.2f s, 30 min %.2f s: %.1f times%n",
                    id,
                    brief,
                    lengthy,
                    lengthy / brief);
        }
    }

    private static void fill(Path folder) {
        List<Path> files = Stream.of("sprsound", "icbhi")
                .flatMap(set -> SharedData.files(set, ".flac").stream())
                .toList();
        long micros = 0;
        int count = 0;
        for (int i = 0; i < files.size(); i += EVERY) {
            Clip clip = load(files.get(i));
            WavWriter.write(folder.resolve(AudioFile.recordingName(files.get(i)) + ".wav"), clip);
            micros += clip.durationMicros();
            count++;
        }
        System.out.printf(
                Locale.ROOT,
                "%d files, %s of sound, %d cores%n",
                count,
                Micros.durationText(micros),
                Runtime.getRuntime().availableProcessors());
    }

    private static Clip load(Path file) {
        try (AudioFile audio = AudioFile.open(file)) {
            return audio.channel(0).clip(new Span(0, audio.info().durationMicros()));
        }
    }

    private static void overFolder(String id, Path folder) {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();
        Call call = Call.auscult("detect", "--detector", id, folder);
        System.out.printf(
                Locale.ROOT,
                "%-11s %5.2f s, %5.2f s of CPU, %d rows, exit code %d%n",
                id,
                (System.nanoTime() - start) / 1e9,
                (system.getProcessCpuTime() - cpu) / 1e9,
                call.out().lines().count() - 1,
                call.exitCode());
    }

    /** This thread's CPU time, which other work on the machine hardly changes. */
    private static double seconds(Detector detector, Sound sound) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        detector.detect(sound, Progress.NONE);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static void night(Detector detector, Clip sample) {
        long start = System.nanoTime();
        Detection detection = detector.detect(repeated(sample, 8 * 3600), Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        long heldMegabytes = (runtime.totalMemory() - runtime.freeMemory()) >> 20;
        System.out.printf(
                Locale.ROOT,
                "%-11s 8 h in %.0f s, %d proposals, %d of %d MB held at the end%n",
                detector.id(),
                seconds,
                detection.proposals().size(),
                heldMegabytes,
                runtime.maxMemory() >> 20);
    }

    /** A clip over and over, in no more memory than the clip. */
    private static Sound repeated(Clip clip, int seconds) {
        return new Sound() {
            @Override
            public int sampleRate() {
                return clip.sampleRate();
            }

            @Override
            public long frames() {
                return (long) seconds * sampleRate();
            }

            @Override
            public void read(long fromFrame, float[] into, int offset, int count) {
                for (int i = 0; i < count; i++) {
                    long frame = fromFrame + i;
                    into[offset + i] =
                            frame < 0 || frame >= frames() ? 0 : clip.samples()[(int) (frame % clip.frames())];
                }
            }
        };
    }
}
