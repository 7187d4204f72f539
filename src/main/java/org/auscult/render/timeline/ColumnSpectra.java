package org.auscult.render.timeline;

import org.auscult.model.Micros;
import org.auscult.sound.Fft;
import org.auscult.sound.Resampled;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/** The spectrum of any slice of a sound, on demand. It holds work buffers: use one for each thread. */
final class ColumnSpectra {
    /** The transform is at least this much longer than the window, which draws a tone as a smooth line. */
    private static final double PADDING = 1.5;

    /** Of a slice of more frames of the file than this, only a few windows are looked at. */
    private static final int LONGEST_WHOLE_SLICE = 1 << 13;

    /** The highest frequency shown is at most this share of the rate of analysis; resampling is flat up to there. */
    private static final double TOP_SHARE_OF_RATE = 0.375;

    private static final int RATE_STEP = 500;

    private static final int SAMPLED_WINDOWS = 4;
    private static final int SHORTEST_WINDOW = 8;

    private final Sound sound;
    private final Stft stft;
    private final int window;
    private final long mostWindows;
    private final float[] power;
    private float[] samples = new float[0];
    private long firstFrame;

    /** A sound of a needlessly high rate is analysed at a lower one, which shortens every transform. */
    ColumnSpectra(Sound source, SpectrogramSettings settings) {
        double topHz = Math.max(settings.topHz(), LevelProfile.LUNG_SOUND.highHz());
        int rate = RATE_STEP * (int) Math.ceil(topHz / TOP_SHARE_OF_RATE / RATE_STEP);
        sound = 2 * rate <= source.sampleRate() ? Resampled.to(rate, source) : source;
        window = (int) Math.max(
                SHORTEST_WINDOW, Micros.toFrames(Micros.ofMillis(settings.windowMillis()), sound.sampleRate()));
        stft = new Stft(Taper.HANN, window, Fft.lengthFor((int) (PADDING * window)));
        mostWindows = Math.max(
                SAMPLED_WINDOWS, windowsIn((double) LONGEST_WHOLE_SLICE * sound.sampleRate() / source.sampleRate()));
        power = new float[(int) Math.min(stft.bins(), topHz / hzPerBin() + 2)];
    }

    int bins() {
        return power.length;
    }

    double hzPerBin() {
        return stft.hzPerBin(sound.sampleRate());
    }

    /** Reads once for neighbouring slices whose windows overlap. */
    void expect(PixelColumns columns, int from, int to) {
        double framesEach = columns.framesEach(sound.sampleRate());
        double fromFrame = columns.frame(from, sound.sampleRate());
        if (windowsIn(framesEach) <= mostWindows) {
            hold(Math.round(fromFrame), Math.round(fromFrame + (to - from) * framesEach));
        }
    }

    /**
     * The level of each bin in dB of full scale. A slice longer than half a window gets the highest level of the
     * windows in it, so that no crackle falls between two columns.
     */
    void levels(PixelColumns columns, int column, float[] into) {
        double fromFrame = columns.frame(column, sound.sampleRate());
        double frames = columns.framesEach(sound.sampleRate());
        long needed = windowsIn(frames);
        int windows = needed <= mostWindows ? (int) needed : SAMPLED_WINDOWS;
        for (int step = 0; step < windows; step++) {
            long centre = Math.round(fromFrame + (step + 0.5) * frames / windows);
            hold(centre, centre);
            stft.power(samples, (int) (centre - firstFrame), step == 0 ? into : power);
            for (int bin = 0; step > 0 && bin < power.length; bin++) {
                into[bin] = Math.max(into[bin], power[bin]);
            }
        }
        QuickDecibels.convert(into);
    }

    private long windowsIn(double frames) {
        return (long) Math.max(1, Math.ceil(2 * frames / window));
    }

    /** Makes sure that the samples reach half a window beyond both centres. */
    private void hold(long firstCentre, long lastCentre) {
        long from = firstCentre - window / 2;
        long to = lastCentre - window / 2 + window;
        if (from < firstFrame || to > firstFrame + samples.length) {
            firstFrame = from;
            samples = sound.read(from, (int) (to - from));
        }
    }
}
