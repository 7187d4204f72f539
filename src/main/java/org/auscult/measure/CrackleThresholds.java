package org.auscult.measure;

import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Where a study draws the line between fine and coarse. A crackle is fine when it is under both limits.
 *
 * @param initialDeflectionMillis null to judge by the two-cycle duration alone
 */
public record CrackleThresholds(double twoCycleMillis, @Nullable Double initialDeflectionMillis) {
    public static final CrackleThresholds DEFAULT = new CrackleThresholds(10, null);

    private static final double LONGEST_MILLIS = 50;

    public CrackleThresholds {
        check("two-cycle duration", twoCycleMillis);
        if (initialDeflectionMillis != null) {
            check("initial deflection width", initialDeflectionMillis);
        }
    }

    private static void check(String name, double millis) {
        if (!(millis > 0 && millis <= LONGEST_MILLIS)) {
            throw new Problem("the limit of the " + name + " must be above 0 and at most 50 ms, not " + millis);
        }
    }

    public Label classify(CrackleMeasurement crackle) {
        boolean brief = Micros.toMillis(crackle.twoCycleMicros()) < twoCycleMillis;
        boolean sharp = initialDeflectionMillis == null
                || Micros.toMillis(crackle.initialDeflectionMicros()) < initialDeflectionMillis;
        return brief && sharp ? Label.CRACKLE_FINE : Label.CRACKLE_COARSE;
    }
}
