package org.auscult.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.auscult.model.Patient;
import org.auscult.model.Sex;
import org.auscult.render.Tick;
import org.jspecify.annotations.Nullable;

/** A list of named values, which leaves out those that are not known. */
final class Facts {
    private final List<List<String>> rows = new ArrayList<>();

    Facts add(String name, String value) {
        if (!value.isBlank()) {
            rows.add(List.of(name, value));
        }
        return this;
    }

    Facts add(String name, @Nullable Double value, DoubleFunction<String> words) {
        return value == null ? this : add(name, words.apply(value));
    }

    /** All but the patient's code and notes. */
    Facts describe(Patient patient) {
        Sex sex = patient.sex();
        return add("Age", patient.ageYears(), years -> Tick.number(years) + " years")
                .add("Sex", sex == null ? "" : sex.title())
                .add("Height", patient.heightCm(), centimetres -> Tick.number(centimetres) + " cm")
                .add("Weight", patient.weightKg(), kilograms -> Tick.number(kilograms) + " kg")
                .add("Body mass index", patient.bmi(), bmi -> Tick.number(bmi, 1))
                .add("Diagnosis", patient.diagnosis());
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Block block() {
        return new Block.Grid(List.of(), List.copyOf(rows));
    }
}
