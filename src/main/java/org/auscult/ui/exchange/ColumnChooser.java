package org.auscult.ui.exchange;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.auscult.exchange.ColumnRoles;
import org.auscult.exchange.UnclearColumns;
import org.auscult.model.Problem;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.importing.ColumnTrial;
import org.jspecify.annotations.Nullable;

/** Asks what each column of a table is, and shows as the user chooses what would be imported. */
final class ColumnChooser {
    private static final double WIDTH = 900;
    private static final double LEAST_COLUMN_WIDTH = 105;
    private static final double RECORDING_WIDTH = 230;

    private final Session session;
    private final ColumnTrial trial;
    private final ColumnPickers pickers;
    private final Label outcome = Parts.text("");
    private final TableView<List<String>> result = PreviewParts.table("What would be imported");

    /** The last choice with which the whole table was read. */
    private @Nullable ColumnRoles readable;

    private boolean confirmed;

    ColumnChooser(Session session, ColumnTrial trial) {
        this.session = session;
        this.trial = trial;
        pickers = new ColumnPickers(trial.outline(), trial.first(), this::tryOut);
    }

    /** @param unclear why the user is asked; null if they chose to be */
    void show(@Nullable UnclearColumns unclear, Consumer<ColumnRoles> chosen, Runnable cancelled) {
        Label question = Parts.text((unclear == null ? "" : shortened(unclear.doubt()) + ". ")
                + "Say what each column is. "
                + (trial.outline().header() == null
                        ? "The choice holds for the tables of this shape in this import."
                        : "The choice is remembered for tables with this header."));
        result.setPlaceholder(new Label());
        result.setPrefHeight(200);
        outcome.setMinHeight(Region.USE_PREF_SIZE);
        question.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = new VBox(10, question, pickers.rows(), pickers.unitOfTimes(), outcome, result);
        content.setPrefWidth(WIDTH);
        show("Reading…", false);
        session.dialogs()
                .form("Columns of " + trial.file().getFileName(), content, "Use these columns", () -> {
                    ColumnRoles columns = pickers.columns();
                    if (!columns.equals(readable)) {
                        throw new Problem(
                                "The table has not been read with these columns. See the line above the result.");
                    }
                    confirmed = true;
                    chosen.accept(columns);
                })
                .setOnHidden(event -> {
                    if (!confirmed) {
                        cancelled.run();
                    }
                });
        tryOut();
    }

    private void tryOut() {
        ColumnRoles columns = pickers.columns();
        session.tasks().quietly(() -> attempt(columns), show -> {
            if (columns.equals(pickers.columns())) {
                show.run();
            }
        });
    }

    /** Reads, and returns the step that shows what came of it. */
    private Runnable attempt(ColumnRoles columns) {
        try {
            ColumnTrial.Result read = trial.read(columns);
            return () -> {
                readable = columns;
                show("This gives " + read.summary() + ".", false);
                result.getItems().clear();
                result.getColumns()
                        .setAll(IntStream.range(0, read.headings().size())
                                .mapToObj(at -> Parts.<List<String>>column(
                                        read.headings().get(at), row -> row.get(at)))
                                .toList());
                result.getColumns()
                        .forEach(column -> column.setMinWidth(
                                column.getText().equals("Recording") ? RECORDING_WIDTH : LEAST_COLUMN_WIDTH));
                result.getItems().setAll(read.rows());
            };
        } catch (Problem problem) {
            return () -> {
                String cause = problem instanceof UnclearColumns open ? open.doubt() : problem.getMessage();
                show("These columns do not fit: " + shortened(String.valueOf(cause)) + ".", true);
                result.getItems().clear();
            };
        }
    }

    private void show(String text, boolean failed) {
        outcome.setText(text);
        outcome.getStyleClass().removeAll(Styles.DANGER, Styles.TEXT_BOLD);
        outcome.getStyleClass().add(failed ? Styles.DANGER : Styles.TEXT_BOLD);
    }

    private String shortened(String message) {
        return message.replace(trial.file().getParent() + File.separator, "");
    }
}
