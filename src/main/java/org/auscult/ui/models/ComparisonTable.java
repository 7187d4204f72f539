package org.auscult.ui.models;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import org.auscult.ui.shell.Parts;
import org.auscult.workflow.training.Train;

/** The new and the current model's figures on the held-out patients. */
final class ComparisonTable extends TableView<Train.Comparison> {
    ComparisonTable() {
        setAccessibleText("The new model beside the current one");
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(new Label("When the training ends, the two models are compared here."));
        Parts.addColumn(this, "Figure", 330, Train.Comparison::title);
        Parts.addColumn(this, "New model", 165, line -> line.fresh().text());
        Parts.addColumn(this, "Current model", 165, line -> line.current().text());
        Parts.addColumn(
                this, "The new is", 100, line -> line.gain() == 0 ? "the same" : line.gain() > 0 ? "better" : "worse");
    }
}
