package org.auscult.ui.patient;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.auscult.model.Patient;
import org.auscult.model.Rater;
import org.auscult.model.Wording;
import org.auscult.ui.report.ViewpointChoice;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.shell.Workspace;
import org.auscult.workflow.blinding.Viewpoint;
import org.auscult.workflow.patients.PatientChart;

/** A patient's visits and trends beside a stack of their recordings: left against right, and today against last time. */
public final class PatientWorkspace implements Workspace {
    private static final double SIDE_WIDTH = 366;
    private static final double SOURCE_WIDTH = 190;
    private static final String OWN = "Mine, else proposals";

    private final Session session;
    private final PatientDesk desk;
    private final PatientActions actions;
    private final VisitsPane visits;
    private final TrendsPane trends;
    private final StackPane root = new StackPane();
    private final Label name = new Label();
    private final Label facts = Parts.collapsing(Parts.text("", "quiet"));
    private final Label unlearned =
            Parts.collapsing(Parts.text("Proposals here have not learned from your reviews.", "quiet"));
    private final Label cautions = Parts.collapsing(Parts.text("", "banner"));
    private final Label nothing = Dialogs.paragraph("");
    private final ChoiceBox<String> source = new ChoiceBox<>(FXCollections.observableArrayList(OWN));
    private final Map<String, Viewpoint> viewpoints = new LinkedHashMap<>();
    private long followed;

    public PatientWorkspace(Session session) {
        this.session = session;
        desk = new PatientDesk(session);
        actions = new PatientActions(session, desk, recording -> followed = recording.id());
        visits = new VisitsPane((recording, adding) -> session.tasks().inTurn(() -> {
            if (adding) {
                desk.add(recording);
            } else {
                desk.play(recording);
            }
        }));
        trends = new TrendsPane(desk::play);
        BorderPane screen =
                new BorderPane(new BorderPane(desk.view, tools(), null, null, null), null, null, null, side());
        screen.visibleProperty().bind(desk.chart().map(chart -> !chart.heard().isEmpty()));
        screen.setMinSize(0, 0);
        nothing.visibleProperty().bind(screen.visibleProperty().not());
        root.getChildren().addAll(nothing, screen);
        root.getStylesheets().add(Theme.stylesheet(PatientWorkspace.class, "patient.css"));
        root.setMinSize(0, 0);
        desk.chart().subscribe(this::show);
        desk.view
                .inHand()
                .subscribe(() -> visits.ring(desk.stacked(), desk.view.inHand().get()));
        session.raterProperty().subscribe((before, now) -> source.setValue(OWN));
    }

    private Node side() {
        name.setId("patient-name");
        name.getStyleClass().add(Styles.TITLE_4);
        source.setValue(OWN);
        source.setPrefWidth(SOURCE_WIDTH);
        source.setAccessibleText("Findings of");
        source.valueProperty().subscribe((before, now) -> desk.setViewpoint(viewpoints.get(now)));
        TabPane tabs = new TabPane(new Tab("Visits", visits), new Tab("Trends", trends));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setAccessibleText("Visits and trends");
        VBox.setVgrow(tabs, Priority.ALWAYS);
        VBox heading = new VBox(
                Parts.row(
                        0,
                        name,
                        Parts.gap(),
                        actions.find.iconButton(),
                        actions.previous.iconButton(),
                        actions.next.iconButton()),
                facts,
                unlearned);
        heading.getStyleClass().add("patient-name");
        VBox side = new VBox(heading, tabs);
        side.getStyleClass().add("list-pane");
        side.setMinSize(SIDE_WIDTH, 0);
        side.setPrefWidth(SIDE_WIDTH);
        return side;
    }

    private Node tools() {
        cautions.setId("patient-cautions");
        cautions.setMaxWidth(Double.MAX_VALUE);
        HBox tools = Parts.row(
                4,
                actions.otherSide.button("Other side  O"),
                actions.previousVisit.button("Previous visit  V"),
                actions.add.button("Add…"),
                actions.review.button("Annotate"),
                actions.propose.button("Find sounds"),
                actions.report.button("Report…"),
                Parts.gap(),
                new Label("Findings "),
                source);
        tools.getStyleClass().add("stack-tools");
        return new VBox(tools, cautions);
    }

    private void show(PatientChart before, PatientChart chart) {
        Patient patient = chart.patient();
        name.setText(patient == null ? "No patient" : "Patient " + patient.code());
        facts.setText(
                patient == null
                        ? ""
                        : Wording.joined(
                                patient.facts(), Wording.count(chart.visits().size(), "visit")));
        facts.setVisible(patient != null);
        if (!chart.hasVisitsOf(before) || chart.visits().isEmpty()) {
            visits.show(chart);
        }
        visits.ring(desk.stacked(), desk.view.inHand().get());
        trends.show(chart, desk.stacked());
        unlearned.setVisible(chart.showsProposals());
        cautions.setText((String.join(" ", chart.cautions())
                        + (desk.view.stack().mixesDevices()
                                ? " Several devices: their levels cannot be compared."
                                : ""))
                .strip());
        cautions.setVisible(!cautions.getText().isEmpty());
        nothing.setText(
                chart == PatientChart.EMPTY || !chart.register().recordings().isEmpty()
                        ? "Opening the patient…"
                        : chart.register().hidden()
                                ? "You have assigned reviews to finish. Patients are shown once they are done, so that each stays independent."
                                : "The study has no recordings yet. Drop a clinic's folder here.");
        if (chart.heard().isEmpty()
                || before.register().recordings().isEmpty() && desk.stacked().isEmpty()) {
            follow();
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return Stream.of(
                        actions.all(),
                        desk.view.transport.actions(),
                        desk.view.timeline().actions())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Action> actionsFromAfar() {
        return List.of(actions.find);
    }

    /** It follows Annotate to another recording, and otherwise stays as it was left. */
    @Override
    public void shown() {
        Rater reader = session.rater();
        session.tasks()
                .quietly(() -> session.study().read(tables -> ViewpointChoice.offered(tables, reader)), offer -> {
                    viewpoints.clear();
                    offer.sources().forEach(choice -> viewpoints.put(choice.title(), choice.viewpoint()));
                    source.getItems().removeIf(title -> !title.equals(OWN) && !viewpoints.containsKey(title));
                    viewpoints.keySet().stream()
                            .filter(title -> !source.getItems().contains(title))
                            .forEach(source.getItems()::add);
                });
        desk.start(() -> {
            if (session.underReview().get() != followed) {
                follow();
            }
        });
        root.requestFocus();
    }

    private void follow() {
        followed = session.underReview().get();
        desk.register()
                .byId(followed)
                .or(() -> desk.register().recordings().stream().findFirst())
                .ifPresent(recording -> desk.open(recording, () -> {}));
    }

    @Override
    public void hidden() {
        desk.stop();
    }

    @Override
    public void close() {
        desk.view.close();
    }
}
