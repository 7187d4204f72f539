package org.auscult.measure;

import java.util.stream.IntStream;
import org.auscult.model.Band;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.sound.Fft;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/**
 * The mean spectrum of a stretch of sound, by Welch's method with Hann windows of up to 128 ms.
 *
 * @param power from 0 Hz up; a full-scale sine reads 1. The array is never changed once it is here
 */
public record PowerSpectrum(double hzPerBin, float[] power) {
    /** Below this lie heart and muscle sounds, which the summary figures leave out. */
    public static final double LOWEST_HZ = 100;

    private static final double HIGHEST_HZ = 4000;
    private static final double WINDOW_SECONDS = 0.128;
    private static final int SHORTEST_WINDOW = 16;
    /** A longer stretch is sampled by this many windows, evenly spread. */
    private static final int MOST_WINDOWS = 500;

    public static PowerSpectrum of(Sound sound, Span span) {
        int rate = sound.sampleRate();
        long first = Micros.toFrames(span.startMicros(), rate);
        long frames = Math.max(SHORTEST_WINDOW, Micros.toFrames(span.durationMicros(), rate));
        int longest = (int) Math.max(SHORTEST_WINDOW, WINDOW_SECONDS * rate);
        int window = (int) Math.min(longest, frames) / 2 * 2;
        Stft stft = new Stft(Taper.HANN, window, Fft.lengthFor(2 * longest));
        int windows = (int) Math.min(MOST_WINDOWS, 1 + (frames - window + window / 2 - 1) / (window / 2));
        float[] mean = new float[(int) Math.min(stft.bins(), HIGHEST_HZ / stft.hzPerBin(rate) + 1)];
        float[] one = new float[mean.length];
        for (int i = 0; i < windows; i++) {
            long from = first + (frames - window) * i / Math.max(1, windows - 1);
            stft.power(sound.read(from, window), window / 2, one);
            for (int bin = 0; bin < mean.length; bin++) {
                mean[bin] += one[bin] / windows;
            }
        }
        return new PowerSpectrum(stft.hzPerBin(rate), mean);
    }

    public double powerIn(Band band) {
        return IntStream.range(binAt(band.lowHz()), binAt(band.highHz()))
                .mapToDouble(bin -> power[bin])
                .sum();
    }

    public boolean isSilent() {
        return powerIn(new Band(LOWEST_HZ, HIGHEST_HZ)) == 0;
    }

    public double peakHz() {
        return hzPerBin
                * IntStream.range(binAt(LOWEST_HZ), power.length)
                        .reduce((best, bin) -> power[bin] > power[best] ? bin : best)
                        .orElse(0);
    }

    /** The frequency under which this share of the power lies: 0.5 gives the median frequency, F50. */
    public double quantileHz(double share) {
        double left = share * powerIn(new Band(LOWEST_HZ, HIGHEST_HZ));
        int bin = binAt(LOWEST_HZ);
        while (bin < power.length - 1 && left > power[bin]) {
            left -= power[bin];
            bin++;
        }
        return bin * hzPerBin;
    }

    private int binAt(double hz) {
        return (int) Math.min(power.length, Math.ceil(hz / hzPerBin));
    }
}
