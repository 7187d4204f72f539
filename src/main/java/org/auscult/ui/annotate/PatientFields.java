package org.auscult.ui.annotate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.model.Sex;
import org.auscult.ui.shell.Form;
import org.jspecify.annotations.Nullable;

/** A patient's details. Typing the code of a known patient brings up theirs. */
final class PatientFields {
    private static final double OLDEST_YEARS = 130;
    private static final double TALLEST_CM = 280;
    private static final double HEAVIEST_KG = 700;

    private final TextField code = new TextField();
    private final TextField age = new TextField();
    private final ChoiceBox<@Nullable Sex> sex = new ChoiceBox<>();
    private final TextField height = new TextField();
    private final TextField weight = new TextField();
    private final TextField diagnosis = new TextField();
    private final TextField notes = new TextField();
    private final CheckBox recode = new CheckBox("Change the code on all their recordings");
    private final Map<String, Patient> known;
    private final @Nullable Patient original;
    private final Form form;

    PatientFields(@Nullable Patient original, List<Patient> known) {
        this.original = original;
        this.known = known.stream().collect(Collectors.toMap(Patient::code, patient -> patient));
        sex.setConverter(Form.titles(Sex::title, "Not known"));
        sex.getItems().add(null);
        sex.getItems().addAll(Sex.values());
        code.setPromptText("A code, not a name");
        form = new Form()
                .row("Code", code)
                .row("Age, years", age)
                .row("Sex", sex)
                .row("Height, cm", height)
                .row("Weight, kg", weight)
                .row("Diagnosis", diagnosis)
                .row("Patient notes", notes);
        form.add(recode, 0, form.getRowCount(), 2, 1);
        code.setText(original == null ? "" : original.code());
        code.textProperty().subscribe(typed -> {
            Patient match = this.known.get(typed.strip());
            recode.setVisible(original != null && match == null && !typed.isBlank());
            if (match != null) {
                fill(match);
            }
        });
    }

    Node node() {
        return form;
    }

    private void fill(Patient patient) {
        age.setText(Form.text(patient.ageYears()));
        sex.setValue(patient.sex());
        height.setText(Form.text(patient.heightCm()));
        weight.setText(Form.text(patient.weightKg()));
        diagnosis.setText(patient.diagnosis());
        notes.setText(patient.notes());
    }

    /** Null if no code is given; with no ID if the code is a new patient's. */
    @Nullable
    Patient patient() {
        String typed = code.getText().strip();
        if (typed.isEmpty()) {
            if (original == null
                    && (sex.getValue() != null
                            || Stream.of(age, height, weight, diagnosis, notes)
                                    .anyMatch(field -> !field.getText().isBlank()))) {
                throw new Problem("Give the patient a code, so that their details can be kept.");
            }
            return null;
        }
        Patient stored =
                known.getOrDefault(typed, recode.isSelected() && original != null ? original : Patient.coded(typed));
        return new Patient(
                stored.id(),
                typed,
                Form.number(age, 0, OLDEST_YEARS),
                sex.getValue(),
                Form.number(height, 1, TALLEST_CM),
                Form.number(weight, 0.1, HEAVIEST_KG),
                stored.statedBmi(),
                diagnosis.getText().strip(),
                notes.getText().strip());
    }
}
