package org.auscult.agreement.analysis;

import java.util.Arrays;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.Resamples;
import org.auscult.agreement.coefficient.Patterns;

/** Sums kept patient by patient, so that they can be resampled. */
final class PatientSums {
    private static final double[] NONE = {};

    private final Bootstrap bootstrap;
    private final double[][] byPatient;

    PatientSums(Bootstrap bootstrap) {
        this.bootstrap = bootstrap;
        byPatient = new double[bootstrap.patients()][];
        Arrays.fill(byPatient, NONE);
    }

    /** The patient's sums, to add to; there are at least this many. */
    double[] of(int patient, int width) {
        if (byPatient[patient].length < width) {
            byPatient[patient] = Arrays.copyOf(byPatient[patient], width);
        }
        return byPatient[patient];
    }

    /** Counts one more item that was rated like this. */
    void count(int patient, Patterns patterns, int[] row) {
        int place = patterns.placeOf(row);
        of(patient, patterns.size())[place]++;
    }

    Resamples<double[]> resample(int width) {
        return bootstrap.resample(Arrays.asList(byPatient), width);
    }
}
