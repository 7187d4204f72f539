package org.auscult.ui.models;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.detect.Detector;
import org.auscult.detect.catalog.Detectors;
import org.auscult.evaluate.Endpoint;
import org.auscult.evaluate.Level;
import org.auscult.evaluate.Split;
import org.auscult.model.Family;
import org.auscult.model.Problem;
import org.auscult.ui.exchange.WholeStudy;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.FileField;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.SavedKind;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.blinding.Blinding;
import org.auscult.workflow.detectors.Thresholds;
import org.auscult.workflow.evaluating.Evaluate;
import org.auscult.workflow.evaluating.EvaluationOnView;
import org.auscult.workflow.evaluating.EvaluationReport;
import org.auscult.workflow.evaluating.Predictor;
import org.auscult.workflow.evaluating.ReferenceStandard;
import org.auscult.workflow.proposing.Propose;
import org.jspecify.annotations.Nullable;

/** Scores a detector against gold or a rater, and shows the figures, their splits, the thresholds and the errors. */
final class EvaluatePage implements Workspace {
    /** What the page follows in the study. */
    private record Seen(List<ReferenceStandard> references, Detector usual, Map<Family, Double> thresholds) {}

    private final Session session;
    private final ChoiceBox<Predictor> detector = new ChoiceBox<>();
    /** Model files and tables of predictions, the newest first. */
    private final List<Predictor> opened = new ArrayList<>();

    private final ChoiceBox<ReferenceStandard> reference = new ChoiceBox<>();
    private final ChoiceBox<Endpoint> question = new ChoiceBox<>();
    private final ObjectProperty<@Nullable EvaluationReport> report = new SimpleObjectProperty<>();
    private final Label heading = new Label();
    private final Label advice = Dialogs.paragraph("");
    private final FigureTable figures =
            new FigureTable("Question", row -> row.result().question().title());
    private final TabPane views = new TabPane();
    private final VBox root = new VBox();
    private final SplitView splits;
    private final ThresholdView thresholds;
    private final VersusView versus;
    private final ErrorView errors;
    private final Tab versusTab;
    private final Tab errorsTab;
    private final Action evaluate;
    private final Action export;
    private final Action open;
    private final Action propose;
    private Tasks.@Nullable Running running;
    private List<Predictor> detectors = List.of();
    private boolean inFront;
    private boolean errorsListed;

    EvaluatePage(Session session) {
        this.session = session;
        splits = new SplitView(session);
        thresholds = new ThresholdView(session);
        versus = new VersusView(session);
        errors = new ErrorView(session);
        versusTab = new Tab("Versus", versus);
        errorsTab = new Tab("Errors", errors);
        evaluate = Action.of(Action.Group.TOOLS, "Score the detector", this::evaluate)
                .keys("Shortcut+Enter")
                .enabledWhen(reference.valueProperty().isNotNull());
        export = Action.of(
                        Action.Group.TOOLS,
                        "Export the evaluation…",
                        () -> WholeStudy.unlessBlind(session, EvaluationOnView.EXPORT, this::export))
                .enabledWhen(report.isNotNull());
        open = Action.of(Action.Group.TOOLS, "Open an outside model's predictions, or a model file…", this::open);
        propose = Action.of(Action.Group.TOOLS, "Load the predictions as proposals…", this::propose)
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> detector.getValue() instanceof Predictor.Outside, detector.valueProperty()));
        detector.setConverter(Form.titles(Predictor::title, ""));
        reference.setConverter(Form.titles(ReferenceStandard::name, ""));
        question.setConverter(Form.titles(Endpoint::title, ""));
        layOut();

        figures.getSelectionModel().selectedItemProperty().subscribe(row -> {
            if (row != null) {
                question.setValue(row.result().question());
            }
        });
        question.valueProperty().subscribe((before, now) -> showQuestion());
        session.raterProperty().subscribe((before, now) -> showQuestion());
        session.watch(
                () -> {
                    EvaluationReport shown = report.get();
                    return tables -> new Seen(
                            ReferenceStandard.all(tables),
                            Propose.defaultDetector(session.study()),
                            shown == null
                                    ? Map.of()
                                    : Thresholds.of(
                                            tables, shown.outcome().predictor().id()));
                },
                this::follow);
    }

    private void layOut() {
        HBox asked = BarControls.labelled("Question", question, 220);
        asked.visibleProperty().bind(report.isNotNull());
        ButtonBase go = evaluate.button("Score");
        go.getStyleClass().add(Styles.ACCENT);
        ButtonBase load = Parts.collapsing(propose.button("Load as proposals…"));
        load.visibleProperty().bind(load.disabledProperty().not());
        HBox bar = new HBox(
                BarControls.labelled("Detector", detector, 150),
                open.button("Open…"),
                BarControls.labelled("against", reference, 160),
                go,
                load,
                Parts.gap(),
                asked,
                export.button("Export…"));
        bar.getStyleClass().add("padded");
        heading.setId("evaluation-heading");
        heading.setWrapText(true);
        heading.setMinHeight(Region.USE_PREF_SIZE);
        heading.setPadding(new Insets(0, 8, 4, 8));
        views.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        views.getStyleClass().add(Styles.DENSE);
        views.getTabs()
                .addAll(List.of(
                        new Tab("Figures", figures.withLegend()),
                        new Tab("Splits", splits),
                        new Tab("Threshold", thresholds),
                        versusTab,
                        errorsTab));
        views.visibleProperty().bind(report.isNotNull());
        errorsTab.selectedProperty().subscribe((before, now) -> {
            errors.pause();
            showErrors();
            session.shell().actionsChanged();
        });
        VBox empty = new VBox(advice);
        empty.getStyleClass().add("empty-screen");
        empty.visibleProperty().bind(report.isNull());
        StackPane body = new StackPane(empty, views);
        body.setMinSize(0, 0);
        VBox.setVgrow(body, Priority.ALWAYS);
        root.getChildren().addAll(bar, heading, body);
    }

    private void follow(Seen seen) {
        offer(Stream.concat(Stream.of(seen.usual()), Detectors.all().stream().filter(other -> !other.id()
                        .equals(seen.usual().id())))
                .<Predictor>map(Predictor.Own::new)
                .toList());
        BarControls.offer(reference, seen.references(), ReferenceStandard::name);
        advice.setText(
                seen.references().isEmpty()
                        ? "There is nothing to score against yet. Finish a review in Annotate, or import labelled recordings."
                        : "Choose a detector and whose finished reviews to take as true, then press Score. No proposal or"
                                + " annotation in the study changes. Open… takes an outside model's table, headed recording, label, start, end and score.");
        EvaluationReport shown = report.get();
        if (shown != null && !shown.thresholds().equals(seen.thresholds())) {
            session.tasks().inOrder(() -> EvaluationReport.atThresholdsOf(session.study(), shown.outcome()), again -> {
                if (report.get() != null && again.outcome().equals(report.get().outcome())) {
                    show(again);
                }
            });
        }
    }

    private void offer(List<Predictor> own) {
        detectors = own;
        List<Predictor> all = Stream.concat(own.stream(), opened.stream()).toList();
        BarControls.offer(detector, all, Predictor::title);
        versus.offer(all);
    }

    private void open() {
        FileField file = new FileField(session.dialogs(), "Predictions or model file", "");
        session.dialogs()
                .form(
                        "Score an outside model",
                        new VBox(
                                10,
                                Dialogs.paragraph(
                                        "A CSV or xlsx table headed recording, label, start, end and score, with times in seconds and scores from 0 to 1. A recording with no row is a negative. A model file from Train will do too."),
                                file),
                        "Open",
                        () -> open(file.path()));
        file.requestFocus();
    }

    /** Opening a file again reads it afresh. */
    private void open(Path file) {
        session.tasks()
                .start(
                        "Reading " + file.getFileName(),
                        progress -> Predictor.inFile(file, session.study().read(tables -> tables.labels()
                                .taxonomy())),
                        read -> {
                            opened.removeIf(earlier -> earlier.title().equals(read.title()));
                            opened.add(0, read);
                            offer(detectors);
                            if (versusTab.isSelected() && report.get() != null) {
                                versus.compareWith(read);
                            } else {
                                detector.setValue(read);
                                evaluate.run();
                            }
                        });
    }

    private void propose() {
        if (detector.getValue() instanceof Predictor.Outside outside) {
            session.dialogs()
                    .form(
                            "Load as proposals",
                            Dialogs.paragraph(
                                    "Raters will be offered the rows of " + outside.id()
                                            + " in place of the present proposals of those sounds, in every recording. Their own work stays as it is. Running a detector replaces them again."),
                            "Load",
                            () -> session.tasks()
                                    .start(
                                            "Loading " + outside.id(),
                                            progress -> outside.table().propose(session.study()),
                                            said -> session.say(String.join(" ", said))));
        }
    }

    private void evaluate() {
        Predictor method = detector.getValue();
        ReferenceStandard standard = reference.getValue();
        Queue<Problem> failures = new ConcurrentLinkedQueue<>();
        if (running != null) {
            running.cancel();
        }
        running = session.tasks()
                .start(
                        "Scoring " + method.id(),
                        progress -> {
                            EvaluationReport made = EvaluationReport.atThresholdsOf(
                                    session.study(),
                                    Evaluate.study(session.study(), method, standard, progress, failures::add));
                            progress.report(1);
                            return made;
                        },
                        made -> {
                            versus.against(method, standard);
                            show(made);
                            session.dialogs().leftOut("scored", failures);
                        });
    }

    private void show(EvaluationReport made) {
        Endpoint before = question.getValue();
        List<Endpoint> questions =
                made.rows().stream().map(row -> row.result().question()).toList();
        question.setValue(null);
        report.set(made);
        heading.setText(String.join(" ", made.heading()));
        figures.show(made.rows());
        question.getItems().setAll(questions);
        question.setValue(questions.stream()
                .min(Comparator.comparing((Endpoint one) -> !one.equals(before))
                        .thenComparing(one -> one.level() != Level.BREATH))
                .orElse(null));
    }

    private void showQuestion() {
        EvaluationReport shown = report.get();
        Endpoint asked = question.getValue();
        if (shown != null && asked != null) {
            figures.getSelectionModel().select(question.getItems().indexOf(asked));
            splits.show(shown, asked);
            thresholds.show(shown, asked);
            versus.show(shown, asked);
            errorsListed = false;
            showErrors();
        }
    }

    private void showErrors() {
        EvaluationReport shown = report.get();
        Endpoint asked = question.getValue();
        if (inFront && errorsTab.isSelected() && !errorsListed && shown != null && asked != null) {
            errorsListed = true;
            errors.show(shown, asked);
        }
    }

    private void export() {
        EvaluationReport shown = Objects.requireNonNull(report.get());
        Blinding blinding = session.blinding();
        session.dialogs()
                .chooseNewFile(
                        "Export the evaluation",
                        shown.outcome().predictor().id() + " evaluation.xlsx",
                        SavedKind.WORKBOOK,
                        SavedKind.CSV_OF_FIRST_TABLE)
                .ifPresent(file -> session.tasks()
                        .start(
                                "Exporting the evaluation",
                                progress -> {
                                    new EvaluationOnView(
                                                    blinding,
                                                    EvaluationReport.of(
                                                            shown.outcome(),
                                                            shown.thresholds(),
                                                            List.of(Split.values())))
                                            .save(file);
                                    return file;
                                },
                                saved -> session.say("Saved " + saved + ".")));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return Stream.concat(
                        Stream.of(evaluate, open, propose, export),
                        errorsTab.isSelected() ? errors.actions().stream() : Stream.empty())
                .toList();
    }

    @Override
    public void shown() {
        inFront = true;
        showErrors();
    }

    @Override
    public void hidden() {
        inFront = false;
        errors.pause();
    }

    @Override
    public void close() {
        errors.close();
    }
}
