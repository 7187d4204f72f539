package org.auscult.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.StoredAudio;
import org.auscult.sound.Clip;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Studies;
import org.auscult.ui.shell.Session;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.timeline.TimelineState;
import org.junit.jupiter.api.Test;

class RestartTest extends WindowTest {
    private Path study() {
        Path folder = temp.resolve("s.auscult");
        try (Study study = Study.openOrCreate(folder)) {
            StoredAudio audio = Studies.addAudio(study, new Clip(new float[40_000], 4000));
            study.change(Edit.by(null, "add"), tables -> Stream.of("a", "b").forEach(name -> tables.recordings()
                    .add(new Recording(0, name, audio, 0, null, "", "", "", "", true))));
        }
        return folder;
    }

    private TimelineState timeline() {
        return onFx(() -> robot.lookup((Node node) -> node instanceof Timeline)
                .queryAs(Timeline.class)
                .state());
    }

    @Test
    void theStudyTheZoomTheCursorAndTheHiddenListComeBack() {
        Path study = study();
        openWindow(study);
        doFx(() -> window.session().orElseThrow().goTo(new Session.Place(2, null)));
        settle();
        TimelineState before = timeline();
        doFx(() -> {
            before.show(Span.ofSeconds(4, 6));
            before.setCursor(5_000_000);
        });
        run("List of recordings");
        closeWindow();

        openWindow(null);

        TimelineState after = timeline();
        assertThat(session().study().folder()).isEqualTo(study);
        assertThat(onFx(after::visible)).isEqualTo(Span.ofSeconds(4, 6));
        assertThat(onFx(after::cursorMicros)).isEqualTo(5_000_000);
        assertThat(onFx(() -> robot.lookup(".list-pane").queryAll())).isEmpty();
        run("Remove the recording");
        assertThat(Studies.query(study, "SELECT recording FROM recordings")).containsExactly("a");
    }

    @Test
    void aFaultThatRepeatsShowsOnePlainDialogAndWorkGoesOn() {
        Path study = study();
        openWindow(study);
        for (int time = 0; time < 3; time++) {
            doFx(() -> window.session()
                    .orElseThrow()
                    .tasks()
                    .inOrder(
                            () -> window.session().orElseThrow().study().edit(Edit.by(null, "half an edit"), tables -> {
                                tables.recordings().setRemoved(2, true);
                                throw new IllegalStateException("a fault of the program");
                            }),
                            never -> {}));
        }
        settle();

        assertThat(onFx(() -> robot.lookup(".dialog-pane").queryAll())).hasSize(1);
        assertThat(dialogText())
                .contains(
                        "Every edit made before it is safe",
                        temp.resolve("home/logs").toString());
        click("Close");
        run("Remove the recording");
        assertThat(Studies.query(study, "SELECT recording FROM recordings")).containsExactly("b");
    }
}
