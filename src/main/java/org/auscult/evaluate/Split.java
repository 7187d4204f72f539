package org.auscult.evaluate;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.auscult.model.ChestSite;
import org.auscult.model.Named;
import org.auscult.model.Patient;
import org.auscult.model.Sex;
import org.jspecify.annotations.Nullable;

/** What the recordings of an evaluation can be grouped by. */
public enum Split implements Named {
    DEVICE,
    SITE,
    AGE,
    SEX,
    BMI,
    DIAGNOSIS;

    /** A group's name, and its place among the others. */
    record Group(int rank, String name) {
        static final Comparator<Group> ORDER =
                Comparator.comparingInt(Group::rank).thenComparing(Group::name, String.CASE_INSENSITIVE_ORDER);
        static final Group UNKNOWN = new Group(Integer.MAX_VALUE, "Not known");
    }

    private static final int ADULT_YEARS = 18;
    private static final NavigableMap<Double, String> AGES = new TreeMap<>(Map.of(
            0.0, "Under 2", 2.0, "2 to 5", 6.0, "6 to 11", 12.0, "12 to 17", 18.0, "18 to 64", 65.0, "65 and over"));
    /** The World Health Organization's classes, which hold for adults only. */
    private static final NavigableMap<Double, String> BODY_MASSES =
            new TreeMap<>(Map.of(0.0, "Under 18.5", 18.5, "18.5 to 24.9", 25.0, "25 to 29.9", 30.0, "30 and over"));

    @Override
    public String title() {
        return this == BMI ? "BMI" : Named.super.title();
    }

    Group groupOf(Trial trial) {
        Patient patient = Objects.requireNonNullElse(trial.patient(), Patient.coded(""));
        Double age = patient.ageYears();
        Sex sex = patient.sex();
        return switch (this) {
            case DEVICE -> named(trial.device());
            case SITE ->
                named(Named.parse(ChestSite.class, trial.site())
                        .map(ChestSite::formalTitle)
                        .orElse(trial.site()));
            case AGE -> banded(AGES, age);
            case SEX -> named(sex == null ? "" : sex.title());
            case BMI ->
                age != null && age < ADULT_YEARS
                        ? new Group(BODY_MASSES.size(), "Children")
                        : banded(BODY_MASSES, patient.bmi());
            case DIAGNOSIS -> named(patient.diagnosis());
        };
    }

    private static Group named(String name) {
        return name.isBlank() ? Group.UNKNOWN : new Group(0, name.strip());
    }

    private static Group banded(NavigableMap<Double, String> bands, @Nullable Double value) {
        Map.Entry<Double, String> band = value == null ? null : bands.floorEntry(value);
        return band == null
                ? Group.UNKNOWN
                : new Group(bands.headMap(band.getKey()).size(), band.getValue());
    }
}
