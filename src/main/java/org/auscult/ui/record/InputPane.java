package org.auscult.ui.record;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.auscult.device.InputLevel;
import org.auscult.device.Microphones;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** The choice of input, and its level. */
final class InputPane extends HBox {
    private static final String SETTING = "record.input";
    private static final double CHOICE_WIDTH = 230;
    private static final double METER_WIDTH = 170;
    private static final double LEVEL_TEXT_WIDTH = 48;

    private final Session session;
    private final Microphones microphones;
    private final Recorder recorder;
    private final ComboBox<@Nullable String> inputs = new ComboBox<>();
    private final BooleanProperty noneFound = new SimpleBooleanProperty();
    private final Action lookAgain;
    private boolean wanted;
    private boolean filling;

    InputPane(Session session, Microphones microphones, Recorder recorder) {
        this.session = session;
        this.microphones = microphones;
        this.recorder = recorder;
        getStyleClass().add("padded");
        setAlignment(Pos.CENTER_LEFT);
        BooleanBinding recording = recorder.stage.isEqualTo(Recorder.Stage.RECORDING);
        lookAgain = Action.of(Action.Group.TOOLS, "Look for inputs again", this::open)
                .keys("F5")
                .icon(Material2MZ.REFRESH)
                .enabledWhen(recording.not());
        inputs.setAccessibleText("Input device");
        inputs.setPromptText("No input");
        inputs.setPrefWidth(CHOICE_WIDTH);
        inputs.disableProperty().bind(recording);
        inputs.valueProperty().subscribe((before, name) -> {
            if (name != null && !filling) {
                session.shell().settings().set(SETTING, name);
                listen();
            }
        });
        List<Region> controls = List.of(new Label("Input"), inputs, lookAgain.iconButton(), meter(), levelText());
        controls.forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        getChildren().addAll(controls);
        getChildren().add(warning());
    }

    private ProgressBar meter() {
        ProgressBar meter = new ProgressBar(0);
        meter.setAccessibleText("Input level");
        meter.setPrefWidth(METER_WIDTH);
        meter.getStyleClass().addAll("level-meter", Styles.LARGE);
        recorder.level.subscribe(level -> {
            meter.setProgress(1 - level.peakDb() / InputLevel.FLOOR_DB);
            meter.pseudoClassStateChanged(Styles.STATE_DANGER, level.clipping());
        });
        return meter;
    }

    private Label levelText() {
        Label text = new Label();
        text.getStyleClass().add("quiet");
        text.setPrefWidth(LEVEL_TEXT_WIDTH);
        text.textProperty()
                .bind(recorder.level.map(
                        level -> level.peakDb() <= InputLevel.FLOOR_DB ? "" : Math.round(level.peakDb()) + " dB"));
        return text;
    }

    private Label warning() {
        Label warning = new Label("", new FontIcon(Material2MZ.WARNING));
        warning.setId("input-warning");
        warning.getStyleClass().add(Styles.DANGER);
        warning.setWrapText(true);
        warning.textProperty()
                .bind(Bindings.createStringBinding(
                        this::warningText, noneFound, recorder.inputFault, recorder.level, recorder.stage));
        warning.visibleProperty().bind(warning.textProperty().isNotEmpty());
        return warning;
    }

    private String warningText() {
        if (noneFound.get()) {
            return "No input was found. Connect a stethoscope or microphone, then press F5.";
        }
        if (!recorder.inputFault.get().isEmpty()) {
            return recorder.inputFault.get() + " Press F5 to try again.";
        }
        return recorder.stage.get() == Recorder.Stage.DECIDING
                ? ""
                : recorder.level.get().advice();
    }

    Action lookAgain() {
        return lookAgain;
    }

    String device() {
        return Objects.requireNonNullElse(inputs.getValue(), "");
    }

    /** Lists the inputs and listens to the one used last, or else the system's default. */
    void open() {
        wanted = true;
        session.tasks().quietly(microphones::names, names -> {
            if (recorder.stage.get() == Recorder.Stage.RECORDING) {
                return;
            }
            filling = true;
            inputs.getItems().setAll(names);
            inputs.setValue(session.shell()
                    .settings()
                    .get(SETTING)
                    .filter(names::contains)
                    .or(() -> names.stream().findFirst())
                    .orElse(null));
            filling = false;
            noneFound.set(names.isEmpty());
            listen();
        });
    }

    private void listen() {
        String name = inputs.getValue();
        if (wanted && name != null) {
            recorder.listen(() -> microphones.open(name));
        }
    }

    void release() {
        wanted = false;
        recorder.rest();
    }
}
