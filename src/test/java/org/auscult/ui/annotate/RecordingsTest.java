package org.auscult.ui.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.render.timeline.MarkKind;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.auscult.workflow.blinding.Worklist;
import org.junit.jupiter.api.Test;

class RecordingsTest extends DeskTest {
    @Test
    void theFirstStartOffersADemoThatIsMarkedAsSimulatedAndGetsProposals() {
        openWindow(null);
        click("Try it on simulated lung sounds");
        study = session().study().folder();

        assertThat(textOf("#recording-name")).endsWith("(simulated)");
        assertThat(marks(MarkKind.PROPOSAL)).isNotEmpty();
        assertThat(stored("SELECT DISTINCT simulated FROM recordings")).containsExactly("1");
        assertThat(stored("SELECT DISTINCT family FROM annotations")).contains("continuous", "crackle", "phase");
    }

    @Test
    void aLoneSilentFileOpensWithNoSetUpAndGetsNoProposals() {
        Path file = temp.resolve("silence.wav");
        WavWriter.write(file, new Clip(new float[24_000], 8000));
        openWindow(file);

        assertThat(textOf("#recording-name")).isEqualTo("silence");
        assertThat(textOf("#proposals-left")).isEqualTo("No proposals to review");
    }

    @Test
    void aFolderOpenedWithNoStudyBecomesAStudyOfItsName() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("Clínica día 1"));
        WavWriter.write(folder.resolve("silence.wav"), new Clip(new float[8000], 8000));
        openWindow(folder);

        assertThat(session().study().name()).isEqualTo("Clínica día 1");
        assertThat(listed()).containsExactly("silence");
    }

    @Test
    void detailsAreEditedAndAWrongNumberKeepsTheFormOpen() {
        openOn(WHEEZING);
        push(KeyCode.F2);
        type("Age, years", "seventy");
        type("Weight, kg", "70,5");
        type("Site", "trachea");
        click("Save");
        assertThat(dialogText()).contains("Age, years: 'seventy' is not a number");
        type("Age, years", "70");
        click("Save");

        assertThat(stored("SELECT patient, age_years, weight_kg, site FROM recordings"))
                .containsExactly("903|70.0|70.5|trachea");
    }

    @Test
    void theListIsSearchedAndFiltered() {
        openOn(WHEEZING, NORMAL);
        type("Search recordings", "littc2se");
        assertThat(listed()).containsExactly(WHEEZING);
        type("Search recordings", "");
        click("Finish  F");
        click("Nothing found");
        click("#shown");
        click("To do");
        assertThat(listed()).containsExactly(NORMAL);
    }

    @Test
    void theListGroupsByPatientAndVisitInTimeOrderAndIsSearchedByFindings() throws IOException {
        Path in = temp.resolve("in");
        for (String file :
                List.of("P10/14.09.2026/neck", "P9/02.10.2026/neck", "P9/14.09.2026/L base", "P9/14.09.2026/neck")) {
            Studies.writeNoise(in.resolve(file + ".wav"), 1);
        }
        study = temp.resolve("Clinic.auscult");
        Call.auscult("import", study, in, "--folders", "patient/visit");
        propose(name -> List.of(Proposal.of(Finding.event(Label.CRACKLE_FINE, Span.ofSeconds(0.5, 1)), 0.9)));
        openWindow(study);
        push(KeyCode.A);
        assertThat(shown())
                .containsExactly(
                        "Patient P9",
                        "14 September 2026",
                        "Trachea",
                        "fine crackles",
                        "Left base",
                        "2.00 s",
                        "2 October 2026",
                        "Trachea",
                        "2.00 s",
                        "Patient P10",
                        "14 September 2026",
                        "Trachea",
                        "2.00 s");

        type("Search recordings", "fine crackles");
        assertThat(listed()).containsExactly("P9 14.09.2026 neck");
        run("Undo");
        assertThat(listed()).isEmpty();
        type("Search recordings", "posterior");
        assertThat(shown()).containsExactly("Patient P9", "14 September 2026", "Left base", "2.00 s");
    }

    @Test
    void clearingASearchKeepsTheOpenRecordingInView() throws IOException {
        Path in = temp.resolve("in");
        for (int patient = 1; patient <= 25; patient++) {
            Studies.writeNoise(in.resolve("P" + patient + "/neck.wav"), 1);
        }
        study = temp.resolve("Clinic.auscult");
        Call.auscult("import", study, in, "--folders", "patient");
        propose(name -> List.of());
        openWindow(study);
        type("Search recordings", "P25");
        push(KeyCode.ENTER);
        assertThat(textOf("#recording-name")).startsWith("P25");

        type("Search recordings", "");
        assertThat(shown()).contains("Patient P24", "Patient P25");
    }

    /** The list's texts, from the top down. */
    private List<String> shown() {
        return onFx(() -> robot.lookup("#recordings").lookup(".label").queryAllAs(Labeled.class).stream()
                .filter(label -> Stream.<Node>iterate(label, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .sorted(Comparator.comparingDouble(
                        label -> label.localToScene(0, 0).getY()))
                .map(Labeled::getText)
                .toList());
    }

    @Test
    void aRemovedRecordingComesBackWithItsAnnotations() {
        openOn(WHEEZING, NORMAL);
        push(KeyCode.A);
        run("Remove the recording");
        assertThat(listed()).containsExactly(NORMAL);
        assertThat(stored("SELECT recording FROM annotations")).isEmpty();

        openWindow(study);
        run("Restore removed recordings…");
        click("Restore");
        assertThat(stored("SELECT recording FROM annotations")).containsExactly(WHEEZING);
    }

    private List<String> listed() {
        return onFx(() -> robot.lookup("#recordings").<Worklist.Entry>queryListView().getItems().stream()
                .map(entry -> entry.recording().name())
                .toList());
    }
}
