package org.auscult.workflow.measuring;

import org.auscult.measure.CrackleThresholds;
import org.auscult.model.Rater;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.jspecify.annotations.Nullable;

/** The line that a study draws between fine and coarse crackles. */
public final class CrackleLimits {
    private static final String TWO_CYCLE = "crackle.fine-below-two-cycle-ms";
    private static final String INITIAL_DEFLECTION = "crackle.fine-below-initial-deflection-ms";

    private CrackleLimits() {}

    public static CrackleThresholds of(Tables tables) {
        return new CrackleThresholds(
                tables.settings()
                        .get(TWO_CYCLE)
                        .map(Double::valueOf)
                        .orElse(CrackleThresholds.DEFAULT.twoCycleMillis()),
                tables.settings().get(INITIAL_DEFLECTION).map(Double::valueOf).orElse(null));
    }

    public static void choose(Study study, @Nullable Rater by, CrackleThresholds thresholds) {
        study.change(Edit.by(by, "set the limits of fine crackles"), tables -> {
            tables.settings().set(TWO_CYCLE, Double.toString(thresholds.twoCycleMillis()));
            Double initial = thresholds.initialDeflectionMillis();
            if (initial == null) {
                tables.settings().remove(INITIAL_DEFLECTION);
            } else {
                tables.settings().set(INITIAL_DEFLECTION, initial.toString());
            }
        });
    }
}
