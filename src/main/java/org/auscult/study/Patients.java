package org.auscult.study;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.auscult.model.Patient;
import org.auscult.model.Recording;
import org.auscult.model.Sex;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.StatementContext;

/** The patients, each under a code of their own. */
public final class Patients {
    private static final String NAMES = "code, age_years, sex, height_cm, weight_kg, stated_bmi, diagnosis, notes";
    private static final String VALUES = ":code, :age, :sex, :height, :weight, :bmi, :diagnosis, :notes";

    private final Handle handle;

    Patients(Handle handle) {
        this.handle = handle;
    }

    public List<Patient> all() {
        return handle.createQuery("SELECT * FROM patient ORDER BY code")
                .map(Patients::read)
                .list();
    }

    public Map<Long, Patient> allById() {
        return all().stream().collect(Collectors.toMap(Patient::id, patient -> patient));
    }

    public Optional<Patient> byId(long id) {
        return handle.select("SELECT * FROM patient WHERE id = ?", id)
                .map(Patients::read)
                .findOne();
    }

    public Optional<Patient> byCode(String code) {
        return handle.select("SELECT * FROM patient WHERE code = ?", code)
                .map(Patients::read)
                .findOne();
    }

    public Optional<Patient> of(Recording recording) {
        return Optional.ofNullable(recording.patientId()).flatMap(this::byId);
    }

    /** Adds the patient or, if the code is known, fills in only what the study does not know yet. */
    public Patient addOrFill(Patient patient) {
        Optional<Patient> known = byCode(patient.code());
        if (known.isPresent()) {
            Patient filled = known.get().filledFrom(patient);
            update(filled);
            return filled;
        }
        return patient.withId(bind(
                        handle.createQuery("INSERT INTO patient (" + NAMES + ") VALUES (" + VALUES + ") RETURNING id"),
                        patient)
                .mapTo(Long.class)
                .one());
    }

    public void update(Patient patient) {
        bind(handle.createUpdate("UPDATE patient SET (" + NAMES + ") = (" + VALUES + ") WHERE id = :id"), patient)
                .bind("id", patient.id())
                .execute();
    }

    private static <S extends SqlStatement<S>> S bind(S statement, Patient patient) {
        return statement
                .bind("code", patient.code())
                .bind("age", patient.ageYears())
                .bind("sex", Columns.idOrNull(patient.sex()))
                .bind("height", patient.heightCm())
                .bind("weight", patient.weightKg())
                .bind("bmi", patient.statedBmi())
                .bind("diagnosis", patient.diagnosis())
                .bind("notes", patient.notes());
    }

    private static Patient read(ResultSet row, StatementContext context) throws SQLException {
        return new Patient(
                row.getLong("id"),
                row.getString("code"),
                Columns.doubleOrNull(row, "age_years"),
                Columns.namedOrNull(row, "sex", Sex.class),
                Columns.doubleOrNull(row, "height_cm"),
                Columns.doubleOrNull(row, "weight_kg"),
                Columns.doubleOrNull(row, "stated_bmi"),
                row.getString("diagnosis"),
                row.getString("notes"));
    }
}
