package org.auscult.ui.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import org.auscult.sound.WavWriter;
import org.auscult.study.Study;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExchangeWindowTest extends WindowTest {
    private Path study;
    private Path in;

    @BeforeEach
    void openAnEmptyStudy() throws IOException {
        study = temp.resolve("Clinic.auscult");
        Study.openOrCreate(study).close();
        in = Files.createDirectory(temp.resolve("in"));
        WavWriter.write(in.resolve("left.wav"), Signals.noise(1, 0.1, 3, 4000));
        openWindow(study);
    }

    private void drop(Path path) {
        doFx(() -> window.open(List.of(path)));
        settle();
    }

    private void set(String field, String value, String button) {
        ComboBox<?> box = named(field, ComboBox.class);
        doFx(() -> box.getEditor().setText(value));
        press(button);
    }

    private void press(String text) {
        doFx(() -> robot.lookup((Node node) -> node instanceof Button button && text.equals(button.getText()))
                .queryButton()
                .fire());
        settle();
    }

    @Test
    void audioAloneGoesStraightInAndABadFileIsExplained() throws IOException {
        Files.writeString(in.resolve("empty.wav"), "");
        drop(in);
        assertThat(Studies.query(study, "SELECT recording FROM recordings")).containsExactly("left");
        assertThat(named("Messages", Messages.class).getItems())
                .containsExactly(new Messages.Message(true, "empty.wav: the file is empty"));
    }

    @Test
    void aFolderWithDoubtfulLabelsNeedsOneConfirmation() throws IOException {
        Files.writeString(in.resolve("left.txt"), "1\t2\tGiemen\n");
        drop(in);
        press("Import");
        assertThat(dialogText()).isEmpty();
        assertThat(Studies.query(study, "SELECT recording, label FROM annotations"))
                .containsExactly("left|Giemen");
    }

    @Test
    void aRefusedFileIsChosenFirstAndLeavingItOutSparesTheOthersOfItsRecording() throws IOException {
        Files.writeString(in.resolve("left.csv"), "start,end,label\n1,2,wheeze\n");
        Files.writeString(in.resolve("left.txt"), "1\t99\tcrackle\n");
        drop(in);
        assertThat(dialogText()).contains("1 file cannot be imported");
        press("Leave out");
        assertThat(dialogText()).doesNotContain("cannot be imported");
        press("Import");
        assertThat(Studies.query(study, "SELECT label FROM annotations")).containsExactly("wheeze");
    }

    private void choose(String column, String name) {
        ComboBox<?> box = named(column, ComboBox.class);
        doFx(() -> box.getSelectionModel().select(box.getItems().indexOf(name)));
        settle();
    }

    @Test
    void theColumnsOfAnUnclearTableAreAskedForOnceAndCanBeChangedLater() throws IOException {
        Files.writeString(in.resolve("left.csv"), "Kuka,Laji,Alku,Loppu\nAnn,wheeze,500,900\nBo,rales,1000,1500\n");
        drop(in);
        assertThat(dialogText())
                .contains("Say what each column is", "Alku", "2 annotations of 1 recording by 2 raters");
        choose("Column 4, Loppu", "start");
        assertThat(dialogText()).contains("a start needs an end");
        press("Use these columns");
        assertThat(dialogText()).contains("has not been read");
        choose("Column 3, Alku", "start");
        choose("Column 4, Loppu", "duration");
        press("Use these columns");
        press("Import");
        assertThat(Studies.query(study, "SELECT rater, label FROM annotations ORDER BY rater"))
                .containsExactly("Ann|wheeze", "Bo|crackle");

        drop(Files.writeString(temp.resolve("left.csv"), "KUKA;Laji;Alku;Loppu\nCy;stridor;100;2000\n"));
        assertThat(dialogText()).doesNotContain("Say what each column is").contains("1 file of annotations");
        doFx(() -> robot.lookup((Node node) ->
                        node instanceof MenuButton menu && menu.getText().equals("Choose columns"))
                .<MenuButton>query()
                .getItems()
                .get(0)
                .fire());
        settle();
        assertThat(named("What would be imported", TableView.class).getItems().get(0))
                .isEqualTo(List.of("left", "Cy", "stridor", "0.1", "2.1", "", ""));
        press("Cancel");
        press("Import");
        assertThat(Studies.query(study, "SELECT label FROM annotations WHERE rater = 'Cy'"))
                .containsExactly("stridor");
    }

    @Test
    void aLoneAudioFileOpensWithNoStudyAndNoQuestion() {
        closeWindow();
        openWindow(in.resolve("left.wav"));
        assertThat(dialogText()).isEmpty();
        assertThat(Studies.query(session().study().folder(), "SELECT recording FROM recordings"))
                .containsExactly("left");
    }

    @Test
    void thePreviewChangesRecordingRaterAndLabelAndTheImportIsExportedAndUndone() throws IOException {
        Files.writeString(in.resolve("Label Track.txt"), "1\t2\tGiemen\n");
        drop(in);
        assertThat(dialogText()).contains("1 file cannot be imported");
        assertThat(Studies.query(study, "SELECT * FROM recordings")).isEmpty();
        set("Recording of the selected", "left", "Set recording");
        ComboBox<?> rater = named("Rater of the selected", ComboBox.class);
        doFx(() -> rater.getEditor().setText("Ann"));
        press("Import");
        assertThat(dialogText()).contains("typed but not set", "press Set rater");
        double width = onFx(() -> rater.getScene().getRoot().getLayoutBounds().getWidth());
        press("Import");
        assertThat(onFx(() -> rater.getScene().getRoot().getLayoutBounds().getWidth()))
                .isEqualTo(width);
        set("Rater of the selected", "Ann", "Set rater");
        set("Label of the selected", "wheeze", "Set label");
        assertThat(dialogText()).doesNotContain("cannot be imported");
        press("Import");
        assertThat(Studies.query(study, "SELECT recording, rater, label, review_state FROM annotations"))
                .containsExactly("left|Ann|wheeze|done");

        run("Export annotations…");
        press("Export");
        assertThat(temp.resolve("Clinic annotations.csv")).content().contains("left,Ann,wheeze,1,2,");
        run("Export as a data set…");
        press("Export");
        assertThat(temp.resolve("Clinic data set/annotations.csv")).content().contains("left,Ann,wheeze,1,2,");
        assertThat(temp.resolve("Clinic data set/audio/left.wav")).hasSameBinaryContentAs(in.resolve("left.wav"));
        press("Close");

        run("Undo an import…");
        ListView<?> imports = named("Imports", ListView.class);
        assertThat(onFx(() -> imports.getItems().toString())).contains("1 annotation by 'Ann'");
        press("Undo import");
        assertThat(Studies.query(study, "SELECT * FROM recordings")).isEmpty();
    }
}
