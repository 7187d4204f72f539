package org.auscult.ui.models;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.auscult.evaluate.Difference;
import org.auscult.evaluate.Endpoint;
import org.auscult.model.Problem;
import org.auscult.render.plot.Plot;
import org.auscult.study.Study;
import org.auscult.ui.drawing.ChartView;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Newest;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.SavedKind;
import org.auscult.ui.shell.Session;
import org.auscult.workflow.evaluating.Evaluate;
import org.auscult.workflow.evaluating.EvaluationReport;
import org.auscult.workflow.evaluating.Predictor;
import org.auscult.workflow.evaluating.ReferenceStandard;
import org.auscult.workflow.evaluating.Versus;
import org.auscult.workflow.output.ExportPlace;
import org.jspecify.annotations.Nullable;

/** The scored detector beside another on the same patients: their figures, the differences and both curves. */
final class VersusView extends BorderPane {
    private static final double PLOT_WIDTH = 420;

    private final Session session;
    private final Newest newest;
    private final ChoiceBox<Predictor> other = new ChoiceBox<>();
    private final TableView<Difference> table = new TableView<>();
    private final TableColumn<Difference, String> firstColumn;
    private final TableColumn<Difference, String> secondColumn;
    private final ChartView curves = new ChartView();
    private final Label notes = Parts.text("", "quiet", "padded");
    private final Button export = new Button("Export the comparison…");
    private @Nullable ReferenceStandard reference;
    private @Nullable EvaluationReport report;
    private @Nullable Endpoint question;
    private @Nullable Versus versus;

    VersusView(Session session) {
        this.session = session;
        newest = new Newest(session.tasks());
        other.setConverter(Form.titles(Predictor::title, ""));
        Button compare = new Button("Compare");
        compare.setId("versus-compare");
        compare.setOnAction(event -> compareWith(other.getValue()));
        export.setOnAction(event -> export());
        table.setAccessibleText("Differences between the two");
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Parts.addColumn(table, "Figure", 150, row -> row.figure().title());
        firstColumn = Parts.addColumn(table, "", 170, row -> row.first().shortText());
        secondColumn = Parts.addColumn(table, "", 170, row -> row.second().shortText());
        Parts.addColumn(table, "Difference", 190, row -> row.difference().shortText());
        curves.setPrefWidth(PLOT_WIDTH);
        HBox bar = Parts.row(BarControls.labelled("Compare with", other, 180), compare, Parts.gap(), export);
        bar.getStyleClass().add("padded");
        setTop(bar);
        setCenter(table);
        setRight(Parts.collapsing(curves));
        setBottom(notes);
        draw();
    }

    void offer(List<Predictor> predictors) {
        BarControls.offer(other, predictors, Predictor::title);
    }

    /** What the reports to come are of. */
    void against(Predictor first, ReferenceStandard standard) {
        reference = standard;
        if (first.equals(other.getValue())) {
            other.getItems().stream()
                    .filter(second -> !second.equals(first))
                    .findFirst()
                    .ifPresent(other::setValue);
        }
    }

    void show(EvaluationReport scored, Endpoint asked) {
        if (scored != report) {
            versus = null;
        }
        report = scored;
        question = asked;
        draw();
    }

    void compareWith(Predictor second) {
        EvaluationReport first = Objects.requireNonNull(report);
        ReferenceStandard standard = Objects.requireNonNull(reference);
        Study study = session.study();
        Queue<Problem> failures = new ConcurrentLinkedQueue<>();
        other.setValue(second);
        session.tasks()
                .start(
                        "Scoring " + second.title(),
                        progress -> Versus.of(
                                first,
                                EvaluationReport.atThresholdsOf(
                                        study,
                                        Evaluate.study(study, second, standard, progress.part(0, 0.5), failures::add)),
                                progress.part(0.5, 1)),
                        made -> {
                            if (first == report) {
                                versus = made;
                                draw();
                                session.dialogs().leftOut("scored", failures);
                            }
                        });
    }

    private void draw() {
        Versus shown = versus;
        Endpoint asked = question;
        export.setDisable(shown == null);
        table.setPlaceholder(Dialogs.paragraph(
                shown == null
                        ? "Choose a second detector, or Open… a model or a table, to compare the two on the same patients."
                        : "Only one of the two answers this question.",
                "quiet"));
        table.getItems().setAll(shown == null || asked == null ? List.of() : shown.rowsOf(asked));
        firstColumn.setText(shown == null ? "First" : shown.firstName());
        secondColumn.setText(shown == null ? "Second" : shown.secondName());
        notes.setText(
                shown == null
                        ? ""
                        : String.join(
                                " ",
                                shown.notes().stream()
                                        .filter(note -> !shown.first().heading().contains(note))
                                        .toList()));
        newest.compute(
                () -> shown == null || asked == null || shown.rowsOf(asked).isEmpty()
                        ? Optional.<Plot>empty()
                        : shown.curves(asked),
                plot -> {
                    curves.setChart(plot.orElse(null));
                    curves.setVisible(plot.isPresent());
                });
    }

    private void export() {
        Versus shown = Objects.requireNonNull(versus);
        session.dialogs()
                .chooseNewFile(
                        "Export the comparison", "comparison.xlsx", SavedKind.WORKBOOK, SavedKind.CSV_OF_FIRST_TABLE)
                .ifPresent(file -> session.tasks()
                        .start(
                                "Exporting the comparison",
                                progress -> {
                                    ExportPlace.requireOutside(session.study(), file);
                                    shown.save(file);
                                    return file;
                                },
                                saved -> session.say("Saved " + saved + ".")));
    }
}
