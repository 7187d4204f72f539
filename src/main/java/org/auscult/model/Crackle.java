package org.auscult.model;

import java.util.List;

/**
 * One crackle inside a finding.
 *
 * @param crossingsMicros the ends of its successive deflections, when a rater has placed them; when empty they are
 *     measured from the sound
 */
public record Crackle(long onsetMicros, List<Long> crossingsMicros) {
    public Crackle {
        crossingsMicros = List.copyOf(crossingsMicros);
    }

    public static Crackle at(long onsetMicros) {
        return new Crackle(onsetMicros, List.of());
    }
}
