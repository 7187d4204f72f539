package org.auscult.ui.shell;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/** Named fields in two columns. Each name is also its field's accessible name. */
public final class Form extends GridPane {
    private static final Pattern NUMBER =
            Pattern.compile("(?<number>[+-]?(\\d+([.,]\\d*)?|[.,]\\d+))\\h*(?<unit>%|\\p{L}*)");

    public Form() {
        setHgap(10);
        setVgap(6);
    }

    public Form row(String name, Node field) {
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        field.setAccessibleText(name);
        if (field instanceof Control control) {
            control.setMaxWidth(Double.MAX_VALUE);
        }
        setHgrow(field, Priority.ALWAYS);
        addRow(getRowCount(), label, field);
        return this;
    }

    /**
     * The number typed in a field of a form, with a decimal point or comma and perhaps the unit that its label names; null if it is empty.
     *
     * @throws Problem naming the field, if it holds anything else or a number out of range
     */
    public static @Nullable Double number(TextField field, double least, double most) {
        String typed = field.getText().strip();
        if (typed.isEmpty()) {
            return null;
        }
        Matcher parts = NUMBER.matcher(typed);
        double value = parts.matches() && isUnitOf(field, parts.group("unit"))
                ? Double.parseDouble(parts.group("number").replace(',', '.'))
                : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new Problem(field.getAccessibleText() + ": '" + typed + "' is not a number from " + text(least)
                    + " to " + text(most) + ".");
        }
        return value;
    }

    /** A label's unit stands in brackets. Three letters of it will do, as “min”; fewer could be another unit, as “m” of “mm”. */
    private static boolean isUnitOf(TextField field, String unit) {
        return unit.isEmpty()
                || String.valueOf(field.getAccessibleText()).contains("(" + unit + (unit.length() < 3 ? ")" : ""));
    }

    /** @throws Problem naming the field, if it is empty or out of range */
    public static double requiredNumber(TextField field, double least, double most) {
        Double typed = number(field, least, most);
        if (typed == null) {
            throw new Problem(field.getAccessibleText() + ": give a number.");
        }
        return typed;
    }

    /** A number as a field shows it: no exponent, no trailing zeros, and empty for null. */
    public static String text(@Nullable Double number) {
        return number == null ? "" : Wording.number(number);
    }

    /** A choice among these items, with the first chosen. */
    public static <T> ChoiceBox<T> choice(List<T> items, Function<T, String> title) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(items));
        box.setConverter(titles(title, ""));
        box.getSelectionModel().selectFirst();
        return box;
    }

    /** Shows the items of a choice box by their titles, and a null item as {@code none}. */
    public static <T> StringConverter<T> titles(Function<T, String> title, String none) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? none : title.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("a choice is not typed");
            }
        };
    }
}
