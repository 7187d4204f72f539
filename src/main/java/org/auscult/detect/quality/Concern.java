package org.auscult.detect.quality;

import org.auscult.model.Named;

/** A reason to doubt a recording, or what is proposed in it. */
public record Concern(Kind kind, String reason) {
    public enum Kind implements Named {
        TOO_SHORT,
        NO_BREATH,
        CLIPPING,
        NOISE
    }
}
