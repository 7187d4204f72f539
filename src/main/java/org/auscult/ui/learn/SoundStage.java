package org.auscult.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.device.Listening;
import org.auscult.model.ChestSite;
import org.auscult.model.Crackle;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Scope;
import org.auscult.model.Taxonomy;
import org.auscult.model.Wording;
import org.auscult.render.timeline.CommonScale;
import org.auscult.render.timeline.Lane;
import org.auscult.render.timeline.Loudness;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.sound.Sound;
import org.auscult.teach.Help;
import org.auscult.teach.Sample;
import org.auscult.teach.SimulatedCases;
import org.auscult.teach.SoundClass;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.transport.Transport;
import org.auscult.workflow.teaching.Feedback;
import org.auscult.workflow.teaching.Remark;
import org.jspecify.annotations.Nullable;

/** One sound to hear and, as far as the help allows, to see; once its truth is out, with each event to play alone. */
final class SoundStage extends BorderPane {
    static final Lane PHASES = Lane.titled("phases", "Phase");
    static final String OWN_LANE = "own";

    private static final Lane ASKED = Lane.titled("asked", "Asked");
    private static final Loudness USUAL = Loudness.of(SimulatedCases.usualLevel());
    private static final double SLOW_SPEED = 0.5;
    private static final double REMARKS_HEIGHT = 80;

    final Timeline timeline = new Timeline();
    final Transport transport;

    private final Label title = new Label();
    private final Label simulated = new Label("Simulated");
    private final Label credit = new Label();
    private final Label earsOnly = Parts.text("Ears only: listen, and answer.", "quiet");
    private final ListView<Remark> remarks = new ListView<>();
    private final HBox remarkPane;
    private final List<Action> actions = new ArrayList<>();
    private @Nullable Sound level;
    private @Nullable Boolean wasSimulated;

    SoundStage(Shell shell) {
        transport = new Transport(timeline, shell.settings());

        timeline.keepDisplayIn(shell.settings(), "learn.display");
        // Another page may have changed the shared settings for a sound of the other kind.
        timeline.sceneProperty().subscribe((before, scene) -> {
            if (scene != null) {
                levelThePicture();
            }
        });
        title.getStyleClass().add("pane-title");
        title.setMinWidth(USE_PREF_SIZE);
        simulated.getStyleClass().add("simulated-tag");
        credit.getStyleClass().add("quiet");
        credit.setId("sound-credit");
        remarks.setAccessibleText("What is in the sound");
        remarks.getStyleClass().add("learn-list");
        remarks.setPrefHeight(REMARKS_HEIGHT);
        remarks.setCellFactory(list -> LearnParts.wrappingCell(SoundStage::describe));
        HBox.setHgrow(remarks, Priority.ALWAYS);
        remarks.getSelectionModel().selectedIndexProperty().subscribe((before, now) -> {
            if (now.intValue() >= 0) {
                timeline.choose(now.toString());
            }
        });
        remarks.setOnMouseClicked(event -> playRemark((remark, how) -> how));
        timeline.state().chosenProperty().subscribe(mark -> {
            if (mark != null && mark.key().matches("\\d+")) {
                remarks.getSelectionModel().select(Integer.parseInt(mark.key()));
            }
        });
        remarkPane = new HBox(6, remarks, remarkButtons());
        remarkPane.getStyleClass().add("remarks");
        earsOnly.setMouseTransparent(true);
        SpeakerSwitch speakers = new SpeakerSwitch(transport, shell.settings());
        actions.add(speakers.action);
        setTop(LearnParts.strip(title, simulated, credit, Parts.gap(), speakers));
        setCenter(new StackPane(timeline, earsOnly));
        setBottom(new VBox(transport.node(), remarkPane));
        setMinSize(0, 0);
        actions.addAll(transport.actions());
        actions.addAll(timeline.actions());
        clear("");
    }

    private static String describe(Remark remark) {
        return String.format(
                Locale.ROOT,
                "%.1f s   %s:  %s",
                Micros.toSeconds(remark.finding().span().startMicros()),
                remark.title(),
                remark.measured());
    }

    private VBox remarkButtons() {
        BooleanBinding any = Bindings.isNotEmpty(remarks.getItems());
        actions.add(Action.of(Action.Group.PLAY, "Next event", () -> step(1))
                .keys("Down")
                .enabledWhen(any));
        actions.add(Action.of(Action.Group.PLAY, "Previous event", () -> step(-1))
                .keys("Up")
                .enabledWhen(any));
        VBox buttons = new VBox(2);
        for (Action way : List.of(
                Action.of(Action.Group.PLAY, "Play it alone", () -> playRemark((remark, how) -> how))
                        .keys("A"),
                // A wheeze is known by its pitch; keeping the pitch of crackles would repeat them.
                Action.of(
                                Action.Group.PLAY,
                                "Play it slowed",
                                () -> playRemark((remark, how) ->
                                        how.slowed(SLOW_SPEED, remark.finding().family() == Family.CONTINUOUS)))
                        .keys("S"),
                Action.of(
                                Action.Group.PLAY,
                                "Play it filtered",
                                () -> playRemark((remark, how) -> how.through(remark.clearestBand())))
                        .keys("F"))) {
            actions.add(way.enabledWhen(any));
            ButtonBase button = LearnParts.button(way, way.name() + "  (" + way.keysText() + ")", Styles.SMALL);
            button.setMaxWidth(Double.MAX_VALUE);
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    private void step(int by) {
        int index = Math.floorMod(
                Math.max(by < 0 ? 0 : -1, remarks.getSelectionModel().getSelectedIndex()) + by,
                remarks.getItems().size());
        remarks.getSelectionModel().select(index);
        remarks.scrollTo(index);
        playRemark((remark, how) -> how);
    }

    private void playRemark(BiFunction<Remark, Listening, Listening> way) {
        if (!remarks.getItems().isEmpty()) {
            remarks.getSelectionModel()
                    .select(Math.max(0, remarks.getSelectionModel().getSelectedIndex()));
            Remark remark = remarks.getSelectionModel().getSelectedItem();
            transport.play(remark.finding().span(), how -> way.apply(remark, how));
        }
    }

    void clear(String placeholder) {
        timeline.setPlaceholder(placeholder);
        timeline.setSound(null);
        remarks.getItems().clear();
        Stream.of(simulated, earsOnly, remarkPane, getTop()).forEach(part -> Parts.showIf(part, false));
    }

    /** Shows a sound whose truth is hidden. */
    void pose(Sample sample, String name, Help help, List<Lane> lanes) {
        load(sample, name);
        timeline.setPanes(
                switch (help) {
                    case HINTS, SPECTROGRAM ->
                        EnumSet.of(TimelinePane.WAVEFORM, TimelinePane.SPECTROGRAM, TimelinePane.LANES);
                    case WAVEFORM -> EnumSet.of(TimelinePane.WAVEFORM, TimelinePane.LANES);
                    case EARS_ONLY -> EnumSet.of(TimelinePane.LANES);
                });
        List<Lane> all = Stream.concat(Stream.of(ASKED).filter(lane -> sample.breath() != null), lanes.stream())
                .toList();
        timeline.setLanes(all.isEmpty() && help == Help.EARS_ONLY ? List.of(Lane.titled("time", "Time")) : all);
        timeline.setMarks(breathInQuestion(sample));
        Parts.showIf(earsOnly, help == Help.EARS_ONLY);
        Parts.showIf(remarkPane, false);
    }

    /** A mark on the breath that is asked about, if one is. */
    private static List<Mark> breathInQuestion(Sample sample) {
        return Stream.ofNullable(sample.breath())
                .map(breath -> mark(
                                "asked",
                                Finding.event(org.auscult.model.Label.CYCLE, breath),
                                MarkKind.REFERENCE,
                                ASKED.id())
                        .withCaption("listen here"))
                .toList();
    }

    /** Shows a sound with all that is in it. If it is the one that is playing, it plays on. */
    void reveal(Feedback feedback, String name) {
        load(feedback.sample(), name);
        Lane truth = Lane.titled("truth", feedback.sample().simulated() ? "Truth" : "Gold");
        List<Mark> marks = new ArrayList<>();
        for (Remark remark : feedback.remarks()) {
            // A labelled breath's band is only measured, so it is not drawn as if it were gold.
            Finding finding =
                    remark.finding().scope() == Scope.SEGMENT ? remark.finding().withBand(null) : remark.finding();
            Mark mark =
                    mark(String.valueOf(marks.size()), finding, remark.kind(), remark.own() ? OWN_LANE : truth.id());
            marks.add(
                    remark.own()
                            ? mark.withCaption(
                                    remark.kind() == MarkKind.HIT
                                            ? "hit"
                                            : remark.title().toLowerCase(Locale.ROOT))
                            : mark);
        }
        feedback.context()
                .forEach(finding -> marks.add(mark(
                        "context " + marks.size(),
                        finding,
                        MarkKind.REFERENCE,
                        finding.family() == Family.PHASE ? PHASES.id() : truth.id())));
        marks.addAll(breathInQuestion(feedback.sample()));
        Set<TimelinePane> panes = EnumSet.of(TimelinePane.WAVEFORM, TimelinePane.SPECTROGRAM, TimelinePane.LANES);
        Optional<Crackle> crackle = marks.stream()
                .flatMap(mark -> mark.finding().crackles().stream())
                .findFirst();
        crackle.ifPresent(first -> panes.add(TimelinePane.TIME_EXPANDED));
        timeline.setPanes(panes);
        timeline.setLanes(Stream.of(ASKED, Lane.titled(OWN_LANE, "Your marks"), truth, PHASES)
                .filter(lane -> marks.stream().anyMatch(mark -> mark.lane().equals(lane.id())))
                .toList());
        timeline.setMarks(marks);
        if (!transport.playingProperty().get()) {
            crackle.ifPresent(first -> timeline.state().setCursor(first.onsetMicros()));
        }
        remarks.getItems().setAll(feedback.remarks());
        Parts.showIf(earsOnly, false);
        Parts.showIf(remarkPane, true);
    }

    static Mark mark(String key, Finding finding, MarkKind kind, String lane) {
        Mark mark = Mark.of(key, finding, kind, Taxonomy.STANDARD).inLane(lane);
        return SoundClass.of(finding.label())
                .map(sound -> mark.withCaption(sound.words()))
                .orElse(mark);
    }

    private void load(Sample sample, String name) {
        timeline.state().clear();
        remarks.getItems().clear();
        if (timeline.soundProperty().get() != sample.sound()) {
            timeline.setScale(sample.simulated() ? usualScale(Loudness.of(sample.sound())) : null);
            timeline.setSound(sample.sound());
        }
        if (!Objects.equals(wasSimulated, sample.simulated())) {
            wasSimulated = sample.simulated();
            levelThePicture();
        }
        level = levelOf(sample);
        transport.levelLike(level);
        ChestSite site = sample.site();
        title.setText(
                Wording.joined(name, site == null || name.equals(site.title()) ? "" : site.title(), sample.age()));
        credit.setText(sample.credit());
        Parts.showIf(getTop(), true);
        Parts.showIf(title, !title.getText().isEmpty());
        Parts.showIf(simulated, sample.simulated());
    }

    /** Levelling brings a real wheeze out of the low rumble, but makes simulated normal breathing look bronchial. */
    private void levelThePicture() {
        if (wasSimulated != null) {
            timeline.setLevelled(!wasSimulated);
        }
    }

    /** The colours of normal breathing, so that a faint sound is dark and a loud one bright, with room for its peaks. */
    private static CommonScale usualScale(Loudness own) {
        return new CommonScale(List.of(new Loudness(
                USUAL.sound(),
                USUAL.levelDb(),
                Math.max(USUAL.amplitude(), own.amplitude()),
                Math.max(USUAL.amplitudeWithoutRumble(), own.amplitudeWithoutRumble()))));
    }

    /** From the start, unless the user has gone to another page meanwhile. */
    void play() {
        if (getScene() != null) {
            transport.play(timeline.state().extent());
        }
    }

    /** Plays another sound for comparison, at its own level, and leaves this one on the screen. */
    void playOther(Sample other) {
        transport.levelLike(levelOf(other));
        transport.play(other.sound());
        transport.levelLike(level);
    }

    private static @Nullable Sound levelOf(Sample sample) {
        return sample.simulated() ? SimulatedCases.usualLevel() : null;
    }

    List<Action> actions() {
        return actions;
    }
}
