package org.auscult.sound;

import org.auscult.model.Micros;
import org.auscult.model.Span;

/** One channel of audio, from -1 to 1, that any thread may read at any place. It may be far larger than the heap. */
public interface Sound {
    int sampleRate();

    long frames();

    /** Fills {@code into} from {@code offset}. Frames before the start or past the end read as silence. */
    void read(long fromFrame, float[] into, int offset, int count);

    default float[] read(long fromFrame, int count) {
        float[] samples = new float[count];
        read(fromFrame, samples, 0, count);
        return samples;
    }

    default long durationMicros() {
        return Micros.ofFrames(frames(), sampleRate());
    }

    /** A copy in memory of a short stretch. */
    default Clip clip(Span span) {
        long from = Micros.toFrames(span.startMicros(), sampleRate());
        long to = Micros.toFrames(span.endMicros(), sampleRate());
        return new Clip(read(from, Math.toIntExact(to - from)), sampleRate());
    }
}
