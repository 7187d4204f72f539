package org.auscult.ui.timeline;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.auscult.render.timeline.SpectrogramSettings;
import org.auscult.ui.shell.FocusRing;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Theme;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** The strip above a timeline: spectrogram presets, the pointer's read-out, evidence, zoom and display settings. */
final class TimelineBar extends HBox {
    private final DisplayChoices choices;
    private final Label readout = new Label();
    private final MenuButton evidence = new MenuButton("Evidence");
    private final HBox spectrogramControls;

    TimelineBar(DisplayChoices choices, TimelineActions actions) {
        this.choices = choices;
        getStyleClass().add("timeline-bar");
        readout.setId("timeline-readout");
        readout.getStyleClass().add("quiet");
        readout.setMinWidth(0);
        readout.setPrefWidth(0);
        readout.setMaxWidth(Double.MAX_VALUE);
        readout.setMnemonicParsing(false);
        setHgrow(readout, Priority.ALWAYS);
        evidence.setId("timeline-evidence");
        evidence.getStyleClass().add(Styles.FLAT);
        evidence.setTooltip(new Tooltip("Show what a detector decided from"));
        Parts.collapsing(evidence);
        evidence.setVisible(false);
        spectrogramControls = new HBox(presets(), settingsButton());
        spectrogramControls.setAlignment(Pos.CENTER_LEFT);
        spectrogramControls.setMinWidth(USE_PREF_SIZE);
        Parts.collapsing(spectrogramControls);
        getChildren()
                .addAll(
                        spectrogramControls,
                        readout,
                        evidence,
                        actions.zoomOut.iconButton(),
                        actions.zoomIn.iconButton(),
                        actions.zoomAll.iconButton());
    }

    void say(String text) {
        readout.setText(text);
    }

    void showSpectrogramControls(boolean shown) {
        spectrogramControls.setVisible(shown);
    }

    /** The first is shown if none of them was asked for before. */
    void offerCurves(List<String> names) {
        evidence.setVisible(!names.isEmpty());
        evidence.getItems().clear();
        if (!names.isEmpty() && names.stream().noneMatch(choices.curves::contains)) {
            choices.curves.add(names.get(0));
        }
        for (String name : names) {
            CheckMenuItem item = new CheckMenuItem(name);
            item.setMnemonicParsing(false);
            item.setSelected(choices.curves.contains(name));
            item.selectedProperty().subscribe((before, shown) -> {
                if (shown) {
                    choices.curves.add(name);
                } else {
                    choices.curves.remove(name);
                }
            });
            evidence.getItems().add(item);
        }
    }

    private Node presets() {
        HBox pills = new HBox();
        SpectrogramSettings.Preset[] presets = SpectrogramSettings.Preset.values();
        for (SpectrogramSettings.Preset preset : presets) {
            ToggleButton pill = new ToggleButton(preset.title());
            boolean last = preset.ordinal() == presets.length - 1;
            pill.getStyleClass()
                    .add(preset.ordinal() == 0 ? Styles.LEFT_PILL : last ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            pill.setAccessibleText("Spectrogram preset: " + preset.title());
            pill.setTooltip(new Tooltip("Spectrogram preset   P"));
            pill.setOnAction(event -> {
                choices.spectrogram.set(preset.appliedTo(choices.spectrogram.get()));
                pill.setSelected(true);
            });
            choices.spectrogram.subscribe(
                    now -> pill.setSelected(preset.appliedTo(now).equals(now)));
            pills.getChildren().add(pill);
        }
        pills.setAlignment(Pos.CENTER_LEFT);
        return pills;
    }

    private Node settingsButton() {
        Button button = new Button("", new FontIcon(Material2MZ.TUNE));
        button.setId("timeline-settings");
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText("Display settings");
        button.setTooltip(new Tooltip("Display settings"));
        button.setOnAction(event -> {
            PopOver popOver = new PopOver(new DisplayForm(choices));
            popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
            popOver.setDetachable(false);
            popOver.setAnimated(false);
            popOver.getRoot().getStylesheets().add(Theme.stylesheet());
            popOver.show(button);
            FocusRing.showIn(popOver.getRoot());
        });
        return button;
    }
}
