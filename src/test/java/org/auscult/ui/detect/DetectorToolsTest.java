package org.auscult.ui.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.auscult.detect.Sounds;
import org.auscult.detect.catalog.Detectors;
import org.auscult.detect.wheeze.Tftd;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.simulate.CrackleScenario;
import org.auscult.sound.Clip;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.auscult.ui.WindowTest;
import org.auscult.ui.drawing.ChartView;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.Timeline;
import org.junit.jupiter.api.Test;

class DetectorToolsTest extends WindowTest {
    private Path study;

    private void openStudyOf(Sound... sounds) {
        study = temp.resolve("Ward.auscult");
        for (int i = 0; i < sounds.length; i++) {
            Path file = temp.resolve("r" + i + ".wav");
            WavWriter.write(file, sounds[i]);
            assertThat(Call.auscult("import", study, file).exitCode()).isZero();
        }
        openWindow(study);
    }

    private void chooseDetector(String id) {
        run("Run a detector…");
        ComboBox<?> choice = named("Detector", ComboBox.class);
        doFx(() -> choice.getSelectionModel().select(Detectors.all().indexOf(Detectors.byId(id))));
        settle();
    }

    @Test
    void aDetectorRunsOnThisRecordingWithTheTypedParametersOnceTheyAreRight() {
        openStudyOf(Sounds.wheezing(400.0).sound(), Sounds.breathing(3).sound());
        chooseDetector("tftd");

        fill("beta", "1,5");
        click("Run");
        assertThat(dialogText()).contains("beta must be a number from 0 to 1");
        fill("beta", "0,9");
        click("Run");

        assertThat(Studies.query(
                        study, "SELECT recording_id, parameters ->> 'beta' FROM detector_run WHERE detector = 'tftd'"))
                .containsExactly("1|0.9");
        run("Run a detector…");
        assertThat(named("beta", TextField.class).getText()).isEqualTo("0.9");
        click("Restore defaults");
        assertThat(named("beta", TextField.class).getText()).isEqualTo("0.87");
    }

    @Test
    void theWindowSaysWhenItsOwnProposalsReplaceAnotherDetectors() {
        Path file = temp.resolve("r.wav");
        WavWriter.write(file, Sounds.wheezing(400.0).sound());
        study = temp.resolve("Ward.auscult");
        assertThat(Call.auscult("import", study, file).exitCode()).isZero();
        assertThat(Call.auscult("detect", "--detector", "taplidou", study).exitCode())
                .isZero();

        openWindow(study);

        assertThat(textOf("#status")).contains("best are shown in place of those of taplidou");
    }

    @Test
    void singleCracklesOfTheWholeStudyComeAsRuns() {
        openStudyOf(
                Sounds.breathing(3).sound(),
                Sounds.breathing(4).plus(CrackleScenario.values()[1].at(5)).sound());
        chooseDetector("transients");

        click("Every recording of the study");
        click("Run");

        assertThat(Studies.query(study, "SELECT count(*) FROM detector_run WHERE detector = 'transients'"))
                .containsExactly("2");
        List<Proposal> runs = session().study().read(tables -> tables.proposals()
                .latest(tables.recordings().byName("r1").orElseThrow(), "transients")
                .orElseThrow());
        assertThat(runs).hasSizeBetween(4, 6);
        assertThat(runs.get(0).finding().crackles()).hasSizeGreaterThan(7);
    }

    @Test
    void aClippedRecordingIsWarnedOfAndTheNextIsNot() {
        Clip breath = Sounds.breathing(3).sound();
        openStudyOf(Sounds.changed(breath, sample -> Math.max(-1, Math.min(1, 20 * sample))), breath);

        assertThat(textOf("#quality-warning")).startsWith("Clipping: ");
        Timeline timeline = robot.lookup("#timeline").queryAs(Timeline.class);
        assertThat(timeline.flaws().clipped()).isNotEmpty();
        Session session = session();
        doFx(() -> session.goTo(new Session.Place(2, null)));
        settle();

        assertThat(textOf("#quality-warning")).isEmpty();
        assertThat(timeline.flaws().clipped()).isEmpty();
    }

    @Test
    void theWheezesInViewPlayAloneOrLeftOutByOneKey() {
        openStudyOf(Sounds.wheezing(400.0).sound());

        chooseDetector("taplidou");
        click("Run");

        push(KeyCode.H);
        assertThat(textOf("#status")).matches("Playing \\d wheezes? alone");
        push(KeyCode.SHIFT, KeyCode.H);
        assertThat(textOf("#status")).contains("the breath without");
    }

    @Test
    void occupationShowsItsShareAndTheHistogram() {
        Clip sound = Sounds.wheezing(400.0).sound();
        openStudyOf(sound);
        double percent =
                new Tftd().classify(sound, Progress.NONE).occupation().percent().orElseThrow();

        run("Wheeze occupation…");

        assertThat(dialogText()).contains("Wheeze takes up " + (int) percent + ".");
        assertThat(named("Harmonics of the wheeze", ChartView.class).chart()).isNotNull();
    }
}
