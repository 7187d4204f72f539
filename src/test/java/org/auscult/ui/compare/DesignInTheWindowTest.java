package org.auscult.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Progress;
import org.auscult.model.Protocol;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.StoredAudio;
import org.auscult.model.Task;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.testing.Zips;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.preferences.UserFolders;
import org.auscult.workflow.preferences.UserSettings;
import org.auscult.workflow.raters.ChooseRater;
import org.auscult.workflow.raters.Pack;
import org.auscult.workflow.raters.SetProtocol;
import org.auscult.workflow.raters.Unpack;
import org.junit.jupiter.api.Test;

/** A study with practice and an arm without the spectrogram, from the coordinator to a remote rater and back. */
class DesignInTheWindowTest extends WindowTest {
    private static final Finding WHEEZE = Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2));

    private Path makeStudy() {
        Path folder = temp.resolve("Centre.auscult");
        try (Study study = Study.openOrCreate(folder)) {
            StoredAudio audio = Studies.addAudio(study, Signals.tone(400, 0.3, 4, 8000));
            for (String name : List.of("taught", "counted")) {
                Recording recording = study.edit(Edit.by(null, "add"), tables -> tables.recordings()
                        .add(new Recording(0, name, audio, 0, null, "", "", "", "", true)));
                SimulatedRater.finish(
                        study,
                        "Teacher",
                        recording,
                        1,
                        List.of(WHEEZE, Finding.event(Label.CYCLE, Span.ofSeconds(0, 3))));
            }
            SetProtocol.run(study, null, new Protocol(Task.EVENTS, List.of("wheeze", "crackle"), ""), List.of(), null);
            ChooseRater.remember(
                    study, new UserSettings(UserFolders.in(temp.resolve("home"))), Studies.addRater(study, "Teacher"));
        }
        return folder;
    }

    private boolean showsSpectrogram() {
        return onFx(() -> window.actions().stream()
                .anyMatch(action -> action.name().equals("Spectrum of the selection") && action.isEnabled()));
    }

    @Test
    void practiceArmTimeAndShareHeardGoOutAndComeBack() throws IOException {
        Path folder = makeStudy();
        openWindow(folder);
        click("Compare raters");
        click("Raters and packs");
        click("Add a rater…");
        fill("Name", "Rater A");
        fill("Group", "students");
        click("Save");
        click("Assign practice…");
        TextField number = named("Number to draw", TextField.class);
        doFx(number::requestFocus);
        push(KeyCode.ENTER);
        assertThat(dialogText()).contains("5 recordings cannot be drawn from the 2");
        assertThat(onFx(() -> number.getScene().getFocusOwner())).isSameAs(number);
        fill("Number to draw", "");
        fill("Only where", "name=taught");
        click("Assign");
        click("Assign recordings…");
        click("Hide the spectrogram");
        click("Assign");
        TableView<?> grid = named("Progress of each recording", TableView.class);
        assertThat(onFx(() -> grid.getColumns().stream()
                        .map(column -> column.getText())
                        .toList()))
                .containsExactly("Recording", "Rater A", "Teacher");
        Path pack = temp.resolve("a.auscultpack");
        Pack.assignment(session().study(), Studies.addRater(session().study(), "Rater A"), pack, Progress.NONE);
        assertThat(Zips.everyByte(pack)).contains("\"format\":2").doesNotContain("Teacher", "cycle");
        closeWindow();

        Path theirs = Unpack.into(pack, temp.resolve("away"), Progress.NONE);
        openWindow(theirs);
        assertThat(textOf("#recording-name")).startsWith("Practice 0001");
        doFx(() -> window.session().orElseThrow().goTo(new Session.Place(1, null)));
        settle();
        assertThat(textOf("#review-terms")).startsWith("Practice");
        assertThat(showsSpectrogram()).isTrue();
        push(KeyCode.F);
        assertThat(textOf("#review-terms")).contains("you found 0 of 1");
        push(KeyCode.F);
        assertThat(textOf("#review-terms")).contains("records your active time", "without the spectrogram");
        assertThat(showsSpectrogram()).isFalse();
        Timeline timeline = onFx(() -> robot.lookup("#timeline").queryAs(Timeline.class));
        assertThatThrownBy(() -> onFx(() -> timeline.screenPoint(TimelinePane.SPECTROGRAM, 0)))
                .hasStackTraceContaining("NoSuchElementException");
        doFx(() -> List.copyOf(window.actions()).stream()
                .filter(action -> action.name().startsWith("Finish and go"))
                .forEach(Action::run));
        settle();
        closeWindow();

        Call merged = Call.auscult("merge", folder, theirs);
        assertThat(merged.exitCode()).isZero();
        assertThat(
                        Studies.query(
                                folder,
                                "SELECT recording, round, active_seconds > 0 FROM review_efforts WHERE rater = 'Rater A' ORDER BY 2"))
                .containsExactly("taught|0|1", "counted|1|1");
        assertThat(Call.auscult("export", folder, "--rater", "Rater A", "--to", "json")
                        .out())
                .contains("counted")
                .doesNotContain("taught");
    }
}
