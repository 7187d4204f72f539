package org.auscult.teach;

import org.auscult.model.ChestSite;
import org.auscult.model.Span;
import org.auscult.sound.Clip;
import org.jspecify.annotations.Nullable;

/**
 * A sound to listen to, with nothing that tells what is in it.
 *
 * @param credit who recorded and labelled it; it names no recording or patient
 */
public record Sample(Clip sound, @Nullable ChestSite site, String credit, boolean simulated) {
    public Span extent() {
        return new Span(0, sound.durationMicros());
    }
}
