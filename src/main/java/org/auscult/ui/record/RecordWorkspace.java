package org.auscult.ui.record;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.device.Microphones;
import org.auscult.model.ChestSite;
import org.auscult.model.Family;
import org.auscult.model.Micros;
import org.auscult.render.timeline.Lane;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.shell.Workspace;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.transport.Transport;
import org.auscult.workflow.recording.Takes;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** Records at the bedside, site after site. The input is open only while this workspace is shown. */
public final class RecordWorkspace implements Workspace {
    private static final double SUBJECT_WIDTH = 350;
    private static final double BUTTON_WIDTH = 120;

    private final Session session;
    private final Timeline timeline = new Timeline();
    private final Transport transport;
    private final SubjectPane subject;
    private final Recorder recorder;
    private final InputPane input;
    private final GuidePane guide;
    private final BorderPane node = new BorderPane();
    private final BooleanBinding deciding;
    private final List<Action> actions = new ArrayList<>();

    public RecordWorkspace(Session session, Microphones microphones) {
        this.session = session;
        transport = new Transport(timeline, session.shell().settings());
        timeline.keepDisplayIn(session.shell().settings());
        subject = new SubjectPane(session);
        recorder = new Recorder(session, timeline, subject::setSubject);
        input = new InputPane(session, microphones, recorder);
        guide = new GuidePane(session, recorder);
        deciding = recorder.stage.isEqualTo(Recorder.Stage.DECIDING);
        timeline.setPanes(EnumSet.of(TimelinePane.WAVEFORM, TimelinePane.SPECTROGRAM, TimelinePane.LANES));
        timeline.setLanes(List.of(Lane.titled(Family.PHASE.id(), "Guide")));
        timeline.setPlaceholder("The sound appears here once an input is chosen above.");
        timeline.mouseTransparentProperty().bind(deciding.not());
        transport.enableWhen(deciding);
        BooleanBinding recording = recorder.stage.isEqualTo(Recorder.Stage.RECORDING);
        subject.disableProperty().bind(recording);
        subject.setPrefWidth(SUBJECT_WIDTH);
        VBox.setVgrow(timeline, Priority.ALWAYS);
        node.setLeft(subject);
        node.setCenter(new VBox(input, guide, timeline, transport.node(), takeBar(recording)));
        node.getStylesheets().add(Theme.stylesheet(RecordWorkspace.class, "record.css"));
        node.setOnKeyPressed(event -> {
            // Enter or Escape after typing a patient's code frees the letter keys again.
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                node.requestFocus();
            }
        });
        actions.add(Action.of(Action.Group.REVIEW, "Next site", () -> subject.step(1))
                .keys("Down")
                .enabledWhen(recording.not())
                .startingSection());
        actions.add(Action.of(Action.Group.REVIEW, "Previous site", () -> subject.step(-1))
                .keys("Up")
                .enabledWhen(recording.not()));
        actions.addAll(guide.actions());
        actions.addAll(List.of(subject.editSites(), input.lookAgain()));
        actions.addAll(transport.actions());
        actions.addAll(timeline.actions());
    }

    private HBox takeBar(BooleanBinding recording) {
        BooleanBinding free = recorder.saving.not();
        Action record = Action.of(Action.Group.REVIEW, "Record", this::record)
                .keys("R", "F9")
                .icon(Material2AL.FIBER_MANUAL_RECORD)
                .enabledWhen(recorder.stage
                        .isEqualTo(Recorder.Stage.READY)
                        .and(recorder.hasInput)
                        .and(free));
        Action stop = Action.of(Action.Group.REVIEW, "Stop recording", recorder::stop)
                .keys("R", "F9", "Space", "Esc")
                .icon(Material2MZ.STOP)
                .enabledWhen(recording);
        Action keep = Action.of(Action.Group.REVIEW, "Keep the take", this::keep)
                .keys("Enter", "K")
                .icon(Material2AL.CHECK)
                .enabledWhen(deciding.and(free));
        Action retake = Action.of(Action.Group.REVIEW, "Discard the take, to record again", recorder::discard)
                .keys("X")
                .icon(Material2MZ.REPLAY)
                .enabledWhen(deciding.and(free));
        actions.addAll(List.of(record, stop, keep, retake));
        Label about = new Label();
        about.setId("record-subject");
        about.getStyleClass().add("pane-title");
        about.textProperty().bind(Bindings.createStringBinding(this::takeText, subject.subject(), recorder.takeMicros));
        Label remark = new Label();
        remark.setId("record-remark");
        remark.getStyleClass().add(Styles.WARNING);
        remark.setWrapText(true);
        remark.textProperty().bind(recorder.remark);
        remark.managedProperty().bind(recorder.remark.isNotEmpty());
        VBox texts = new VBox(about, remark);
        texts.setAlignment(Pos.CENTER_LEFT);
        HBox bar = new HBox(
                button(record, "Record  R", Styles.DANGER, Recorder.Stage.READY),
                button(stop, "Stop  R", Styles.DANGER, Recorder.Stage.RECORDING),
                button(keep, "Keep  Enter", Styles.SUCCESS, Recorder.Stage.DECIDING),
                button(retake, "Retake  X", Styles.BUTTON_OUTLINED, Recorder.Stage.DECIDING),
                texts);
        bar.getStyleClass().add("take-bar");
        return bar;
    }

    private String takeText() {
        long seconds = recorder.takeMicros.get() / Micros.PER_SECOND;
        return subject.subject().getValue().description() + (seconds == 0 ? "" : " · " + seconds + " s");
    }

    private ButtonBase button(Action action, String text, String style, Recorder.Stage shownAt) {
        ButtonBase button = action.button(text);
        button.getStyleClass().add(style);
        button.setMinWidth(BUTTON_WIDTH);
        button.visibleProperty().bind(recorder.stage.isEqualTo(shownAt));
        Parts.collapsing(button);
        return button;
    }

    private void record() {
        node.requestFocus();
        recorder.start(subject.subject().getValue(), input.device(), guide.chosen());
    }

    private void keep() {
        node.requestFocus();
        recorder.keep(subject.subject().getValue(), kept -> {
            boolean more = subject.advanceFrom(kept.site());
            session.say("Kept as " + kept.name() + ". "
                    + (more
                            ? "Move to: "
                                    + ChestSite.titleOf(
                                            subject.subject().getValue().site()) + "."
                            : "Every site is done: type the next patient's code, or review in Annotate."));
        });
    }

    /** Asks, when a study is opened, about takes that a crash or a quit left in it. */
    public static void offerLeftTakes(Session session, Runnable showWorkspace) {
        session.tasks().quietly(new Takes(session.study())::left, left -> {
            if (!left.isEmpty()) {
                String list = left.stream()
                        .map(take -> "• " + take.subject().description())
                        .collect(Collectors.joining("\n"));
                session.dialogs()
                        .form(
                                "Unfinished recording",
                                Dialogs.paragraph(
                                        "Auscult stopped before this was kept or discarded. The sound is safe, "
                                                + "and waits in Record until you decide.\n\n" + list),
                                "Listen and decide",
                                showWorkspace);
            }
        });
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public List<Action> actions() {
        return actions;
    }

    @Override
    public void shown() {
        input.open();
        recorder.offerLeftTake();
        node.requestFocus();
    }

    @Override
    public void hidden() {
        transport.pause();
        input.release();
    }

    @Override
    public void close() {
        transport.close();
        recorder.close();
    }
}
