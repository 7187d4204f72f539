package org.auscult.simulate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.sound.Clip;

/** The sound of a {@link Simulation} while one thing is being added to it. */
public final class Mix {
    /** About three steps of a 16-bit file: an addition to digital silence is still there to be heard. */
    private static final double QUIETEST_LEVEL = 1e-4;

    private static final float HEADROOM = 0.98f;

    private final Simulation before;
    private final float[] samples;
    private final Chance chance;

    Mix(Simulation before) {
        this.before = before;
        samples = before.sound().samples().clone();
        chance = new Chance(before.seed());
    }

    Chance chance() {
        return chance;
    }

    int sampleRate() {
        return before.sound().sampleRate();
    }

    Span extent() {
        return new Span(0, before.sound().durationMicros());
    }

    List<Span> spansOf(Label label) {
        return before.truth().stream()
                .filter(finding -> finding.label().equals(label))
                .map(finding -> finding.span().within(extent()))
                .toList();
    }

    /** The time of the nearest sample. */
    long onSample(long micros) {
        return Micros.ofFrames(Micros.toFrames(micros, sampleRate()), sampleRate());
    }

    /** The standard deviation of the base. */
    double levelIn(Span span) {
        float[] local = before.base().clip(span.within(extent())).samples();
        double sum = 0;
        double squares = 0;
        for (float sample : local) {
            sum += sample;
            squares += (double) sample * sample;
        }
        int count = Math.max(1, local.length);
        double variance = squares / count - Math.pow(sum / count, 2);
        return Math.max(QUIETEST_LEVEL, Math.sqrt(Math.max(0, variance)));
    }

    /** Adds a wave that is asked, in order, for each sample's place in the span, from 0 to 1. */
    void add(Span span, DoubleUnaryOperator wave) {
        long first = Micros.toFrames(span.startMicros(), sampleRate());
        double length = Micros.toSeconds(span.durationMicros()) * sampleRate();
        for (long frame = Math.max(0, first); frame < Math.min(samples.length, first + length); frame++) {
            samples[(int) frame] += (float) wave.applyAsDouble((frame - first) / length);
        }
    }

    /** Turns everything down if the sum would clip, so that levels relative to the base stay true. */
    Simulation finish(List<Finding> truth) {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        Clip sound = new Clip(samples, sampleRate());
        return peak <= 1
                ? new Simulation(sound, before.base(), truth, chance.nextSeed())
                : new Simulation(
                        scaled(sound, HEADROOM / peak),
                        scaled(before.base(), HEADROOM / peak),
                        truth,
                        chance.nextSeed());
    }

    private static Clip scaled(Clip clip, float factor) {
        float[] scaled = new float[clip.samples().length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = clip.samples()[i] * factor;
        }
        return new Clip(scaled, clip.sampleRate());
    }
}
