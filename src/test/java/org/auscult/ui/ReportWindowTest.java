package org.auscult.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javax.print.PrintService;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Patient;
import org.auscult.model.Rater;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.AudioFile;
import org.auscult.sound.WavWriter;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.PaperlessPrinter;
import org.auscult.testing.Signals;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.testing.Wait;
import org.auscult.ui.report.ReportDialog;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.reporting.Printers;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportWindowTest extends WindowTest {
    private Path folder;

    /** One recording, whose gold is a wheeze, and which the rater at the window has not touched. */
    @BeforeEach
    void open() {
        folder = temp.resolve("Clinic.auscult");
        Path wav = temp.resolve("101_1b1_Al_sc_Meditron.wav");
        WavWriter.write(wav, Signals.noise(1, 0.01, 2, 4000));
        assertThat(Call.auscult("import", folder, wav).exitCode()).isZero();
        try (Study study = Study.open(folder)) {
            Reviewing gold = new Reviewing(
                    study, study.read(tables -> tables.recordings().all().get(0)), Rater.GOLD, 1, false);
            gold.draw(Finding.event(Label.WHEEZE, Span.ofSeconds(0.5, 1)));
            gold.finish();
        }
        openWindow(folder);
    }

    private void save(String action, String name) {
        run(action);
        TextField place = named("Path to write", TextField.class);
        doFx(() -> place.setText(name));
        click("Save");
    }

    private void select(Span span) {
        doFx(() -> robot.lookup("#timeline").queryAs(Timeline.class).state().select(Selection.of(span)));
    }

    @Test
    void eachKindOfReportIsSavedBesideTheStudyAndSeeingGoldIsNoted() throws IOException {
        save("Report on the study…", "study v1.2");
        assertThat(Files.readAllBytes(temp.resolve("study v1.2.pdf"))).startsWith("%PDF".getBytes(UTF_8));
        assertThat(hasSeenGold()).isFalse();
        save("Report on this recording…", "recording.html");
        assertThat(Files.readString(temp.resolve("recording.html"))).contains("These findings are gold", "wheeze");
        assertThat(hasSeenGold()).isTrue();
        save("Report on this patient…", "patient.html");
        assertThat(Files.readString(temp.resolve("patient.html"))).contains("Patient 101", "Left anterior chest");

        save("Report on this patient…", "recording.html");
        assertThat(dialogText()).contains("exists already");
        assertThat(Files.readString(temp.resolve("recording.html"))).contains("<h1>Recording");
    }

    @Test
    void anImpressionShowsInThePreviewAndOutlivesCancellingAndAnotherSource() throws IOException {
        run("Report on this patient…");
        ImageView page = onFx(() -> robot.lookup("#report-pages .image-view").queryAs(ImageView.class));
        Image before = onFx(page::getImage);
        assertThat(before.getHeight() / before.getWidth()).isCloseTo(Math.sqrt(2), within(0.01));
        TextArea impression = named("Impression", TextArea.class);
        doFx(() -> impression.setText("Wheeze, as before."));
        Wait.until("the preview follows", () -> onFx(page::getImage) != before);
        ChoiceBox<?> source = named("Findings of", ChoiceBox.class);
        doFx(() -> {
            source.getSelectionModel().selectLast();
            impression.appendText(" See in May.");
        });
        click("Cancel");
        assertThat(Studies.query(folder, "SELECT text FROM impression"))
                .containsExactly("Wheeze, as before. See in May.");

        run("Report on this patient…");
        fill("Date", "03/04/2026");
        fill("Path to write", "signed.html");
        click("Save");
        assertThat(dialogText()).contains("several dates");
        fill("Date", "2026-04-03");
        fill("Reviewer", "Rater Z");
        click("Save");
        assertThat(Files.readString(temp.resolve("signed.html")))
                .contains("Wheeze, as before. See in May.", "Rater Z", "3 April 2026", "<audio");
    }

    @Test
    void printingSaysSoWhereThereIsNoPrinterAndPrintsOnceThereIs() {
        List<PrintService> printers = new CopyOnWriteArrayList<>();
        Patient patient =
                session().study().read(tables -> tables.patients().all().get(0));
        Session session = session();
        doFx(() -> new ReportDialog(session, () -> new Printers(printers)).onPatient(patient));
        settle();
        click("Print…");
        assertThat(dialogText()).contains("this computer has no printer");
        click("Close");

        PaperlessPrinter printer = new PaperlessPrinter();
        printers.add(printer.service());
        click("Print…");
        click("Print");
        assertThat(printer.pages()).isPositive();
        assertThat(dialogText()).contains("Sent the report to");
    }

    private boolean hasSeenGold() {
        Rater rater = onFx(session()::rater);
        return session().study().read(tables -> tables.exposures()
                .hasSeen(tables.recordings().all().get(0).id(), rater));
    }

    @Test
    void goldThatFoundNothingCountsAsSeenOnceItIsShownBesideAReview() {
        Study study = session().study();
        SimulatedRater.finish(
                study, "gold", study.read(tables -> tables.recordings().all().get(0)), 1, List.of());
        select(Span.ofSeconds(1.25, 1.5));
        push(KeyCode.W);
        push(KeyCode.F);
        assertThat(hasSeenGold()).isFalse();
        run("Show gold beside finished reviews");
        assertThat(hasSeenGold()).isTrue();
    }

    @Test
    void anExportSaysThatItLeavesOutGoldWhereTheRaterIsInMidReview() throws IOException {
        select(Span.ofSeconds(1.25, 1.5));
        push(KeyCode.W);
        run("Export annotations…");
        assertThat(dialogText()).contains("left out on 1 recording");
        ComboBox<?> whose = named("Whose", ComboBox.class);
        doFx(() -> whose.getSelectionModel().select(whose.getItems().indexOf("gold")));
        fill("Path to write", "gold.csv");
        click("Export");

        assertThat(Files.readString(temp.resolve("gold.csv"))).doesNotContain("wheeze");
        assertThat(hasSeenGold()).isFalse();
    }

    @Test
    void aRaterInMidReviewGetsTheirOwnSelectionClipsAndReport() throws IOException {
        select(Span.ofSeconds(1.25, 1.5));
        save("Save selection as sound…", "selection");
        push(KeyCode.W);
        save("Save clips of a label…", "clips");
        save("Report on this recording…", "own.html");

        try (AudioFile selection = AudioFile.open(temp.resolve("selection.wav"))) {
            assertThat(selection.info().frames()).isEqualTo(1000);
        }
        assertThat(temp.resolve("clips/101_1b1_Al_sc_Meditron_wheeze_001.wav"))
                .hasSameBinaryContentAs(temp.resolve("selection.wav"));
        assertThat(Files.readString(temp.resolve("clips/clips.csv"))).hasLineCount(2);
        assertThat(Files.readString(temp.resolve("own.html")))
                .contains("are not gold", "unfinished", "1.250 s")
                .doesNotContain("0.500 s");
        assertThat(hasSeenGold()).isFalse();
    }
}
