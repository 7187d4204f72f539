package org.auscult.ui.annotate;

import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.AudioInfo;
import org.auscult.model.Patient;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.report.VisitWords;
import org.auscult.ui.shell.Form;
import org.jspecify.annotations.Nullable;

/** Whose recording is open, how far its review is, and the next step for it. */
final class RecordingHeader extends HBox {
    RecordingHeader(Desk desk, RecordingActions actions, List<DeskTool> tools) {
        getStyleClass().add("recording-header");
        Label name = new Label();
        name.setId("recording-name");
        name.getStyleClass().add("pane-title");
        Label facts = new Label();
        facts.getStyleClass().add("quiet");
        VBox about = new VBox(name, facts);
        setHgrow(about, Priority.ALWAYS);
        Label state = new Label();
        state.setId("review-state");
        state.setMaxWidth(220);
        ButtonBase finish = actions.finish.button();
        ButtonBase reopen = actions.reopen.button("Reopen");
        ButtonBase gold = actions.makeGold.button("Make gold  G");
        for (Control control : List.of(state, finish, reopen, gold)) {
            control.setMinWidth(USE_PREF_SIZE);
            control.managedProperty().bind(control.visibleProperty());
        }
        getChildren().addAll(about, actions.details.iconButton(), state, reopen, gold, finish);
        tools.forEach(tool -> tool.badge().ifPresent(badge -> getChildren().add(1, badge)));
        visibleProperty().bind(desk.hasRecording());
        desk.sheetProperty().subscribe(sheet -> {
            if (sheet != null) {
                boolean finished = sheet.review().state().isFinished();
                name.setText(sheet.recording().name() + (sheet.recording().simulated() ? "  (simulated)" : ""));
                facts.setText(facts(sheet.recording(), sheet.patient()));
                state.setText(Wording.joined(
                        sheet.review().state().title(),
                        sheet.review().reason(),
                        sheet.gold() == null || sheet.briefing().isAssigned()
                                ? ""
                                : sheet.matchesGold() ? "is gold" : "gold differs"));
                finish.setText(finished ? "Next  F" : "Finish  F");
                reopen.setVisible(finished);
                gold.setVisible(
                        finished && !sheet.matchesGold() && !sheet.briefing().isAssigned());
            }
        });
    }

    private static String facts(Recording recording, @Nullable Patient patient) {
        AudioInfo info = recording.audio().info();
        String who = patient == null ? "" : Wording.joined("Patient " + patient.code(), patient.facts());
        return Wording.joined(
                who,
                RecordingQuery.site(recording),
                recording.visit().isEmpty() ? "" : VisitWords.title(recording.datedVisit()),
                recording.device(),
                Form.text(info.sampleRate() / 1000.0) + " kHz",
                info.channels() == 1 ? "" : "channel " + (recording.channel() + 1) + " of " + info.channels());
    }
}
