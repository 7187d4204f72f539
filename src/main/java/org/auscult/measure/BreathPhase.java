package org.auscult.measure;

import java.util.List;
import java.util.Optional;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Named;
import org.auscult.model.Span;

/** Where in the breath a sound falls. */
public enum BreathPhase implements Named {
    INSPIRATORY,
    EXPIRATORY,
    BIPHASIC;

    /** A sound is biphasic when each phase holds this share of the part of it that lies in any. */
    private static final double LEAST_SHARE = 0.25;

    /** Empty if no marked phase touches the span. */
    public static Optional<BreathPhase> of(Span span, List<Finding> findings) {
        double in = timeIn(span, findings, Label.INSPIRATION);
        double out = timeIn(span, findings, Label.EXPIRATION);
        if (in + out == 0) {
            return Optional.empty();
        }
        if (Math.min(in, out) >= LEAST_SHARE * (in + out)) {
            return Optional.of(BIPHASIC);
        }
        return Optional.of(in > out ? INSPIRATORY : EXPIRATORY);
    }

    private static long timeIn(Span span, List<Finding> findings, Label phase) {
        Span measurable = span.isInstant() ? new Span(span.startMicros(), span.startMicros() + 1) : span;
        return findings.stream()
                .filter(finding -> finding.label().equals(phase))
                .mapToLong(finding -> finding.span().overlapMicros(measurable))
                .sum();
    }
}
