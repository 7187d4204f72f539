package org.auscult.model;

import java.math.BigDecimal;
import java.util.Locale;

/** Conversions for time, which is whole microseconds from the start of the original audio file. */
public final class Micros {
    public static final long PER_SECOND = 1_000_000;
    public static final long PER_MILLI = 1_000;

    private Micros() {}

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * PER_SECOND);
    }

    public static long ofMillis(double millis) {
        return Math.round(millis * PER_MILLI);
    }

    public static long ofFrames(long frames, double sampleRate) {
        return Math.round(frames * (PER_SECOND / sampleRate));
    }

    public static double toSeconds(long micros) {
        return micros / (double) PER_SECOND;
    }

    public static double toMillis(long micros) {
        return micros / (double) PER_MILLI;
    }

    /** The nearest frame. */
    public static long toFrames(long micros, double sampleRate) {
        return Math.round(micros * sampleRate / PER_SECOND);
    }

    /** Exact seconds with a decimal point and no trailing zeros, as files hold them: {@code 3.25}. */
    public static String secondsText(long micros) {
        return Wording.number(BigDecimal.valueOf(micros, 6));
    }

    /** A length for people to read: {@code 7.5 ms}, {@code 340 ms}, {@code 1.25 s}, {@code 2:05}. */
    public static String durationText(long micros) {
        if (micros < 100 * PER_MILLI) {
            return String.format(Locale.ROOT, "%.1f ms", toMillis(micros));
        }
        if (micros < PER_SECOND) {
            return String.format(Locale.ROOT, "%.0f ms", toMillis(micros));
        }
        if (micros < 60 * PER_SECOND) {
            return String.format(Locale.ROOT, "%.2f s", toSeconds(micros));
        }
        long seconds = Math.round(toSeconds(micros));
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
