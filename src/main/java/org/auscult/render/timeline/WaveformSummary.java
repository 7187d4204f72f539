package org.auscult.render.timeline;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.auscult.model.Micros;
import org.auscult.model.Progress;
import org.auscult.sound.Sound;

/** The least and greatest sample of each block of a sound, from which any view of it is drawn without reading it. */
public final class WaveformSummary {
    private static final int MOST_BLOCKS = 1 << 20;
    private static final int SMALLEST_BLOCK = 16;
    private static final int FRAMES_PER_READ = 1 << 15;

    /** With fewer blocks than this to a column, a peak could land in the wrong column, so the sound itself is read. */
    private static final int BLOCKS_PER_COLUMN = 4;

    /** Up to this many samples to a column are drawn as a line through each. */
    private static final int TRACED_FRAMES = 2;

    private final Sound sound;
    private final long frames;
    private final int blockFrames;
    private final float[] lows;
    private final float[] highs;

    /** Reads the whole sound once, on every core. */
    public WaveformSummary(Sound sound, Progress progress) {
        this.sound = sound;
        frames = sound.frames();
        blockFrames = (int) Math.max(SMALLEST_BLOCK, frames / MOST_BLOCKS + 1);
        lows = new float[(int) ((frames + blockFrames - 1) / blockFrames)];
        highs = new float[lows.length];
        int blocksPerRead = Math.max(1, FRAMES_PER_READ / blockFrames);
        int reads = (lows.length + blocksPerRead - 1) / blocksPerRead;
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, reads).parallel().forEach(read -> {
            progress.report(done.getAndIncrement() / (double) reads);
            summarise(read * blocksPerRead, blocksPerRead);
        });
    }

    private void summarise(int firstBlock, int blocks) {
        long firstFrame = (long) firstBlock * blockFrames;
        float[] samples = sound.read(firstFrame, (int) Math.min((long) blocks * blockFrames, frames - firstFrame));
        for (int from = 0; from < samples.length; from += blockFrames) {
            int to = Math.min(samples.length, from + blockFrames);
            reduce(samples, samples, from, to, lows, highs, firstBlock + from / blockFrames);
        }
    }

    public Waveform waveform(PixelColumns columns) {
        return columns.framesEach(sound.sampleRate()) < BLOCKS_PER_COLUMN * blockFrames
                ? read(sound, columns)
                : envelope(sound, columns, lows, highs, 0, blockFrames);
    }

    /** A short stretch, straight from the sound. */
    static Waveform read(Sound sound, PixelColumns columns) {
        int rate = sound.sampleRate();
        long from = within(sound, columns.frame(0, rate));
        long to = within(sound, columns.frame(columns.count(), rate) + 2);
        float[] samples = sound.read(from, (int) (to - from));
        double step = Micros.PER_SECOND / (double) rate;
        return columns.framesEach(rate) <= TRACED_FRAMES
                ? new Waveform(from * step, step, samples, samples, true)
                : envelope(sound, columns, samples, samples, from, 1);
    }

    /** Neighbouring columns share a value, so that the outline never breaks. */
    private static Waveform envelope(
            Sound sound, PixelColumns columns, float[] least, float[] most, long firstFrame, int framesEach) {
        float[] columnLows = new float[columns.count()];
        float[] columnHighs = new float[columns.count()];
        for (int column = 0; column < columns.count(); column++) {
            long from = within(sound, columns.frame(column, sound.sampleRate())) - firstFrame;
            long to = within(sound, columns.frame(column + 1, sound.sampleRate())) - firstFrame;
            int first = (int) (from / framesEach);
            int end = (int) Math.min(least.length, to / framesEach + 1);
            if (from < to && first < end) {
                reduce(least, most, first, end, columnLows, columnHighs, column);
            }
        }
        return new Waveform(columns.micros(0.5), columns.microsEach(), columnLows, columnHighs, false);
    }

    private static long within(Sound sound, double frame) {
        return Math.max(0, Math.min(sound.frames(), (long) frame));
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
