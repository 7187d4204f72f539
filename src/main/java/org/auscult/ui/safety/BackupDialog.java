package org.auscult.ui.safety;

import java.nio.file.Path;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.auscult.model.Problem;
import org.auscult.study.DamagedStudy;
import org.auscult.study.Study;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.safety.Restore;

/** Lists a study's backups and restores the chosen one. The study may be too damaged to open. */
public final class BackupDialog {
    private static final String EXPLANATION =
            "Restoring brings back the annotations and details of that moment. The study as it is now is kept beside the backups.";

    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Reopening reopening;

    public BackupDialog(Dialogs dialogs, Tasks tasks, Reopening reopening) {
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.reopening = reopening;
    }

    public void show(Path study) {
        show(study, "Backups", EXPLANATION, "This study has no backup yet. File > Back up now makes one.");
    }

    public void offerFor(DamagedStudy damage) {
        show(
                damage.folder(),
                "The study is damaged",
                "The database of " + Study.nameOf(damage.folder())
                        + " is missing or cannot be read. Restore the latest backup to go on; edits made after it are lost, and the audio is not touched.",
                String.valueOf(damage.getMessage()));
    }

    private void show(Path study, String title, String explanation, String withoutBackups) {
        tasks.quietly(() -> Restore.choices(study), choices -> {
            if (choices.isEmpty()) {
                dialogs.inform(title, withoutBackups);
                return;
            }
            ListView<String> list = new ListView<>(FXCollections.observableList(
                    choices.stream().map(Restore.Choice::description).toList()));
            list.setAccessibleText("Backups, newest first");
            list.setPrefSize(560, 260);
            choices.stream()
                    .filter(choice -> choice.contents() != null)
                    .findFirst()
                    .ifPresent(sound -> list.getSelectionModel().select(choices.indexOf(sound)));
            dialogs.form(title, new VBox(10, Dialogs.paragraph(explanation), list), "Restore", () -> {
                int index = list.getSelectionModel().getSelectedIndex();
                if (index < 0 || choices.get(index).contents() == null) {
                    throw new Problem("Choose a backup that is not damaged.");
                }
                reopening.after(
                        study,
                        "Restoring a backup",
                        progress -> Restore.run(study, choices.get(index).backup()));
            });
        });
    }
}
