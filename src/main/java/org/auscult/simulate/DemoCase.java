package org.auscult.simulate;

import java.util.List;
import org.auscult.model.ChestSite;
import org.auscult.model.Patient;
import org.auscult.model.Sex;

/**
 * An invented patient's recording, for a first look at the product.
 *
 * @param name fit for a file name
 * @param description one sentence on what is to be heard
 */
public record DemoCase(String name, String description, Patient patient, ChestSite site, Simulation simulation) {
    private static final double SECONDS = 15;

    /** Six varied cases, the same every time. The first has wheezes, crackles and phases all in one. */
    public static List<DemoCase> all() {
        Breathing obstructed = Breathing.ADULT.withRhythm(17, 2.1);
        return List.of(
                new DemoCase(
                        "1-wheeze-and-crackles",
                        "Early inspiratory coarse crackles and an expiratory wheeze.",
                        patient(1, 68, Sex.MALE, "COPD"),
                        ChestSite.POSTERIOR_RIGHT_LOWER,
                        obstructed
                                .synthesise(SECONDS, 1)
                                .plus(Crackles.of(CrackleShape.COARSE, Timing.EARLY_INSPIRATION, 5, 7)
                                        .varied())
                                .plus(Wheezes.of(List.of(380.0), 4, Timing.EXPIRATION))),
                new DemoCase(
                        "2-fine-crackles",
                        "Late inspiratory fine crackles with quick, shallow breaths.",
                        patient(2, 72, Sex.FEMALE, "Pulmonary fibrosis"),
                        ChestSite.POSTERIOR_LEFT_LOWER,
                        Breathing.ADULT
                                .withRhythm(24, 1.3)
                                .synthesise(SECONDS, 2)
                                .plus(Crackles.of(CrackleShape.FINE, Timing.LATE_INSPIRATION, 9, 6)
                                        .varied())),
                new DemoCase(
                        "3-polyphonic-wheeze",
                        "Several tones at once through a long expiration.",
                        patient(3, 9, Sex.MALE, "Asthma"),
                        ChestSite.ANTERIOR_LEFT_UPPER,
                        Breathing.CHILD
                                .withRhythm(25, 2)
                                .synthesise(SECONDS, 3)
                                .plus(Wheezes.of(List.of(310.0, 480.0, 790.0), 6, Timing.EXPIRATION))),
                new DemoCase(
                        "4-normal",
                        "Normal breathing over faint heart sounds, and one knock on the chest piece.",
                        patient(4, 34, Sex.FEMALE, "Healthy"),
                        ChestSite.ANTERIOR_RIGHT_UPPER,
                        Breathing.ADULT.synthesise(SECONDS, 4).plus(new Artefacts(Artefacts.Kind.KNOCK, 1, 10))),
                new DemoCase(
                        "5-bronchial-breathing",
                        "Bronchial breathing with coarse crackles in inspiration.",
                        patient(5, 57, Sex.MALE, "Pneumonia"),
                        ChestSite.LATERAL_RIGHT,
                        Breathing.ADULT
                                .withSound(BreathSound.BRONCHIAL)
                                .withRhythm(22, 1.1)
                                .synthesise(SECONDS, 5)
                                .plus(Crackles.of(CrackleShape.COARSE, Timing.INSPIRATION, 6, 6)
                                        .varied())),
                new DemoCase(
                        "6-rhonchi",
                        "Low, snoring rhonchi in expiration.",
                        patient(6, 61, Sex.FEMALE, "Bronchiectasis"),
                        ChestSite.POSTERIOR_LEFT_UPPER,
                        obstructed.synthesise(SECONDS, 6).plus(Wheezes.rhonchi(9))));
    }

    private static Patient patient(int number, double ageYears, Sex sex, String diagnosis) {
        return new Patient(0, "simulated-" + number, ageYears, sex, null, null, null, diagnosis, "Simulated.");
    }
}
