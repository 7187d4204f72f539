package org.auscult.teach;

import org.auscult.model.ChestSite;
import org.auscult.simulate.Simulation;
import org.jspecify.annotations.Nullable;

/** A sound and what is in it. */
public record Specimen(Sample sample, Truth truth) {
    static Specimen of(Simulation simulation, SoundClass sound, @Nullable ChestSite site) {
        return new Specimen(new Sample(simulation.sound(), site, "", true), new Truth(sound, simulation.truth(), true));
    }
}
