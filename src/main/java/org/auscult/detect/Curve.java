package org.auscult.detect;

import org.auscult.model.Evidence;
import org.auscult.model.Family;
import org.auscult.model.Span;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/** Gathers a detector's evidence. A long sound gets longer steps, each keeping its maximum, so that peaks survive. */
public final class Curve {
    private static final int MOST_VALUES = 1 << 20;

    private final double stepMicros;
    private final float[] values;

    public Curve(Sound sound, double finestStepMicros) {
        long duration = sound.durationMicros();
        stepMicros = finestStepMicros * Math.max(1, Math.ceil(duration / finestStepMicros / MOST_VALUES));
        values = new float[(int) (duration / stepMicros) + 1];
    }

    /** Values start at 0 and only rise. */
    public void raise(long micros, double value) {
        int index = (int) Math.min(values.length - 1, Math.round(micros / stepMicros));
        if (value > values[index]) {
            values[index] = (float) value;
        }
    }

    public void raise(Span span, double value) {
        for (double micros = span.startMicros(); micros < span.endMicros(); micros += stepMicros) {
            raise((long) micros, value);
        }
        raise(span.endMicros(), value);
    }

    public Evidence evidence(String name, Family family, @Nullable Double threshold) {
        return new Evidence(name, family, 0, stepMicros, values, threshold);
    }
}
