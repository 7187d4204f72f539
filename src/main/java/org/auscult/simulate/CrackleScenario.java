package org.auscult.simulate;

import java.util.List;
import org.auscult.model.Named;

/** The six scenarios of Reyes et al. 2018, Table 2, in its order. Each puts ten crackles in a phase. */
public enum CrackleScenario implements Named {
    FINE_INSPIRATORY,
    FINE_LATE_INSPIRATORY,
    COARSE_LATE_INSPIRATORY,
    MIXED_INSPIRATORY,
    COARSE_EXPIRATORY,
    FINE_INSPIRATORY_COARSE_EXPIRATORY;

    /** The paper's three gains. */
    public static final List<Double> GAINS = List.of(1.5, 2.5, 3.5);

    private static final int PER_PHASE = 10;

    /** As the paper numbers them, from 1. */
    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public AddedSound at(double gain) {
        List<CrackleShape> fine = List.of(CrackleShape.FINE);
        List<CrackleShape> coarse = List.of(CrackleShape.COARSE);
        return switch (this) {
            case FINE_INSPIRATORY -> new Crackles(fine, Timing.INSPIRATION, PER_PHASE, gain, 0);
            case FINE_LATE_INSPIRATORY -> new Crackles(fine, Timing.LATE_INSPIRATION, PER_PHASE, gain, 0);
            case COARSE_LATE_INSPIRATORY -> new Crackles(coarse, Timing.LATE_INSPIRATION, PER_PHASE, gain, 0);
            case MIXED_INSPIRATORY ->
                new Crackles(List.of(CrackleShape.FINE, CrackleShape.COARSE), Timing.INSPIRATION, PER_PHASE, gain, 0);
            case COARSE_EXPIRATORY -> new Crackles(coarse, Timing.EXPIRATION, PER_PHASE, gain, 0);
            case FINE_INSPIRATORY_COARSE_EXPIRATORY -> FINE_INSPIRATORY.at(gain).and(COARSE_EXPIRATORY.at(gain));
        };
    }
}
