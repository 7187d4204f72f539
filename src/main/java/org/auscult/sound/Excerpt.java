package org.auscult.sound;

import java.util.List;
import java.util.stream.LongStream;

/** A stretch that stands for its part of a recording, so that judging a level takes no longer for a long one. */
public record Excerpt(long fromFrame, int frames) {
    private static final int MAX_EXCERPTS = 64;
    private static final int MAX_FRAMES = 1 << 15;

    /** Evenly spread. They cover all of a recording of up to two million frames. */
    public static List<Excerpt> across(long frames) {
        return across(frames, MAX_EXCERPTS, MAX_FRAMES);
    }

    public static List<Excerpt> across(long frames, int mostExcerpts, int framesEach) {
        long step = Math.max(framesEach, (frames + mostExcerpts - 1) / mostExcerpts);
        return LongStream.iterate(0, from -> from < frames, from -> from + step)
                .mapToObj(from -> new Excerpt(from, (int) Math.min(framesEach, frames - from)))
                .toList();
    }

    public float[] of(Sound sound) {
        return sound.read(fromFrame, frames);
    }

    public static double variance(float[] samples) {
        double sum = 0;
        double squares = 0;
        for (float sample : samples) {
            sum += sample;
            squares += (double) sample * sample;
        }
        return (squares - sum * sum / samples.length) / samples.length;
    }
}
