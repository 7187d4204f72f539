package org.auscult.ui.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import org.auscult.model.Patient;
import org.auscult.model.Recording;
import org.auscult.model.StoredAudio;
import org.auscult.study.Backups;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.Test;

class SafekeepingTest extends WindowTest {
    private Path studyOfTwoPatients(Path folder) {
        try (Study study = Study.openOrCreate(folder)) {
            for (int number = 1; number <= 2; number++) {
                StoredAudio audio = Studies.addAudio(study, Signals.tone(200 * number, 0.3, 1, 4000));
                String code = "P" + number;
                study.change(Edit.by(null, "add"), tables -> tables.recordings()
                        .add(new Recording(
                                0,
                                code + "-trachea",
                                audio,
                                0,
                                tables.patients().addOrFill(Patient.coded(code)).id(),
                                "",
                                "",
                                "",
                                "",
                                true)));
            }
        }
        return folder;
    }

    private static List<String> recordings(Path study) {
        return Studies.query(study, "SELECT recording FROM recordings ORDER BY 1");
    }

    @Test
    void aBackupMadeInTheWindowIsRestoredThere() {
        Path study = studyOfTwoPatients(temp.resolve("s.auscult"));
        openWindow(study);
        run("Back up now");
        run("Remove the recording");
        assertThat(recordings(study)).hasSize(1);

        run("Backups…");
        // A slow run has an automatic backup too, and which is the newer is up to the clock.
        ListView<?> backups = named("Backups, newest first", ListView.class);
        doFx(() -> backups.getSelectionModel()
                .select(backups.getItems().stream()
                        .map(line -> line.toString().contains("Manual"))
                        .toList()
                        .indexOf(true)));
        click("Restore");

        assertThat(dialogText()).contains("Restored the backup", "2 recordings");
        assertThat(session().study().<List<Recording>>read(tables -> tables.recordings()
                        .all()))
                .hasSize(2);
    }

    @Test
    void aStudyThatCannotBeOpenedOffersItsBackups() throws IOException {
        Path study = studyOfTwoPatients(temp.resolve("s.auscult"));
        new Backups(study).make();
        Files.writeString(study.resolve("study.db"), "not a database".repeat(999));
        openWindow(study);
        assertThat(dialogText()).contains("cannot be read");

        click("Restore");

        assertThat(session().study().folder()).isEqualTo(study);
        assertThat(recordings(study)).containsExactly("P1-trachea", "P2-trachea");
    }

    @Test
    void aPatientIsErasedOnlyOnceTheirCodeIsTypedAgain() {
        Path study = studyOfTwoPatients(temp.resolve("s.auscult"));
        openWindow(study);
        run("Erase a patient for good…");
        ComboBox<?> code = named("Patient's code", ComboBox.class);
        doFx(() -> code.getSelectionModel().selectFirst());
        click("Next");
        assertThat(dialogText()).contains("This erases patient P1", "1 recording");
        click("Erase for good");
        assertThat(dialogText()).contains("Type P1 to erase");
        assertThat(recordings(study)).hasSize(2);

        TextField confirmation = named("The patient's code, to confirm", TextField.class);
        doFx(() -> confirmation.setText("P1"));
        settle();
        doFx(() -> robot.lookup("Erase for good").queryButton().fire());
        settle();

        assertThat(dialogText()).contains("Erased patient P1");
        assertThat(recordings(study)).containsExactly("P2-trachea");
        assertThat(session().study().audio().files()).hasSize(1);
    }

    @Test
    void aStudyInASyncedFolderOpensWithAWarning() {
        openWindow(studyOfTwoPatients(temp.resolve("Dropbox/s.auscult")));
        assertThat(dialogText()).contains("synced folder", "move its folder");
    }
}
