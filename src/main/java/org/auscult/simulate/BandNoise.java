package org.auscult.simulate;

import java.util.List;
import org.auscult.model.Band;
import uk.me.berndporr.iirj.Butterworth;

/** Gaussian noise of unit variance with the soft band edges of sound that has passed through the chest wall. */
final class BandNoise {
    private static final int ORDER = 2;
    /** The slope doubles this far above the upper edge. */
    private static final double SECOND_EDGE = 2.5;

    private static final double HIGHEST_SHARE_OF_RATE = 0.45;

    private final Chance chance;
    private final List<Butterworth> filters;
    private final double scale;

    BandNoise(Band band, int sampleRate, Chance chance) {
        this.chance = chance;
        filters = List.of(
                highPass(band.lowHz(), sampleRate),
                lowPass(band.highHz(), sampleRate),
                lowPass(band.highHz() * SECOND_EDGE, sampleRate));
        // White noise comes out with the energy of the impulse response, which has died away within 100 ms.
        double energy = 0;
        for (int frame = 0; frame < sampleRate / 10; frame++) {
            energy += Math.pow(filter(frame == 0 ? 1 : 0), 2);
        }
        scale = 1 / Math.sqrt(energy);
    }

    double next() {
        return scale * filter(chance.gaussian());
    }

    private double filter(double input) {
        double value = input;
        for (Butterworth filter : filters) {
            value = filter.filter(value);
        }
        return value;
    }

    private static Butterworth highPass(double cutoffHz, int sampleRate) {
        Butterworth filter = new Butterworth();
        filter.highPass(ORDER, sampleRate, cutoffHz);
        return filter;
    }

    private static Butterworth lowPass(double cutoffHz, int sampleRate) {
        Butterworth filter = new Butterworth();
        filter.lowPass(ORDER, sampleRate, Math.min(cutoffHz, HIGHEST_SHARE_OF_RATE * sampleRate));
        return filter;
    }
}
