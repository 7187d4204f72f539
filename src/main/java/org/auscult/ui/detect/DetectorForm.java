package org.auscult.ui.detect;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.detect.Detector;
import org.auscult.model.Family;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;

/** Asks which detector to run, with which parameters, and on what. */
final class DetectorForm extends VBox {
    private static final double WIDTH = 780;
    private static final double PARAMETERS_HEIGHT = 340;

    private final ComboBox<Detector> choice = new ComboBox<>();
    private final ParameterForm parameters = new ParameterForm();
    private final CheckBox inRuns = new CheckBox("Join single crackles into runs, to review them together");
    private final RadioButton wholeStudy = new RadioButton("Every recording of the study");

    /** @param asLastRun gives a detector the parameters that it last ran with */
    DetectorForm(List<Detector> detectors, String chosenId, UnaryOperator<Detector> asLastRun) {
        super(10);
        setPrefWidth(WIDTH);
        choice.getItems().setAll(detectors);
        choice.setConverter(Form.titles(detector -> detector.id() + ": " + detector.description(), ""));
        choice.setValue(detectors.stream()
                .filter(each -> each.id().equals(chosenId))
                .findFirst()
                .orElse(detectors.get(0)));
        choice.valueProperty().subscribe(detector -> {
            choice.setTooltip(new Tooltip(detector.description()));
            parameters.show(asLastRun.apply(detector).parameters());
            inRuns.setVisible(detector.families().equals(Set.of(Family.CRACKLE)));
        });
        inRuns.setSelected(true);

        ScrollPane scroll = new ScrollPane(parameters);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportHeight(PARAMETERS_HEIGHT);
        setVgrow(scroll, Priority.ALWAYS);
        Button defaults = new Button("Restore defaults");
        defaults.getStyleClass().add(Styles.SMALL);
        defaults.setOnAction(event -> parameters.show(choice.getValue().parameters()));
        HBox options = Parts.row(16, defaults, inRuns);

        RadioButton thisRecording = new RadioButton("This recording");
        new ToggleGroup().getToggles().addAll(List.of(thisRecording, wholeStudy));
        thisRecording.setSelected(true);

        Label effect =
                new Label("Its proposals replace those of the same kind. Annotations and rejections stay as they are.");
        effect.getStyleClass().add("quiet");
        getChildren()
                .addAll(
                        new Form().row("Detector", choice),
                        scroll,
                        options,
                        new Separator(),
                        new HBox(16, thisRecording, wholeStudy),
                        effect);
    }

    void focusChoice() {
        choice.requestFocus();
    }

    /** @throws Problem naming a parameter that is out of range */
    Detector detector() {
        return choice.getValue().with(parameters.settings());
    }

    boolean joinsCrackles() {
        return inRuns.isVisible() && inRuns.isSelected();
    }

    boolean coversWholeStudy() {
        return wholeStudy.isSelected();
    }
}
