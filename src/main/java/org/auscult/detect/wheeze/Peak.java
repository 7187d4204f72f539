package org.auscult.detect.wheeze;

import org.auscult.sound.Series;

/**
 * A spectral peak at one moment.
 *
 * @param prominenceDb its height over the spectrum to either side of it
 */
record Peak(long micros, double hz, double prominenceDb) {
    /** The flanks begin outside the peak's own skirt and end before a low wheeze's next harmonic. */
    private static final double FLANK_FROM_HZ = 30;

    private static final double FLANK_TO_HZ = 100;

    /** The louder flank counts, so that the shoulder of a sloping spectrum is no peak. */
    static Peak at(long micros, float[] amplitudes, int bin, double hzPerBin) {
        int near = (int) Math.round(FLANK_FROM_HZ / hzPerBin);
        int far = (int) Math.round(FLANK_TO_HZ / hzPerBin);
        double below = Series.mean(amplitudes, Math.max(0, bin - far), Math.max(1, bin - near + 1));
        double above = Series.mean(
                amplitudes, Math.min(amplitudes.length - 1, bin + near), Math.min(amplitudes.length, bin + far + 1));
        double flanks = Math.max(Float.MIN_NORMAL, Math.max(below, above));
        return new Peak(
                micros,
                (bin + Series.peakOffset(amplitudes, bin)) * hzPerBin,
                20 * Math.log10(amplitudes[bin] / flanks));
    }
}
