package org.auscult.ui.models;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.auscult.workflow.training.Train;

/** The new and the current model's figures on the held-out patients. */
final class ComparisonTable extends TableView<Train.Comparison> {
    ComparisonTable() {
        setAccessibleText("The new model beside the current one");
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(new Label("When the training ends, the two models are compared here."));
        column("Figure", 330, Train.Comparison::title);
        column("New model", 165, line -> line.fresh().text());
        column("Current model", 165, line -> line.current().text());
        column("The new is", 100, line -> line.gain() == 0 ? "the same" : line.gain() > 0 ? "better" : "worse");
    }

    private void column(String title, double width, Function<Train.Comparison, String> text) {
        TableColumn<Train.Comparison, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        getColumns().add(column);
    }
}
