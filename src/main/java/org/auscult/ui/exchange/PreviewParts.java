package org.auscult.ui.exchange;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.model.Problem;

/** The pieces that the preview's tables share. */
final class PreviewParts {
    private static final String APPLY = "apply-choice";

    private PreviewParts() {}

    static <T> TableView<T> table(String name) {
        TableView<T> table = new TableView<>();
        table.setAccessibleText(name);
        table.getStyleClass().add(Styles.DENSE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        VBox.setVgrow(table, Priority.ALWAYS);
        return table;
    }

    /** The rows come in the same order under every mapping, so the selection stays. */
    static <T> void refill(TableView<T> table, List<T> rows) {
        int[] selected = table.getSelectionModel().getSelectedIndices().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        table.getItems().setAll(rows);
        table.getSelectionModel().selectIndices(selected.length == 0 ? 0 : selected[0], selected);
    }

    /** @throws Problem if a chooser below this node holds a name that was never applied */
    static void requireApplied(Node preview) {
        for (Node node : preview.lookupAll("." + APPLY)) {
            if (node instanceof Button button && !button.isDisabled()) {
                throw new Problem("A name is typed but not set. Select its rows and press " + button.getText()
                        + ", or clear it.");
            }
        }
    }

    /** A name to pick or type, and a button that applies it. Enter in the field applies it too, and no more. */
    static Node chooser(String name, List<String> names, String verb, Consumer<String> apply) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(names));
        box.setEditable(true);
        box.setPromptText(name);
        box.setAccessibleText(name);
        box.setPrefWidth(225);
        Button button = new Button(verb);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(box.getEditor().textProperty().map(String::isBlank));
        button.setOnAction(event -> {
            apply.accept(box.getEditor().getText().strip());
            box.setValue(null);
            box.getEditor().clear();
        });
        button.getStyleClass().add(APPLY);
        HBox chooser = new HBox(4, box, button);
        chooser.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !box.isShowing()) {
                button.fire();
                event.consume();
            }
        });
        return chooser;
    }
}
