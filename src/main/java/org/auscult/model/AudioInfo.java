package org.auscult.model;

/** The shape of an audio file. */
public record AudioInfo(int sampleRate, int channels, long frames) {
    public long durationMicros() {
        return Micros.ofFrames(frames, sampleRate);
    }
}
