package org.auscult.ui.compare;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.agreement.analysis.AgreementFigure;
import org.auscult.agreement.analysis.AgreementOptions;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.ComparedLabel;
import org.auscult.agreement.analysis.Comparison;
import org.auscult.agreement.analysis.FigureCautions;
import org.auscult.model.Wording;
import org.auscult.study.AgreementRuns;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Tasks;
import org.auscult.ui.shell.Watch;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.agreement.Agree;

/** A run of the agreement figures: the leading coefficient, the plots behind it, every figure and the methods. */
final class AgreementPage implements Workspace {

    private final Session session;
    private final AgreementState state = new AgreementState();
    private final Watch<AgreementState.Loaded> watch;
    private final ChoiceBox<ComparedLabel> comparedLabel = Form.choice(List.of(), ComparedLabel::title);
    private final ComboBox<Comparison> comparison = new ComboBox<>();
    private final ChoiceBox<AgreementRuns.Listed> runs = Form.choice(List.of(), AgreementPage::titleOf);
    private final HeadlinePanel headline = new HeadlinePanel();
    private final AgreementPlots plots;
    private final BreakdownView breakdowns;
    private final Tab forests;
    private final TableView<AgreementFigure> figures = Listings.table("All figures", "No figures for this choice.");
    private final TextArea methods = textToCopy("Methods text");
    private final TextArea resultsText = textToCopy("Results text");
    private final Label stale = new Label();
    private final HBox banner;
    private final BorderPane results = new BorderPane();
    private final VBox empty;
    private final StackPane root;

    private final BooleanProperty computing = new SimpleBooleanProperty();
    private final Action compute;
    private final Action options;
    private final Action export;

    private Function<AgreementFigure, String> cautions = figure -> "";

    /** While the boxes are being set from the state, and not by the user. */
    private boolean filling;

    AgreementPage(Session session, Consumer<Sounds> listen, Runnable showRaters) {
        this.session = session;
        watch = Watch.of(session, () -> state.query(session.rater()), this::take);
        plots = new AgreementPlots(session, listen, comparison::setValue);
        breakdowns = new BreakdownView(session);
        forests = new Tab("Groups, arms and raters", breakdowns);
        forests.selectedProperty().subscribe((before, now) -> showForests());
        compute = Action.of(Action.Group.TOOLS, "Compute agreement", () -> compute(state.options()))
                .keys("F5")
                .enabledWhen(computing.not())
                .startingSection();
        options = Action.of(
                        Action.Group.TOOLS,
                        "Compute agreement with other settings…",
                        () -> AgreementForms.askOptions(
                                session, state.shown().map(AgreementState.Shown::view), this::compute))
                .enabledWhen(computing.not());
        export = Action.of(
                        Action.Group.TOOLS,
                        "Export agreement tables and figures…",
                        () -> AgreementForms.askExport(
                                session, state.shown().orElseThrow().view().run()))
                .enabledWhen(results.visibleProperty());
        banner = Parts.collapsing(Parts.row(stale, Parts.gap()));
        banner.getStyleClass().add("banner");
        stale.setId("agreement-stale");
        results.setTop(new VBox(bar(), banner));
        results.setLeft(headline);
        results.setCenter(details());
        results.setVisible(false);
        Button assign = new Button("Set up the raters");
        assign.setOnAction(event -> showRaters.run());
        empty = new VBox(
                Parts.text("Nothing to compare yet", Styles.TITLE_3),
                Dialogs.paragraph(
                        "Agreement needs a recording that two raters have finished. Choose another rater at the top and annotate, import a colleague's labels, or hand out packs."),
                assign);
        empty.getStyleClass().add("empty-screen");
        empty.setVisible(false);
        root = new StackPane(empty, results);
        root.setMinSize(0, 0);
    }

    private static String titleOf(AgreementRuns.Listed run) {
        return "Run " + run.id() + ", " + Wording.localTime(Instant.parse(run.madeAt()));
    }

    private Node bar() {
        comparedLabel.setAccessibleText("Sound");
        comparedLabel.setPrefWidth(220);
        runs.setPrefWidth(220);
        comparison.setAccessibleText("Compared");
        comparison.setConverter(Form.titles(Comparison::title, ""));
        comparison.setPrefWidth(300);
        runs.setAccessibleText("Stored run");
        onChosen(comparedLabel.valueProperty(), chosen -> {
            state.choose(chosen);
            state.shown().ifPresent(this::present);
        });
        onChosen(comparison.valueProperty(), chosen -> {
            state.choose(chosen);
            state.shown().ifPresent(this::present);
        });
        onChosen(runs.valueProperty(), chosen -> {
            state.choose(chosen);
            watch.refresh();
        });
        ButtonBase again = compute.button("Compute  F5");
        banner.visibleProperty().subscribe(outOfDate -> {
            again.getStyleClass().remove(Styles.ACCENT);
            if (outOfDate) {
                again.getStyleClass().add(Styles.ACCENT);
            }
        });
        HBox bar = Parts.row(
                comparedLabel,
                comparison,
                Parts.gap(),
                runs,
                again,
                options.button("Settings…"),
                export.button("Export…"));
        bar.getStyleClass().add("compare-bar");
        return bar;
    }

    private Node details() {
        Listings.column(
                figures, "Question", 200, figure -> figure.measure().unit().title());
        Listings.column(figures, "Statistic", 240, figure -> figure.measure()
                .statistic()
                .title());
        Listings.column(figures, "Value", 90, AgreementFigure::valueText);
        Listings.column(
                        figures,
                        "95% interval, or why undefined",
                        290,
                        figure -> figure.estimate().isDefined()
                                ? Stream.of(figure.estimate().intervalText(), cautions.apply(figure))
                                        .filter(part -> !part.isEmpty())
                                        .collect(Collectors.joining("; "))
                                : figure.estimate().reason())
                .setCellFactory(column -> Listings.cellWithTooltip());
        Listings.column(figures, "Based on", 155, AgreementFigure::itemsText);

        TabPane tabs = new TabPane(
                new Tab("Plots", plots),
                forests,
                new Tab("All figures", figures),
                new Tab("Methods", methods),
                new Tab("Results", resultsText));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setAccessibleText("Details of the run");
        return tabs;
    }

    private <T> void onChosen(ObservableValue<T> box, Consumer<T> then) {
        box.subscribe((before, now) -> {
            if (!filling && now != null) {
                then.accept(now);
            }
        });
    }

    private void take(AgreementState.Loaded loaded) {
        boolean firstRun = state.take(loaded);
        empty.setVisible(state.hasNothingToCompare());
        results.setVisible(state.shown().isPresent());
        state.shown().ifPresent(this::fill);
        if (firstRun) {
            compute.run();
        }
    }

    private void compute(AgreementOptions chosen) {
        Tasks.Running task = session.tasks()
                .start(
                        "Comparing the raters",
                        progress -> Agree.run(session.study(), chosen, progress).run(),
                        run -> {
                            session.say(state.made(run));
                            watch.refresh();
                        });
        ObservableList<Tasks.Running> running = session.tasks().running();
        computing.bind(Bindings.createBooleanBinding(() -> running.contains(task), running));
    }

    private void fill(AgreementState.Shown shown) {
        AgreementRun run = shown.view().run();
        filling = true;
        runs.getItems().setAll(shown.view().runs());
        runs.setValue(shown.listed().orElse(null));
        comparedLabel.getItems().setAll(run.comparedLabels());
        comparedLabel.setValue(shown.label());
        comparison
                .getItems()
                .setAll(run.comparisons().stream()
                        .filter(each -> each.shape() != Comparison.Shape.DIFFERENCE)
                        .toList());
        cautions = new FigureCautions(run)::of;
        comparison.setValue(shown.comparison());
        filling = false;
        methods.setText(shown.view().paper().methods());
        resultsText.setText(shown.view().paper().results());
        present(shown);
    }

    private void present(AgreementState.Shown shown) {
        banner.setVisible(shown.outOfDate().isPresent());
        stale.setText(shown.outOfDate().orElse(""));
        headline.show(shown.view(), shown.comparison(), shown.label(), comparedLabel::setValue);
        plots.show(shown.view(), shown.comparison(), shown.label());
        showForests();
        figures.getItems().setAll(shown.figures());
    }

    /** Only while they are in view, as they may need a bootstrap of their own. */
    private void showForests() {
        state.shown().filter(shown -> forests.isSelected()).ifPresent(breakdowns::show);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return List.of(compute, options, export);
    }

    @Override
    public void shown() {
        state.beginVisit();
        watch.start();
    }

    @Override
    public void hidden() {
        watch.stop();
    }

    private static TextArea textToCopy(String name) {
        TextArea text = new TextArea();
        text.setAccessibleText(name);
        text.setEditable(false);
        text.setWrapText(true);
        return text;
    }
}
