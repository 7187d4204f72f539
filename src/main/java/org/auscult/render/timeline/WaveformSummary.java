package org.auscult.render.timeline;

import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.sound.Sound;

/** The least and greatest sample of each block of a sound, from which any view of it is drawn without reading it. */
public final class WaveformSummary {
    private static final int MOST_BLOCKS = 1 << 20;
    private static final int SMALLEST_BLOCK = 16;
    private static final int FRAMES_PER_READ = 1 << 16;

    /** With fewer blocks than this to a column, a peak could land in the wrong column, so the sound itself is read. */
    private static final int BLOCKS_PER_COLUMN = 4;

    /** Up to this many samples to a column are drawn as a line through each. */
    private static final int TRACED_FRAMES = 2;

    private final Sound sound;
    private final long frames;
    private final int blockFrames;
    private final float[] lows;
    private final float[] highs;

    /** Reads the whole sound once. */
    public WaveformSummary(Sound sound, Progress progress) {
        this.sound = sound;
        frames = sound.frames();
        blockFrames = (int) Math.max(SMALLEST_BLOCK, frames / MOST_BLOCKS + 1);
        lows = new float[(int) ((frames + blockFrames - 1) / blockFrames)];
        highs = new float[lows.length];
        int blocksPerRead = Math.max(1, FRAMES_PER_READ / blockFrames);
        float[] samples = new float[blocksPerRead * blockFrames];
        for (int first = 0; first < lows.length; first += blocksPerRead) {
            progress.report(first / (double) lows.length);
            int count = (int) Math.min(samples.length, frames - (long) first * blockFrames);
            sound.read((long) first * blockFrames, samples, 0, count);
            for (int from = 0; from < count; from += blockFrames) {
                int to = Math.min(count, from + blockFrames);
                reduce(samples, samples, from, to, lows, highs, first + from / blockFrames);
            }
        }
    }

    public Waveform waveform(PixelColumns columns) {
        int rate = sound.sampleRate();
        double framesEach = columns.framesEach(rate);
        long from = within(Math.floor(columns.frame(0, rate)));
        long to = within(Math.ceil(columns.frame(columns.count(), rate)) + 1);
        if (framesEach <= TRACED_FRAMES) {
            float[] samples = sound.read(from, (int) (to - from));
            double step = Micros.PER_SECOND / (double) rate;
            return new Waveform(from * step, step, samples, samples, true);
        }
        if (framesEach < BLOCKS_PER_COLUMN * blockFrames) {
            float[] samples = sound.read(from, (int) (to - from));
            return envelope(columns, samples, samples, from, 1);
        }
        return envelope(columns, lows, highs, 0, blockFrames);
    }

    /** Neighbouring columns share a value, so that the outline never breaks. */
    private Waveform envelope(PixelColumns columns, float[] least, float[] most, long firstFrame, int framesEach) {
        float[] columnLows = new float[columns.count()];
        float[] columnHighs = new float[columns.count()];
        for (int column = 0; column < columns.count(); column++) {
            long from = within(columns.frame(column, sound.sampleRate())) - firstFrame;
            long to = within(columns.frame(column + 1, sound.sampleRate())) - firstFrame;
            int end = (int) Math.min(least.length, to / framesEach + 1);
            if (from < to) {
                reduce(least, most, (int) (from / framesEach), end, columnLows, columnHighs, column);
            }
        }
        return new Waveform(columns.micros(0.5), columns.microsEach(), columnLows, columnHighs, false);
    }

    private long within(double frame) {
        return Math.max(0, Math.min(frames, (long) frame));
    }

    /** Plain comparisons, since {@code Math.min} spends most of its time on NaN and signed zeros. */
    private static void reduce(float[] least, float[] most, int from, int to, float[] lows, float[] highs, int into) {
        float low = least[from];
        float high = most[from];
        for (int index = from + 1; index < to; index++) {
            if (least[index] < low) {
                low = least[index];
            }
            if (most[index] > high) {
                high = most[index];
            }
        }
        lows[into] = low;
        highs[into] = high;
    }
}
