package org.auscult.teach;

import java.util.List;
import org.auscult.measure.CrackleThresholds;
import org.auscult.simulate.BreathSound;
import org.auscult.simulate.Breathing;
import org.auscult.simulate.CrackleShape;
import org.auscult.simulate.Crackles;
import org.auscult.simulate.Simulation;
import org.auscult.simulate.Timing;
import org.auscult.simulate.Wheezes;

/**
 * The settings of the sound lab. The breaths stay the same while anything but their rate is changed.
 *
 * @param crackleMillis the two-cycle duration
 * @param noisePercent the noise floor, as a share of a normal inspiration at its loudest
 */
public record LabSound(
        BreathSound breath,
        double breathsPerMinute,
        double noisePercent,
        boolean wheeze,
        double pitchHz,
        int cracklesEach,
        double crackleMillis,
        Timing timing) {
    private static final double SECONDS = 10;
    private static final double INSPIRATION_LEVEL = 0.06;
    private static final double INITIAL_SHARE = 0.13;
    private static final double HIGHEST_RHONCHUS_HZ = 200;

    public Specimen synthesise() {
        Simulation simulation = new Breathing(
                        breath,
                        breathsPerMinute,
                        1.5,
                        Breathing.ADULT.heartLevel(),
                        INSPIRATION_LEVEL * noisePercent / 100)
                .synthesise(SECONDS, 1);
        SoundClass sound = SoundClass.of(breath.label()).orElse(SoundClass.DIMINISHED);
        if (cracklesEach > 0) {
            sound = crackleMillis < CrackleThresholds.DEFAULT.twoCycleMillis()
                    ? SoundClass.FINE_CRACKLES
                    : SoundClass.COARSE_CRACKLES;
            simulation = simulation.plus(Crackles.of(
                    new CrackleShape(sound.label(), INITIAL_SHARE * crackleMillis, crackleMillis),
                    timing,
                    cracklesEach,
                    8));
        }
        if (wheeze) {
            sound = pitchHz < HIGHEST_RHONCHUS_HZ ? SoundClass.RHONCHI : SoundClass.WHEEZE;
            simulation = simulation.plus(new Wheezes(sound.label(), List.of(pitchHz), 4, timing, 2, 0.1));
        }
        return Specimen.of(simulation, sound, null);
    }
}
