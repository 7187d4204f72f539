package org.auscult.ui.safety;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.study.Study;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.safety.ErasePatient;

/** Asks whom to erase, says what that removes, and has the code typed once more. */
final class EraseDialog {
    private final Session session;
    private final Reopening reopening;

    EraseDialog(Session session, Reopening reopening) {
        this.session = session;
        this.reopening = reopening;
    }

    void show() {
        session.tasks()
                .quietly(() -> session.study().read(tables -> tables.patients().all()), patients -> {
                    // Editable, because a patient may be left only in the history or a backup.
                    ComboBox<String> code = new ComboBox<>(FXCollections.observableList(
                            patients.stream().map(Patient::code).toList()));
                    code.setEditable(true);
                    VBox content = new VBox(
                            10,
                            Dialogs.paragraph(
                                    "For a patient who has withdrawn consent. The next step shows what would be erased."),
                            new Form().row("Patient's code", code));
                    session.dialogs()
                            .form(
                                    "Erase a patient for good",
                                    content,
                                    "Next",
                                    () -> preview(code.getEditor().getText().strip()));
                    code.requestFocus();
                });
    }

    private void preview(String code) {
        if (code.isEmpty()) {
            throw new Problem("Choose or type the patient's code.");
        }
        session.tasks()
                .start(
                        "Searching the backups",
                        progress -> ErasePatient.preview(
                                session.study(),
                                code,
                                session.shell().settings().folders(),
                                progress),
                        lines -> confirm(code, lines));
    }

    private void confirm(String code, List<String> lines) {
        Path folder = session.study().folder();
        String question = String.join("\n\n", lines) + "\n\nThere is no undo. Type the patient's code to confirm.";
        TextField typed = new TextField();
        typed.setAccessibleText("The patient's code, to confirm");
        DialogPane pane = session.dialogs()
                .form(
                        "Erase patient " + code + "?",
                        new VBox(10, Dialogs.paragraph(question), typed),
                        "Erase for good",
                        () -> {
                            if (!typed.getText().strip().equals(code)) {
                                throw new Problem("Type " + code + " to erase this patient.");
                            }
                            reopening.after(folder, "Erasing a patient", progress -> {
                                try (Study study = Study.open(folder)) {
                                    return String.join(
                                            "\n\n",
                                            ErasePatient.run(
                                                    study,
                                                    code,
                                                    session.shell().settings().folders(),
                                                    progress));
                                }
                            });
                        })
                .getDialogPane();
        pane.lookupButton(pane.getButtonTypes().get(0)).getStyleClass().add(Styles.DANGER);
        typed.requestFocus();
    }
}
