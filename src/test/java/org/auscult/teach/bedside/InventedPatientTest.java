package org.auscult.teach.bedside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.auscult.measure.BreathPhase;
import org.auscult.measure.PowerSpectrum;
import org.auscult.model.Band;
import org.auscult.model.ChestSite;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.render.chest.ChestOutline;
import org.auscult.render.chest.ChestOutline.Point;
import org.auscult.simulate.Timing;
import org.auscult.teach.Realism;
import org.auscult.teach.Sample;
import org.auscult.teach.SoundClass;
import org.auscult.teach.Truth;
import org.junit.jupiter.api.Test;

class InventedPatientTest {
    private static final Point RIGHT_BASE = ChestOutline.of(ChestSite.POSTERIOR_RIGHT_LOWER);
    private static final Point LEFT_BASE = ChestOutline.of(ChestSite.POSTERIOR_LEFT_LOWER);

    private static InventedPatient patient(String id) {
        return InventedPatient.all().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Auscultation at(String id, Point point, Manoeuvre... done) {
        return new Auscultation(patient(id), point, Request.QUIET_BREATHING, Set.of(done), Realism.TEXTBOOK, false);
    }

    private static double decibels(Auscultation where, double lowHz, double highHz) {
        Sample sample = where.listen().sample();
        return 10 * Math.log10(PowerSpectrum.of(sample.sound(), sample.extent()).powerIn(new Band(lowHz, highHz)));
    }

    @Test
    void everyKeyCanBeHeardOnTheUsualSitesInItsPhaseAndEarnsFullMarks() {
        assertThat(InventedPatient.all())
                .hasSizeGreaterThanOrEqualTo(12)
                .extracting(InventedPatient::id)
                .doesNotHaveDuplicates();
        for (InventedPatient patient : InventedPatient.all()) {
            assertThat(CaseMarks.of(patient, patient.key()).score())
                    .as(patient.id())
                    .isEqualTo(1);
            for (ChestSign sign :
                    patient.signs().stream().filter(one -> !one.optional()).toList()) {
                Point best = Collections.max(
                        Examination.LADDER, Comparator.comparingDouble(site -> sign.strengthAt(site, Set.of())));
                assertThat(sign.strengthAt(best, Set.of())).as(patient.id()).isGreaterThan(0.7);
                if (sign.timing() != null) {
                    Truth truth = at(patient.id(), best).listen().truth();
                    assertThat(truth.findings().stream()
                                    .filter(finding -> sign.sound().covers(finding.label()))
                                    .map(finding -> BreathPhase.of(finding.span(), truth.findings())
                                            .orElseThrow())
                                    .distinct())
                            .as(patient.id())
                            .containsExactlyInAnyOrderElementsOf(
                                    switch (sign.timing()) {
                                        case EXPIRATION -> List.of(BreathPhase.EXPIRATORY);
                                        case BOTH_PHASES -> List.of(BreathPhase.INSPIRATORY, BreathPhase.EXPIRATORY);
                                        default -> List.of(BreathPhase.INSPIRATORY);
                                    });
                }
            }
        }
    }

    @Test
    void aCollapsedBaseIsQuietUntilItIsClearedAndThenCrackles() {
        double healthy = decibels(at("collapse", RIGHT_BASE), 120, 400);

        assertThat(decibels(at("collapse", LEFT_BASE), 120, 400)).isLessThan(healthy - 12);
        assertThat(decibels(at("collapse", LEFT_BASE, Manoeuvre.BRONCHODILATOR), 120, 400))
                .isLessThan(healthy - 12);
        Auscultation cleared = at("collapse", LEFT_BASE, Manoeuvre.AIRWAY_CLEARANCE);
        assertThat(decibels(cleared, 120, 400)).isCloseTo(healthy, within(4.0));
        assertThat(cleared.listen().truth().events()).extracting(Finding::label).containsOnly(Label.CRACKLE_FINE);
    }

    @Test
    void treatmentChangesOnlyWhatItWould() {
        assertThat(at("secretions", RIGHT_BASE).audible()).containsExactly(SoundClass.COARSE_CRACKLES);
        assertThat(at("secretions", LEFT_BASE).audible()).isEmpty();
        assertThat(at("secretions", RIGHT_BASE, Manoeuvre.AIRWAY_CLEARANCE).audible())
                .isEmpty();
        assertThat(at("fibrosis", RIGHT_BASE, Manoeuvre.values())
                        .listen()
                        .sample()
                        .sound()
                        .samples())
                .isEqualTo(at("fibrosis", RIGHT_BASE).listen().sample().sound().samples());
        assertThat(at("silent-chest", LEFT_BASE).audible()).containsExactly(SoundClass.DIMINISHED);
        assertThat(at("silent-chest", LEFT_BASE, Manoeuvre.BRONCHODILATOR).audible())
                .contains(SoundClass.WHEEZE);
    }

    @Test
    void stridorFadesFromTheNeckDownwards() {
        double neck = decibels(at("stridor", ChestOutline.of(ChestSite.TRACHEA)), 600, 800);
        double apex = decibels(at("stridor", ChestOutline.of(ChestSite.ANTERIOR_LEFT_UPPER)), 600, 800);

        assertThat(apex).isBetween(decibels(at("stridor", LEFT_BASE), 600, 800) + 10, neck - 4);
    }

    @Test
    void theMiddleLobeIsHeardOnlyInFrontWhereItCarriesTheVoice() {
        Point middle = ChestOutline.of(ChestSite.ANTERIOR_RIGHT_LOWER);
        ToDoubleFunction<Point> voice = point -> decibels(
                new Auscultation(patient("pneumonia"), point, Request.NINETY_NINE, Set.of(), Realism.TEXTBOOK, false),
                500,
                1200);

        assertThat(at("pneumonia", middle).audible()).contains(SoundClass.BRONCHIAL, SoundClass.FINE_CRACKLES);
        assertThat(at("pneumonia", RIGHT_BASE).audible()).isEmpty();
        assertThat(voice.applyAsDouble(middle)).isGreaterThan(voice.applyAsDouble(ChestOutline.opposite(middle)) + 15);
    }

    @Test
    void notesLoseMarksForEachWrongPartAndForWhatIsNotThere() {
        InventedPatient fibrosis = patient("fibrosis");
        WrittenFinding right = new WrittenFinding(SoundClass.FINE_CRACKLES, Timing.INSPIRATION, LungRegion.BOTH_BASES);
        WrittenFinding normal = new WrittenFinding(SoundClass.NORMAL, null, LungRegion.THROUGHOUT);
        WrittenFinding wheeze = new WrittenFinding(SoundClass.WHEEZE, Timing.EXPIRATION, LungRegion.THROUGHOUT);
        CaseMarks partly = CaseMarks.of(
                fibrosis,
                List.of(new WrittenFinding(SoundClass.COARSE_CRACKLES, Timing.EXPIRATION, LungRegion.BOTH_BASES)));

        assertThat(CaseMarks.of(fibrosis, List.of(right, normal)).score()).isEqualTo(1);
        assertThat(CaseMarks.of(fibrosis, List.of(right, wheeze)).score()).isEqualTo(0.5);
        assertThat(CaseMarks.of(fibrosis, List.of(normal)).score()).isZero();
        assertThat(CaseMarks.of(fibrosis, List.of(normal)).lines()).allMatch(line -> line.credit() == 0);
        assertThat(partly.score()).isEqualTo(0.5);
        assertThat(partly.lines().get(0).text()).endsWith("You wrote “coarse crackles, in expiration”.");
        InventedPatient silent = patient("silent-chest");
        assertThat(CaseMarks.of(silent, List.of(silent.key().get(0), wheeze)).score())
                .isEqualTo(1);
        assertThat(CaseMarks.of(silent, List.of(wheeze)).score()).isZero();
    }

    private static CaseMarks reassessed(String id, Manoeuvre helped) {
        Examination visit = new Examination(patient(id));
        visit.patient().key().forEach(visit::write);
        visit.reassess(new Reassessment(helped));
        return visit.handIn();
    }

    @Test
    void theLineOnTreatmentIsMarkedButNotScored() {
        assertThat(Stream.of(
                        reassessed("secretions", Manoeuvre.AIRWAY_CLEARANCE),
                        reassessed("secretions", Manoeuvre.BRONCHODILATOR),
                        reassessed("bronchospasm", null),
                        reassessed("fibrosis", null),
                        reassessed("fibrosis", Manoeuvre.COUGH)))
                .allMatch(marks -> marks.score() == 1)
                .extracting(marks -> marks.lines().get(1).text())
                .containsExactly(
                        "Right: Better after airway clearance.",
                        "Wrong, but not scored: Better after a bronchodilator. The sounds change after a cough or airway clearance.",
                        "Wrong, but not scored: No change after treatment. The sounds change after a bronchodilator.",
                        "Right: No change after treatment.",
                        "Wrong, but not scored: Better after a cough. Nothing that you can do here changes the sounds.");
    }

    @Test
    void adviceNamesMissedLobesAndUntriedOrUnsafeTreatmentEvenIfItWasUndone() {
        Examination visit = new Examination(patient("silent-chest"));
        visit.listenAt(LEFT_BASE);
        visit.perform(Manoeuvre.AIRWAY_CLEARANCE);
        visit.rewind();

        assertThat(visit.advice())
                .containsExactly(
                        "You have not listened over: RUL, RML, RLL, LUL.",
                        "Listen again after a bronchodilator.",
                        "This patient needed urgent help, not airway clearance.");
    }
}
