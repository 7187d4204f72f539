package org.auscult.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.jspecify.annotations.Nullable;

/** Small controls that the pages share. */
final class Parts {
    private Parts() {}

    static Label text(String text, String... styles) {
        Label label = Dialogs.paragraph(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().addAll(styles);
        return label;
    }

    static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    static Region gap() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        return gap;
    }

    /** The node takes no room while it is not visible. */
    static <N extends Node> N collapsing(N node) {
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    static <T> TableView<T> table(String name, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setAccessibleText(name);
        table.setPlaceholder(text(whenEmpty, "quiet"));
        table.getStyleClass().addAll(Styles.DENSE, "events");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        return table;
    }

    static <T, V> TableColumn<T, V> column(TableView<T> table, String title, double width, Function<T, V> value) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }

    /** Cells that take the list's width, so that a long text is cut short and needs no scrolling. */
    static <T> ListView<T> list(String name, String whenEmpty, Function<T, String> text) {
        ListView<T> list = new ListView<>();
        list.setAccessibleText(name);
        list.setPlaceholder(text(whenEmpty, "quiet", "padded"));
        list.getStyleClass().add("recordings");
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    setText(empty || item == null ? null : text.apply(item));
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        return list;
    }

    static String seconds(Span span) {
        return String.format(Locale.ROOT, "%.2f s", Micros.toSeconds(span.startMicros()));
    }

    /** @throws Problem naming the field, if it is empty or out of range */
    static double number(TextField field, double least, double most) {
        Double typed = Form.number(field, least, most);
        if (typed == null) {
            throw new Problem(field.getAccessibleText() + ": give a number.");
        }
        return typed;
    }
}
