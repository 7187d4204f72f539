package org.auscult.ui.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.auscult.detect.quality.QualityCheck;
import org.auscult.device.Loudspeaker;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.study.Study;
import org.auscult.testing.MemoryLoudspeaker;
import org.auscult.testing.MemoryMicrophone;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.KeyRouter;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.StuckLayouts;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.recording.SiteProtocol;
import org.auscult.workflow.recording.Take;
import org.auscult.workflow.recording.Takes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecordWorkspaceTest extends WindowTest {
    private final MemoryMicrophone microphone = new MemoryMicrophone();
    private Path study;
    private RecordWorkspace workspace;

    @BeforeEach
    void createStudy() {
        study = temp.resolve("Ward.auscult");
        Study.openOrCreate(study).close();
    }

    @AfterEach
    void closeWorkspace() {
        if (workspace != null) {
            doFx(workspace::close);
            Wait.until("the last take is written", () -> !microphone.isOpen());
        }
    }

    /** Puts a workspace that listens to the test's microphone in the real window. */
    private void openRecord() {
        openWindow(study);
        Session session = session();
        doFx(() -> {
            workspace = new RecordWorkspace(session, microphone);
            Scene scene = new Scene(new BorderPane(workspace.node()));
            scene.addEventFilter(KeyEvent.ANY, new KeyRouter(workspace::actions, session.tasks()::inTurn));
            StuckLayouts.finishIn(scene);
            stage.getScene().setRoot(new Group());
            stage.setScene(scene);
            workspace.shown();
        });
        await("Ready");
    }

    private void await(String instruction) {
        Wait.until(instruction, () -> textOf("#record-instruction").equals(instruction));
        settle();
    }

    private void record(double amplitude, double seconds) {
        push(KeyCode.R);
        Wait.until("the take begins", () -> {
            try (Stream<Path> files = Files.walk(study.resolve("takes"))) {
                return files.anyMatch(file -> file.endsWith("sound.wav"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        microphone.feed(Signals.tone(400, amplitude, seconds, MemoryMicrophone.RATE));
    }

    private List<String> stored() {
        return Studies.query(
                study,
                "SELECT code, site, device, frames FROM recording LEFT JOIN patient p ON p.id = patient_id ORDER BY recording.id");
    }

    @Test
    void aPatientIsRecordedSiteAfterSiteByKeyboardWithOneRetake() {
        openRecord();
        robot.clickOn(named("Patient", ComboBox.class));
        robot.write("p7");
        push(KeyCode.ENTER);
        record(1.2, 2.5);
        await("Breathe in");
        // The level can reach the screen a frame after the sound does.
        Wait.until("clipping is warned of", () -> textOf("#input-warning").startsWith("Too loud"));
        push(KeyCode.R);
        await("Keep or retake?");
        assertThat(textOf("#record-remark")).contains("Clipping");
        push(KeyCode.X);
        record(0.2, 21);
        await("Keep or retake?");
        push(KeyCode.ENTER);
        assertThat(textOf("#record-subject")).isEqualTo("Patient p7 · Right anterior base");
        push(KeyCode.G);
        click("#site-lateral-left");
        record(0.2, 1);
        push(KeyCode.SPACE);
        await("Keep or retake?");
        click("Keep  Enter");
        assertThat(stored())
                .containsExactly("p7|trachea|Test stethoscope|160000", "p7|lateral-left|Test stethoscope|8000");
        assertThat(
                        Studies.query(
                                study,
                                "SELECT count(*) FROM proposal JOIN detector_run r ON r.id = run_id WHERE detector = 'breathing-guide'"))
                .containsExactly("8");
        assertThat(study.resolve("takes")).isEmptyDirectory();
        doFx(workspace::hidden);
        Wait.until("the input is let go", () -> !microphone.isOpen());
    }

    @Test
    void aFinishedTakeIsDrawnAtOnceAndClippedWhereAnnotateSaysItIs() {
        openRecord();
        Timeline timeline = onFx(() -> robot.lookup("#timeline").queryAs(Timeline.class));
        // Clipped before it was turned down, which no meter shows.
        float[] turnedDown = Signals.tone(130, 0.2, 4, MemoryMicrophone.RATE).samples();
        for (int index = 0; index < turnedDown.length; index++) {
            turnedDown[index] = index < MemoryMicrophone.RATE
                    ? Math.max(-0.15f, Math.min(0.15f, turnedDown[index]))
                    : turnedDown[index] / 2;
        }
        record(0, 0);
        microphone.feed(new Clip(turnedDown, MemoryMicrophone.RATE));
        await("Breathe out");
        push(KeyCode.R);
        await("Keep or retake?");
        dropLayoutOf((Pane) timeline.getParent());
        doFx(() -> timeline.state().show(Span.ofSeconds(0, 2)));
        Wait.until("the take is drawn", () -> onFx(timeline::isDrawn));

        assertThat(onFx(timeline::flaws).clipped()).containsExactly(Span.ofSeconds(0, 1));
        assertThat(textOf("#record-remark")).contains("Clipping", "1.00 s");
        push(KeyCode.ENTER);
        Study kept = session().study();
        try (AudioFile audio = AudioFile.open(kept.audio()
                .path(kept.read(tables -> tables.recordings().all()).get(0).audio()))) {
            assertThat(QualityCheck.inFull(audio.channel(0), Progress.NONE).clipped())
                    .containsExactly(Span.ofSeconds(0, 1));
        }
    }

    @Test
    void theGuideBeepsWhenEachStepBegins() {
        MemoryLoudspeaker speaker = new MemoryLoudspeaker();
        openRecord();
        doFx(() -> window.shell().playThrough(() -> speaker));
        push(KeyCode.SHIFT, KeyCode.G);
        record(0.2, 1);
        speaker.pass(4.2);

        float[] heard = speaker.heard().samples();
        List<Double> starts = new ArrayList<>();
        int last = Integer.MIN_VALUE / 2;
        for (int index = 0; index < heard.length; index++) {
            if (Math.abs(heard[index]) > 0.05) {
                if (index - last > Loudspeaker.SAMPLE_RATE / 50) {
                    starts.add((double) index / Loudspeaker.SAMPLE_RATE);
                }
                last = index;
            }
        }
        assertThat(starts.stream().mapToDouble(start -> start).toArray())
                .containsExactly(new double[] {0, 0.15, 0.3, 2, 3.6, 3.75}, within(0.04));
    }

    @Test
    void recordPressedWhileTheLastTakeIsStillBeingKeptStartsTheNext() {
        openRecord();
        push(KeyCode.G);
        record(0.2, 1);
        push(KeyCode.R);
        await("Keep or retake?");

        doFx(() -> Stream.of(KeyCode.ENTER, KeyCode.R).forEach(key -> workspace
                .node()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false))));

        await("Recording");
        assertThat(stored()).hasSize(1);
    }

    @Test
    void anUnpluggedInputLeavesTheTakeToKeepAndCanBeFoundAgain() {
        openRecord();
        record(0.2, 1);
        microphone.setUnplugged(true);
        await("Keep or retake?");
        assertThat(textOf("#record-remark")).startsWith("Unplugged.");
        push(KeyCode.ENTER);
        assertThat(stored()).containsExactly("null|trachea|Test stethoscope|8000");
        push(KeyCode.F5);
        assertThat(textOf("#input-warning")).startsWith("No input was found");
        microphone.setUnplugged(false);
        push(KeyCode.F5);
        await("Ready");
    }

    @Test
    void ownSitesBelongToTheStudy() {
        openRecord();
        robot.clickOn(named("Make your own list of sites…", Button.class));
        TextArea lines = named("Sites, one a line", TextArea.class);
        doFx(() -> lines.setText("Over the scar\nTrachea"));
        click("Use these sites");
        assertThat(textOf("#record-subject")).isEqualTo("No patient · Over the scar");
        assertThat(session().study().read(SiteProtocol::of)).contains(SiteProtocol.own("Over the scar\ntrachea"));
    }

    @Test
    void aTakeLeftByACrashIsOfferedOnTheNextStart() {
        try (Study before = Study.open(study)) {
            Take take = new Takes(before).begin(new Take.Subject("p9", "day 2", "lateral-right"), "USB", null);
            WavWriter.write(take.audio(), Signals.tone(400, 0.2, 2, 8000));
        }
        openWindow(study);
        assertThat(dialogText()).contains("Patient p9 · Right axilla");
        click("Listen and decide");
        await("Keep or retake?");
        run("Keep the take");
        assertThat(stored()).containsExactly("p9|lateral-right|USB|16000");
    }
}
