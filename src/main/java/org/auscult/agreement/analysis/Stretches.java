package org.auscult.agreement.analysis;

import java.util.Arrays;
import java.util.List;
import org.auscult.model.Span;

/** Stretches of whole steps, as the start and end of each in turn: in order, with a length, and not overlapping. */
final class Stretches {
    private Stretches() {}

    static long steps(long micros, long stepMicros) {
        return Math.max(1, (micros + stepMicros - 1) / stepMicros);
    }

    /** The steps that spans in time order reach into. An instant takes one; spans that only meet stay apart. */
    static long[] covered(List<Span> spans, long stepMicros, long durationMicros) {
        long last = steps(durationMicros, stepMicros);
        long[] bounds = new long[2 * spans.size()];
        int count = 0;
        for (Span span : spans) {
            long start = Math.min(last - 1, span.startMicros() / stepMicros);
            long end = Math.min(last, Math.max(start + 1, steps(span.endMicros(), stepMicros)));
            if (count > 0 && start < bounds[count - 1]) {
                bounds[count - 1] = Math.max(bounds[count - 1], end);
            } else {
                bounds[count++] = start;
                bounds[count++] = end;
            }
        }
        return Arrays.copyOf(bounds, count);
    }

    static long length(long[] bounds) {
        long length = 0;
        for (int start = 0; start < bounds.length; start += 2) {
            length += bounds[start + 1] - bounds[start];
        }
        return length;
    }

    static long common(long[] one, long[] other) {
        long common = 0;
        int inOne = 0;
        int inOther = 0;
        while (inOne < one.length && inOther < other.length) {
            common += Math.max(0, Math.min(one[inOne + 1], other[inOther + 1]) - Math.max(one[inOne], other[inOther]));
            if (one[inOne + 1] <= other[inOther + 1]) {
                inOne += 2;
            } else {
                inOther += 2;
            }
        }
        return common;
    }
}
