package org.auscult.render.timeline;

import java.util.Arrays;
import org.auscult.model.Micros;
import org.auscult.sound.Fft;
import org.auscult.sound.Sound;
import org.auscult.sound.Stft;
import org.auscult.sound.Taper;

/** The spectrum of any slice of a sound, on demand. It holds work buffers: use one for each thread. */
final class ColumnSpectra {
    /** The transform is at least this much longer than the window, which draws a tone as a smooth line. */
    private static final double PADDING = 1.5;

    /** Bounds the work for a column, in transformed samples, however much time it spans. */
    private static final int WORK_PER_COLUMN = 1 << 14;

    private static final int SHORTEST_WINDOW = 8;

    private final Sound sound;
    private final Stft stft;
    private final int window;
    private final int mostWindows;
    private final float[] samples;
    private final float[] power;

    ColumnSpectra(Sound sound, double windowMillis, double topHz) {
        this.sound = sound;
        window = (int) Math.max(SHORTEST_WINDOW, Micros.toFrames(Micros.ofMillis(windowMillis), sound.sampleRate()));
        int length = Fft.lengthFor((int) (PADDING * window));
        stft = new Stft(Taper.HANN, window, length);
        mostWindows = Math.max(1, WORK_PER_COLUMN / length);
        samples = new float[(mostWindows + 2) * window];
        power = new float[(int) Math.min(stft.bins(), topHz / hzPerBin() + 2)];
    }

    int bins() {
        return power.length;
    }

    double hzPerBin() {
        return stft.hzPerBin(sound.sampleRate());
    }

    /**
     * The level of each bin in dB of full scale. A slice longer than half a window gets the highest level of the
     * windows in it, so that no crackle falls between two columns; a very long one is only sampled.
     */
    void levels(double fromFrame, double frames, float[] into) {
        int needed = (int) Math.max(1, Math.ceil(2 * frames / window));
        int windows = Math.min(needed, mostWindows);
        long first = (long) Math.floor(fromFrame) - window;
        if (needed <= mostWindows) {
            sound.read(first, samples, 0, Math.min(samples.length, (int) frames + 2 * window + 2));
        }
        Arrays.fill(into, 0);
        for (int step = 0; step < windows; step++) {
            long centre = Math.round(fromFrame + (step + 0.5) * frames / windows);
            if (needed > mostWindows) {
                first = centre - window / 2;
                sound.read(first, samples, 0, window);
            }
            stft.power(samples, (int) (centre - first), power);
            for (int bin = 0; bin < power.length; bin++) {
                into[bin] = power[bin] > into[bin] ? power[bin] : into[bin];
            }
        }
        for (int bin = 0; bin < power.length; bin++) {
            into[bin] = Stft.decibels(into[bin]);
        }
    }
}
