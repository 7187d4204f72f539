package org.auscult.sound;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.auscult.model.Problem;

/** The audio that Auscult takes on. All limits lie well beyond any stethoscope's. */
final class AudioLimits {
    private static final int MIN_RATE_HZ = 100;
    private static final int MAX_RATE_HZ = 768_000;
    private static final int MAX_CHANNELS = 64;
    private static final long MAX_HOURS = 24;

    private AudioLimits() {}

    static void checkFormat(Path file, long sampleRate, int channels) {
        if (sampleRate < MIN_RATE_HZ || sampleRate > MAX_RATE_HZ) {
            throw Problem.in(
                    file,
                    "its sample rate is " + sampleRate + " Hz; Auscult reads " + MIN_RATE_HZ + " to " + MAX_RATE_HZ
                            + " Hz");
        }
        if (channels < 1 || channels > MAX_CHANNELS) {
            throw Problem.in(file, "it has " + channels + " channels; Auscult reads 1 to " + MAX_CHANNELS);
        }
    }

    static void checkLength(Path file, long frames, int sampleRate) {
        if (frames <= 0) {
            throw Problem.in(file, "the file is empty or cut off: it has a header but no sound");
        }
        if (frames > TimeUnit.HOURS.toSeconds(MAX_HOURS) * sampleRate) {
            throw Problem.in(file, "it is longer than the limit of " + MAX_HOURS + " hours; split it first");
        }
    }
}
