package org.auscult.ui.detect;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.auscult.detect.Parameter;
import org.auscult.ui.shell.Dialogs;

/** A detector's parameters to edit, each with what it does and its range. */
final class ParameterForm extends GridPane {
    private static final double FIELD_WIDTH = 76;
    private static final Set<String> SWITCH_VALUES = Set.of("true", "false");

    private final Map<String, Supplier<String>> typed = new LinkedHashMap<>();

    ParameterForm() {
        setHgap(10);
        setVgap(4);
    }

    void show(List<Parameter> parameters) {
        getChildren().clear();
        typed.clear();
        for (Parameter parameter : parameters) {
            Control field = field(parameter);
            field.setAccessibleText(parameter.name());
            field.setAccessibleHelp(parameter.description());
            Label name = new Label(parameter.name());
            name.setLabelFor(field);
            name.setMinWidth(USE_PREF_SIZE);
            Label meaning = Dialogs.paragraph(parameter.description());
            meaning.getStyleClass().add("quiet");
            addRow(typed.size() - 1, name, field, meaning);
        }
    }

    /** As {@link Detector#with} takes them. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        typed.forEach((name, value) -> settings.put(name, value.get()));
        return settings;
    }

    private Control field(Parameter parameter) {
        if (SWITCH_VALUES.contains(parameter.value())) {
            CheckBox box = new CheckBox();
            box.setSelected(Boolean.parseBoolean(parameter.value()));
            typed.put(parameter.name(), () -> Boolean.toString(box.isSelected()));
            return box;
        }
        TextField field = new TextField(parameter.value());
        field.getStyleClass().add(Styles.SMALL);
        field.setPrefWidth(FIELD_WIDTH);
        field.setMinWidth(USE_PREF_SIZE);
        typed.put(parameter.name(), field::getText);
        return field;
    }
}
