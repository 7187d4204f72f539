package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.auscult.model.Micros;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Sound;
import org.auscult.testing.SharedData;

/** Opens, reads through and jumps about in each audio file given, or with a folder opens and reads all in it. */
public final class DecodeBenchmark {
    private static final int JUMPS = 50;
    private static final int FRAMES_AT_ONCE = 1 << 16;

    private DecodeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            batch(SharedData.path("sprsound"));
        }
        for (String argument : arguments) {
            Path path = Path.of(argument);
            if (Files.isDirectory(path)) {
                batch(path);
            } else {
                one(path);
            }
        }
    }

    private static void batch(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files = listed.filter(AudioFile::hasAudioExtension).toList();
            long start = System.nanoTime();
            for (Path file : files) {
                try (AudioFile audio = AudioFile.open(file)) {
                    readThrough(audio.channel(audio.loudestChannel()));
                }
            }
            System.out.printf(Locale.ROOT, "%d files: %.2f ms each%n", files.size(), millisSince(start) / files.size());
        }
    }

    private static void one(Path file) {
        long start = System.nanoTime();
        try (AudioFile audio = AudioFile.open(file)) {
            Sound sound = audio.channel(audio.loudestChannel());
            double opening = millisSince(start);
            start = System.nanoTime();
            new Random(1).longs(JUMPS, 0, sound.frames()).forEach(frame -> sound.read(frame, sound.sampleRate()));
            double jump = millisSince(start) / JUMPS;
            start = System.nanoTime();
            readThrough(sound);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: open %.0f ms, a second from anywhere %.1f ms, all of it %.0f ms%n",
                    file.getFileName(),
                    Micros.durationText(sound.durationMicros()),
                    opening,
                    jump,
                    millisSince(start));
        }
    }

    private static void readThrough(Sound sound) {
        float[] samples = new float[FRAMES_AT_ONCE];
        for (long frame = 0; frame < sound.frames(); frame += FRAMES_AT_ONCE) {
            sound.read(frame, samples, 0, FRAMES_AT_ONCE);
        }
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
