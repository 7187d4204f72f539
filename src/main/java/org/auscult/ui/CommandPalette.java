package org.auscult.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.auscult.model.Wording;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.jspecify.annotations.Nullable;

/** Finds an action by any words of its name, and runs it. */
final class CommandPalette {
    private CommandPalette() {}

    static void show(Dialogs dialogs, String title, List<Action> actions) {
        FilteredList<Action> found = new FilteredList<>(FXCollections.observableList(
                actions.stream().filter(Action::isEnabled).toList()));
        ListView<Action> list = new ListView<>(found);
        list.setAccessibleText("Matches");
        list.setPlaceholder(new Label("Nothing matches."));
        list.setPrefSize(520, 340);
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Action action, boolean empty) {
                super.updateItem(action, empty);
                setGraphic(action == null ? null : ShortcutSheet.row(action));
                setAccessibleText(action == null ? null : action.name());
            }
        });
        TextField words = new TextField();
        words.setAccessibleText(title);
        words.setPromptText("Type a few letters");
        words.textProperty().subscribe(typed -> {
            found.setPredicate(action -> Wording.holdsAll(action.group().title() + " " + action.name(), typed));
            list.getSelectionModel().selectFirst();
        });
        words.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                list.fireEvent(event.copyFor(list, list));
                event.consume();
            }
        });
        Runnable runChosen = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(action -> Platform.runLater(action::run));
        Dialog<ButtonType> dialog = dialogs.form(title, new VBox(8, words, list), "Go", runChosen);
        list.setOnMouseClicked(event -> {
            runChosen.run();
            dialog.close();
        });
        words.requestFocus();
    }
}
