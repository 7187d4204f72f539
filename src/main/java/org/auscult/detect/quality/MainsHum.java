package org.auscult.detect.quality;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.auscult.model.Band;
import org.auscult.sound.Fft;
import org.auscult.sound.Series;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/**
 * Lines at the multiples of 50 or 60 Hz that last through a recording. A wheeze comes, glides and goes, so it leaves
 * none in the median spectrum.
 *
 * @param highestHz the highest line
 * @param share of the usual power of lung sounds' band that the lines hold, from 0 to 1
 */
public record MainsHum(int mainsHz, int lines, int highestHz, double share) {
    /** Starts under 100 Hz to hold the second harmonic. */
    private static final Band HEARD = new Band(90, 1800);

    private static final int MOST_SECONDS_HEARD = 15;
    private static final int LEAST_SECONDS_HEARD = 2;
    /** The mains stray by up to half a hertz. */
    private static final double STRAY_STEP_HZ = 0.025;

    private static final int STRAY_STEPS = 20;
    private static final double BACKGROUND_REACH_HZ = 10;
    /** A line stands 10 dB over the spectrum beside it, and 15 dB if it is the only one. */
    private static final double LINE_OVER_BACKGROUND = 10;

    private static final double LONE_LINE_OVER_BACKGROUND = 30;
    /** What lies 70 dB under the strongest line is rounding. */
    private static final float FLOOR_SHARE = 1e-7f;

    private static final double LEAST_SHARE = 0.1;
    /** From this many lines on it is heard as a buzz, even a faint one. */
    private static final int BUZZ_LINES = 8;

    /** Empty if there is none worth naming. */
    static Optional<MainsHum> in(Sound sound) {
        int rate = sound.sampleRate();
        int seconds = (int) Math.min(MOST_SECONDS_HEARD, sound.frames() / rate);
        if (seconds < LEAST_SECONDS_HEARD) {
            return Optional.empty();
        }
        Spectrum spectrum = Spectrum.medianOf(sound, seconds);
        return IntStream.of(50, 60)
                .boxed()
                .flatMap(mains -> IntStream.rangeClosed(-STRAY_STEPS, STRAY_STEPS)
                        .mapToObj(step -> spectrum.humAt(mains, mains + step * STRAY_STEP_HZ)))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(MainsHum::lines).thenComparingDouble(MainsHum::share));
    }

    /** Such as "50 Hz mains buzz". */
    public String title() {
        return mainsHz + " Hz mains " + (lines >= BUZZ_LINES ? "buzz" : "hum");
    }

    private record Spectrum(float[] power, float[] background, double hzPerBin, double heardPower) {
        /** Of single seconds spread over the sound. */
        static Spectrum medianOf(Sound sound, int seconds) {
            int rate = sound.sampleRate();
            Stft stft = new Stft(Taper.HANN, rate, Fft.lengthFor(rate));
            double hzPerBin = stft.hzPerBin(rate);
            int bins = Math.min(stft.bins(), (int) (HEARD.highHz() / hzPerBin));
            float[][] each = new float[seconds][bins];
            for (int second = 0; second < seconds; second++) {
                long from = second * (sound.frames() - rate) / (seconds - 1);
                stft.power(sound.read(from, rate), rate / 2, each[second]);
            }
            float[] power = Series.quantileOfEach(each, 0.5);
            int lowest = Math.min(bins - 1, (int) (HEARD.lowHz() / hzPerBin));
            float floor = FLOOR_SHARE * Series.peak(power, lowest / 2, bins) + Float.MIN_NORMAL;
            float[] background = Series.movingMedian(power, (int) (BACKGROUND_REACH_HZ / hzPerBin));
            for (int bin = 0; bin < bins; bin++) {
                background[bin] += floor;
            }
            return new Spectrum(power, background, hzPerBin, Series.mean(power, lowest, bins) * (bins - lowest));
        }

        Optional<MainsHum> humAt(int mainsHz, double exactHz) {
            int lines = 0;
            int highest = 0;
            boolean clear = false;
            double fundamental = 0;
            double harmonics = 0;
            for (int multiple = 1; multiple * exactHz / hzPerBin + 2 < power.length; multiple++) {
                int bin = (int) Math.round(multiple * exactHz / hzPerBin);
                if (power[bin] > LINE_OVER_BACKGROUND * background[bin]) {
                    lines++;
                    highest = multiple;
                    clear |= multiple <= 2 && power[bin] > LONE_LINE_OVER_BACKGROUND * background[bin];
                    double line = power[bin - 1] + power[bin] + power[bin + 1];
                    fundamental += multiple == 1 ? line : 0;
                    harmonics += multiple == 1 ? 0 : line;
                }
            }
            double share = Math.min(1, harmonics / (heardPower + Float.MIN_NORMAL));
            boolean loud = share >= LEAST_SHARE || fundamental > heardPower;
            return lines >= BUZZ_LINES || (loud && (clear || lines > 2))
                    ? Optional.of(new MainsHum(mainsHz, lines, highest * mainsHz, share))
                    : Optional.empty();
        }
    }
}
