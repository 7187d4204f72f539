package org.auscult.model;

/** A range of frequencies. */
public record Band(double lowHz, double highHz) {
    public Band {
        if (!(lowHz >= 0 && highHz >= lowHz && Double.isFinite(highHz))) {
            throw new IllegalArgumentException("not a frequency band: " + lowHz + " to " + highHz + " Hz");
        }
    }

    public Band union(Band other) {
        return new Band(Math.min(lowHz, other.lowHz), Math.max(highHz, other.highHz));
    }
}
