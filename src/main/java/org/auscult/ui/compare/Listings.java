package org.auscult.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.ui.shell.Dialogs;
import org.jspecify.annotations.Nullable;

/** The tables and lists of Compare. */
final class Listings {
    private Listings() {}

    static <T> TableView<T> table(String name, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setAccessibleText(name);
        table.setPlaceholder(Dialogs.paragraph(whenEmpty, "quiet"));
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

    /** For sentences that their column may cut short. */
    static <T> TableCell<T, String> cellWithTooltip() {
        return new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                setText(text);
                setTooltip(text == null || text.isEmpty() ? null : new Tooltip(text));
            }
        };
    }

    /** Cells that take the list's width, so that a long text is cut short and needs no scrolling. */
    static <T> ListView<T> list(String name, String whenEmpty, Function<T, String> text) {
        ListView<T> list = new ListView<>();
        list.setAccessibleText(name);
        list.setPlaceholder(Dialogs.paragraph(whenEmpty, "quiet", "padded"));
        list.getStyleClass().add("two-lines");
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
}
