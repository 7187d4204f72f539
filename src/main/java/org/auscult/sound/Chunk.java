package org.auscult.sound;

import java.util.function.Consumer;
import org.auscult.model.Micros;
import org.auscult.model.Progress;

/**
 * A piece of a long sound with a margin on each side, so that filters have settled in its core. The cores of
 * successive chunks tile the sound; margins stop at the sound's ends.
 *
 * @param firstFrame where {@code samples} starts in the sound
 * @param coreFrom the index in {@code samples} of the core's first frame
 * @param coreTo the index after its last
 */
public record Chunk(float[] samples, int sampleRate, long firstFrame, int coreFrom, int coreTo) {
    /** Reads the chunks in order, one at a time. Core {@code i} starts at frame {@code i * coreFrames}. */
    public static void forEach(
            Sound sound, int coreFrames, int marginFrames, Progress progress, Consumer<Chunk> action) {
        long frames = sound.frames();
        for (long core = 0; core < frames; core += coreFrames) {
            long coreEnd = Math.min(frames, core + coreFrames);
            long from = Math.max(0, core - marginFrames);
            long to = Math.min(frames, coreEnd + marginFrames);
            float[] samples = sound.read(from, (int) (to - from));
            action.accept(new Chunk(samples, sound.sampleRate(), from, (int) (core - from), (int) (coreEnd - from)));
            progress.report((double) coreEnd / frames);
        }
    }

    /** The time in the whole sound of an index in {@code samples}. */
    public long micros(int index) {
        return Micros.ofFrames(firstFrame + index, sampleRate);
    }

    public boolean inCore(int index) {
        return coreFrom <= index && index < coreTo;
    }
}
