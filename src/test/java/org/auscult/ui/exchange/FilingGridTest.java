package org.auscult.ui.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.auscult.device.Player;
import org.auscult.model.Problem;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.importing.Filing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FilingGridTest extends WindowTest {
    private static final String FILED = "SELECT patient, visit, site FROM recordings ORDER BY 1, 2, 3";
    private static final int PATIENT = 2;
    private static final int SITE = 5;

    private Path in;
    private Path study;

    @BeforeEach
    void anEmptyStudy() {
        in = temp.resolve("in");
        study = temp.resolve("Clinic.auscult");
        Study.openOrCreate(study).close();
        openWindow(study);
    }

    private void write(String... files) throws IOException {
        for (String file : files) {
            Studies.writeNoise(in.resolve(file), 1);
        }
    }

    private void drop() {
        Session session = session();
        doFx(() -> session.drop(List.of(in)));
        settle();
    }

    private FilingGrid grid() {
        return named("Patients, visits and sites", FilingGrid.class);
    }

    private void select(int row, int column) {
        FilingGrid grid = grid();
        doFx(() ->
                grid.getSelectionModel().clearAndSelect(row, grid.getColumns().get(column)));
    }

    private void type(String text) {
        robot.targetWindow(grid()).write(text, 0);
        settle();
    }

    @Test
    void aClinicsFolderComesInWithOneKey() throws IOException {
        write("48213/14.09.2026/L axilla.wav", "48213/02.10.2026/L axilla.wav", "50001/14.09.2026/rt post base.wav");
        drop();
        assertThat(dialogText()).contains("3 recordings, 2 patients and 3 visits.");
        push(KeyCode.ENTER);

        assertThat(dialogText()).isEmpty();
        assertThat(Studies.query(study, FILED))
                .containsExactly(
                        "48213|02.10.2026|lateral-left",
                        "48213|14.09.2026|lateral-left",
                        "50001|14.09.2026|posterior-right-lower");
        assertThat(Studies.query(study, "SELECT min(visit_date), max(visit_date) FROM recording"))
                .containsExactly("2026-09-14|2026-10-02");
    }

    @Test
    void dayAndMonthAreAskedForAndTheFilingOutlastsThePreviewOfLabels() throws IOException {
        write("48213/03-04-2026/neck.wav", "48213/03-04-2026/L base.wav");
        Files.writeString(in.resolve("48213/03-04-2026/neck.txt"), "0.5\t1\tstridor\n");
        drop();
        push(KeyCode.ENTER);
        assertThat(dialogText()).contains("Choose above which date '03-04-2026' is.");
        click("Month first: 4 Mar 2026");
        push(KeyCode.ENTER);
        doFx(() -> robot.lookup(".dialog-pane")
                .lookup("Import")
                .match(node -> node instanceof Button)
                .queryButton()
                .fire());
        settle();

        assertThat(Studies.query(study, "SELECT DISTINCT visit_date FROM recording"))
                .containsExactly("2026-03-04");
        assertThat(Studies.query(study, "SELECT recording FROM annotations")).containsExactly("48213 03-04-2026 neck");
    }

    @Test
    void typingGoesToEverySelectedCellAndFillsDownAndEscapeTakesItBack() throws IOException {
        write("a.wav", "b.wav", "c.wav", "d.wav");
        drop();
        push(KeyCode.SHIFT, KeyCode.DOWN);
        type("482137");
        push(KeyCode.ENTER);
        select(2, PATIENT);
        type("48213");
        push(KeyCode.ENTER);
        select(2, PATIENT);
        push(KeyCode.SHORTCUT, KeyCode.D);
        type("9");
        push(KeyCode.ESCAPE);
        select(0, SITE);
        type("lt base");
        push(KeyCode.ENTER);
        type("r axi");
        Wait.until(
                "the site is offered",
                () -> onFx(() -> robot.lookup(".auto-complete-popup")
                        .lookup("Right axilla")
                        .tryQuery()
                        .isPresent()));
        push(KeyCode.DOWN);
        push(KeyCode.ENTER);
        click("Import");

        assertThat(Studies.query(study, FILED))
                .containsExactly("48213||", "48213||", "482137||lateral-right", "482137||posterior-left-lower");
    }

    @Test
    void eachChannelCanBeGivenARow() throws IOException {
        write("48213/v1/neck.wav");
        Studies.writeNoise(in.resolve("48213/v1/vest.wav"), 2);
        drop();
        click("A recording of each channel");
        push(KeyCode.ENTER);

        assertThat(Studies.query(study, "SELECT recording, channel FROM recordings"))
                .containsExactlyInAnyOrder("48213 v1 neck|1", "48213 v1 vest ch1|1", "48213 v1 vest ch2|2");
    }

    @Test
    void recordingsOfTheStudyAreGuessedFromWhereTheyCameAndChangedInOneStep() throws IOException {
        write("48213/v1/neck.wav", "50001/v1/L base.wav");
        closeWindow();
        Call.auscult("import", study, in);
        openWindow(study);
        run("Edit patients, visits and sites…");
        click("Guess the empty cells");
        click("Save");
        assertThat(Studies.query(study, FILED)).containsExactly("48213|v1|trachea", "50001|v1|posterior-left-lower");

        run("Undo");
        assertThat(Studies.query(study, FILED)).containsExactly("null||", "null||");
    }

    @Test
    void aRecordingThatWasNamedAfterTheWrongPatientIsNamedAnew() throws IOException {
        write("48213/v1/neck.wav");
        closeWindow();
        Call.auscult("import", study, in, "--folders", "patient/visit");
        openWindow(study);
        run("Edit patients, visits and sites…");
        type("7");
        click("Save");

        assertThat(Studies.query(study, "SELECT recording, patient FROM recordings"))
                .containsExactly("7 v1 neck|7");
    }

    @Test
    void aRowsButtonPlaysItAndSaysWhyItCannot() throws IOException {
        write("a.wav");
        Session session = session();
        doFx(() -> {
            FilingPane pane = new FilingPane(session, List.of(), new Player(() -> {
                throw new Problem("No loudspeaker is plugged in.");
            }));
            pane.setRows(List.of(new FilingRow("a", in.resolve("a.wav"), 0, Filing.NONE)));
            pane.show("Grid", "Save", filings -> {});
        });
        settle();
        robot.clickOn(named("Play a", Button.class));

        Wait.until("the fault is shown", () -> dialogText().contains("No loudspeaker is plugged in."));
    }
}
