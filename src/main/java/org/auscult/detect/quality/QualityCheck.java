package org.auscult.detect.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.auscult.detect.Method;
import org.auscult.model.Band;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.sound.Chunk;
import org.auscult.sound.Fft;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/** Looks for what makes a recording hard to judge. Its levels are ratios, so the volume does not matter. */
public final class QualityCheck {
    /** One resting breath of an adult. */
    private static final long SHORTEST_MICROS = 3 * Micros.PER_SECOND;

    private static final double FRAME_SECONDS = 0.064;
    private static final int CHUNK_FRAMES = 256;
    /** Above heart sounds, and where breath sounds are loud. */
    private static final Band BREATH_BAND = new Band(250, 800);
    /** Where the chest lets little through, so that what is there came from outside. */
    private static final Band NOISE_BAND = new Band(1200, 1800);
    /** A breath phase lasts for this many frames to each side; a click or heartbeat does not. */
    private static final int PHASE_REACH = 2;

    private static final double LEAST_SWELL_DB = 8;
    private static final double LEAST_BREATH_OVER_NOISE_DB = 10;
    private static final double BURST_DB = 15;
    private static final double MOST_BURST_SHARE = 0.1;
    private static final double QUIET = 0.1;
    private static final double LOUD = 0.9;

    private QualityCheck() {}

    /** Empty if nothing is amiss. */
    public static List<Concern> of(Sound sound, Progress progress) {
        List<Concern> concerns = new ArrayList<>();
        boolean brief = sound.durationMicros() < SHORTEST_MICROS;
        if (brief) {
            concerns.add(new Concern(
                    Concern.Kind.TOO_SHORT,
                    "too short: " + Micros.durationText(sound.durationMicros()) + " may not hold a whole breath"));
        }
        if (sound.durationMicros() < Method.SHORTEST_MICROS) {
            return concerns;
        }
        if (!Method.holdsSound(sound)) {
            concerns.add(new Concern(Concern.Kind.NO_BREATH, "no audible breath: the recording is silent"));
            return concerns;
        }
        Clipping clipping = Clipping.in(sound, progress.part(0, 0.5));
        if (clipping.micros() > 0) {
            concerns.add(new Concern(
                    Concern.Kind.CLIPPING,
                    "clipping: the sound hit the recorder's limit during " + Micros.durationText(clipping.micros())
                            + ", first at " + Micros.durationText(clipping.firstMicros())
                            + "; that can sound like crackles"));
        }
        Levels levels = levels(sound, progress.part(0.5, 1));
        if (!brief) {
            faintBreath(levels).ifPresent(concerns::add);
        }
        noise(levels).ifPresent(concerns::add);
        return concerns;
    }

    /** Each frame's level in each band, in dB a hertz. */
    private record Levels(float[] breath, float[] noise) {}

    private static Levels levels(Sound sound, Progress progress) {
        int frame = (int) (FRAME_SECONDS * sound.sampleRate());
        Stft stft = new Stft(Taper.HANN, frame, Fft.lengthFor(frame));
        double hzPerBin = stft.hzPerBin(sound.sampleRate());
        // Bins that a low sample rate lacks stay silent.
        float[] power = new float[(int) (NOISE_BAND.highHz() / hzPerBin) + 1];
        int count = Math.toIntExact(sound.frames() / frame);
        Levels levels = new Levels(new float[count], new float[count]);
        Chunk.forEach(sound, CHUNK_FRAMES * frame, 0, progress, chunk -> {
            for (int start = 0; start + frame <= chunk.coreTo(); start += frame) {
                stft.power(chunk.samples(), start + frame / 2, power);
                int index = (int) ((chunk.firstFrame() + start) / frame);
                levels.breath()[index] = level(power, BREATH_BAND, hzPerBin);
                levels.noise()[index] = level(power, NOISE_BAND, hzPerBin);
            }
        });
        return levels;
    }

    private static float level(float[] power, Band band, double hzPerBin) {
        return Stft.decibels(
                (float) Series.mean(power, (int) (band.lowHz() / hzPerBin), (int) (band.highHz() / hzPerBin)));
    }

    private static Optional<Concern> faintBreath(Levels levels) {
        float[] lasting = Series.movingMedian(levels.breath(), PHASE_REACH);
        double swellDb = Series.quantile(lasting, LOUD) - Series.quantile(lasting, QUIET);
        return swellDb < LEAST_SWELL_DB
                ? Optional.of(new Concern(
                        Concern.Kind.NO_BREATH,
                        String.format(
                                Locale.ROOT, "no audible breath: the sound swells and fades by only %.1f dB", swellDb)))
                : Optional.empty();
    }

    private static Optional<Concern> noise(Levels levels) {
        float steady = Series.quantile(levels.noise(), 0.5);
        double marginDb = Series.quantile(levels.breath(), LOUD) - steady;
        if (marginDb < LEAST_BREATH_OVER_NOISE_DB) {
            return Optional.of(new Concern(
                    Concern.Kind.NOISE,
                    "noise: the breath is only " + Math.max(0, Math.round(marginDb)) + " dB above a steady hiss"));
        }
        double share = IntStream.range(0, levels.noise().length)
                        .filter(i -> levels.noise()[i] > steady + BURST_DB
                                && levels.breath()[i] - levels.noise()[i] < LEAST_BREATH_OVER_NOISE_DB)
                        .count()
                / (double) levels.noise().length;
        return share > MOST_BURST_SHARE
                ? Optional.of(new Concern(
                        Concern.Kind.NOISE,
                        "noise: rubbing or other loud, broad sounds fill " + Math.round(100 * share) + "% of the time"))
                : Optional.empty();
    }
}
