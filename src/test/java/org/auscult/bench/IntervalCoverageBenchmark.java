package org.auscult.bench;

import java.util.Locale;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.analysis.KnownRaters;

/** How often the 95% intervals of two simulated raters hold the true value, by the number of patients. */
public final class IntervalCoverageBenchmark {
    private static final int STUDIES = 1000;

    private IntervalCoverageBenchmark() {}

    public static void main(String[] arguments) {
        for (int patients : new int[] {10, 30, 100}) {
            System.out.println(patients + " patients, " + STUDIES + " studies");
            KnownRaters.coverage(STUDIES, patients, Bootstrap.DEFAULT_ROUNDS)
                    .forEach((measure, share) -> System.out.printf(
                            Locale.ROOT,
                            "  %-34s true %.3f, covered %.1f%%%n",
                            measure.title(),
                            KnownRaters.trueValues().get(measure),
                            100 * share));
        }
    }
}
