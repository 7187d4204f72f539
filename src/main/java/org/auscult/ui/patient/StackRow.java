package org.auscult.ui.patient;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.Recording;
import org.auscult.model.Wording;
import org.auscult.render.timeline.CommonScale;
import org.auscult.render.timeline.Lane;
import org.auscult.render.timeline.Loudness;
import org.auscult.render.timeline.Mark;
import org.auscult.report.SiteSummary;
import org.auscult.report.VisitWords;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.patients.PatientChart;
import org.auscult.workflow.patients.SoundStack;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;

/** One recording of the stack, under a line that says which it is, how loud, and what was heard. */
final class StackRow extends VBox {
    private static final PseudoClass IN_HAND = PseudoClass.getPseudoClass("in-hand");
    private static final double LEAST_HEIGHT = 132;

    final Timeline timeline;
    final Node bar;

    private final Label title = new Label();
    private final Label level = new Label();
    private final Label findings = new Label();
    private final Label link = Parts.collapsing(new Label("", new FontIcon(Material2AL.LINK)));
    private final Tooltip linkTip = new Tooltip();
    private final Tooltip findingsTip = new Tooltip();
    private final Button remove = new Button("", new FontIcon(Material2AL.CLOSE));
    private SoundStack.@Nullable Layer layer;

    StackRow(Timeline timeline, Consumer<Recording> takeOut) {
        this.timeline = timeline;
        bar = timeline.takeBar();
        getStyleClass().add("stack-row");
        title.getStyleClass().add("pane-title");
        Stream.of(level, link, findings).forEach(label -> label.getStyleClass().add("quiet"));
        Stream.of(level, link).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        level.setTooltip(new Tooltip("The median level from 100 to 1,000 Hz, against the loudest in the stack"));
        link.setTooltip(linkTip);
        findings.setTooltip(findingsTip);
        findings.setPrefWidth(0);
        findings.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(findings, Priority.ALWAYS);
        remove.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        remove.setAccessibleText("Take out of the stack");
        remove.setTooltip(new Tooltip(remove.getAccessibleText()));
        remove.setOnAction(event -> recording().ifPresent(takeOut));
        HBox caption = Parts.row(12, title, findings, link, level, remove);
        caption.getStyleClass().add("caption");
        timeline.setPlaceholder("");
        setVgrow(timeline, Priority.ALWAYS);
        setVgrow(this, Priority.ALWAYS);
        setMinHeight(LEAST_HEIGHT);
        setPrefHeight(LEAST_HEIGHT);
        getChildren().addAll(caption, timeline);
    }

    Optional<SoundStack.Layer> layer() {
        return Optional.ofNullable(layer);
    }

    Optional<Recording> recording() {
        return layer().map(SoundStack.Layer::recording);
    }

    void clear() {
        layer = null;
        timeline.setSound(null);
    }

    void show(SoundStack.Layer other, SoundStack stack, CommonScale scale) {
        layer = other;
        Loudness loudness = other.sound().loudness();
        if (timeline.soundProperty().get() != loudness.sound()) {
            timeline.setSound(loudness.sound());
        }
        timeline.share(scale, stack.longestMicros());
        OptionalDouble below = scale.belowLoudestDb(loudness);
        boolean alone = stack.layers().size() == 1;
        level.setText(
                below.isEmpty()
                        ? "silent"
                        : alone
                                ? ""
                                : loudness.sound() == scale.loudest()
                                        ? "loudest"
                                        : Math.round(below.getAsDouble()) == 0
                                                ? "as loud"
                                                : Math.round(below.getAsDouble()) + " dB quieter");
        remove.setDisable(alone);
        List<Recording> linked = stack.simultaneous(other).stream()
                .map(SoundStack.Layer::recording)
                .toList();
        link.setText("same time as "
                + linked.stream()
                        .findFirst()
                        .filter(only -> linked.size() == 1)
                        .flatMap(Recording::chestSite)
                        .map(site -> site.title().toLowerCase(Locale.ROOT))
                        .orElse(Wording.count(linked.size(), "other")));
        link.setVisible(!linked.isEmpty());
        linkTip.setText(
                "Shares its cursor with " + linked.stream().map(Recording::name).collect(Collectors.joining(", ")));
    }

    void describe(PatientChart chart, List<Lane> lanes, List<Mark> marks) {
        recording().ifPresent(recording -> {
            String whose = chart.register()
                    .patientOf(recording)
                    .filter(patient -> !patient.equals(chart.patient()))
                    .map(patient -> "Patient " + patient.code())
                    .orElse("");
            Optional<SiteSummary> summary = chart.of(recording).map(heard -> SiteSummary.of(List.of(heard)));
            title.setText(Wording.joined(
                    whose,
                    summary.map(SiteSummary::title).orElse(recording.name()),
                    recording.visit().isEmpty() ? "" : VisitWords.title(recording.datedVisit())));
            findings.setText(
                    summary.map(SiteSummary::words).map(Wording::capitalised).orElse(""));
            findingsTip.setText(Wording.joined(recording.name(), recording.device()) + "\n" + findings.getText());
        });
        timeline.setMarks(lanes, marks);
    }

    void setInHand(boolean inHand) {
        pseudoClassStateChanged(IN_HAND, inHand);
    }
}
