package org.auscult.device;

import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.WaveformSimilarityBasedOverlapAdd;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.FloatBuffer;
import org.auscult.model.Micros;
import org.auscult.sound.Sound;

/** Slows a sound and keeps its pitch, by waveform-similarity overlap-add (Verhelst and Roelands, 1993). */
final class TimeStretch {
    private static final int SEQUENCE_MILLIS = 60;
    private static final int OVERLAP_MILLIS = 20;

    /** One period of 50 Hz, so that even the lowest rhonchus finds a match. */
    private static final int SEARCH_MILLIS = 20;

    private final Sound source;
    private final double speed;
    private final WaveformSimilarityBasedOverlapAdd wsola;
    private final AudioEvent event;
    private double inputFrame;
    private FloatBuffer ready = FloatBuffer.allocate(0);

    TimeStretch(Sound source, double speed, long fromFrame) {
        this.source = source;
        this.speed = speed;
        int rate = source.sampleRate();
        wsola = createQuietly(new WaveformSimilarityBasedOverlapAdd.Parameters(
                speed, rate, SEQUENCE_MILLIS, SEARCH_MILLIS, OVERLAP_MILLIS));
        event = new AudioEvent(new TarsosDSPAudioFormat(rate, Short.SIZE, 1, true, false));
        // A piece is found mid-search on average and runs at full speed, so it starts early to be on time mid-way.
        double leadMillis = (SEARCH_MILLIS + (SEQUENCE_MILLIS - OVERLAP_MILLIS) * (1 - speed)) / 2;
        inputFrame = fromFrame - Micros.toFrames(Micros.ofMillis(leadMillis), rate);
    }

    /** TarsosDSP's constructor prints a line of debugging to standard output. */
    private static synchronized WaveformSimilarityBasedOverlapAdd createQuietly(
            WaveformSimilarityBasedOverlapAdd.Parameters parameters) {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            return new WaveformSimilarityBasedOverlapAdd(parameters);
        } finally {
            System.setOut(out);
        }
    }

    float[] next(int frames) {
        float[] samples = new float[frames];
        for (int done = 0; done < frames; done++) {
            if (!ready.hasRemaining()) {
                event.setFloatBuffer(source.read(Math.round(inputFrame), wsola.getInputBufferSize()));
                wsola.process(event);
                ready = FloatBuffer.wrap(event.getFloatBuffer());
                inputFrame += speed * ready.remaining();
            }
            samples[done] = ready.get();
        }
        return samples;
    }
}
