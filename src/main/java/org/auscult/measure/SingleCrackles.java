package org.auscult.measure;

import java.util.List;
import org.auscult.model.Crackle;
import org.auscult.model.Family;
import org.auscult.model.Finding;

/** Which single crackles a finding stands for. */
public final class SingleCrackles {
    /** A crackle finding no longer than this is one crackle; a longer one is a run. */
    private static final long LONGEST_SINGLE_MICROS = 30_000;

    private SingleCrackles() {}

    /** Empty for a run whose crackles are not timed, and for another family. */
    public static List<Crackle> of(Finding finding) {
        boolean single = finding.family() == Family.CRACKLE
                && finding.crackles().isEmpty()
                && finding.span().durationMicros() <= LONGEST_SINGLE_MICROS;
        return single ? List.of(Crackle.at(finding.span().startMicros())) : finding.crackles();
    }

    public static boolean areUntimed(Finding finding) {
        return finding.family() == Family.CRACKLE && of(finding).isEmpty();
    }
}
