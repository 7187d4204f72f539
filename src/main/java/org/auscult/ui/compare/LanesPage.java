package org.auscult.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.Family;
import org.auscult.model.Micros;
import org.auscult.model.Rater;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.study.Edit;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.ui.shell.Newest;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Workspace;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.gold.GoldBoard;
import org.jspecify.annotations.Nullable;

/** Raters' lanes one under another, for the study's recordings or for the sounds behind a figure; and the gold. */
final class LanesPage implements Workspace {
    private static final long CONTEXT_MICROS = 2 * Micros.PER_SECOND;

    private final Session session;
    private final Bench bench;
    private final Rulings rulings;
    private final Newest reading;
    private final StopList stops;
    private final BorderPane root = new BorderPane();
    private final List<Action> actions = new ArrayList<>();
    private boolean inFront;

    LanesPage(Session session, Runnable backToAgreement) {
        this.session = session;
        reading = new Newest(session.tasks());
        bench = new Bench(session);
        rulings = new Rulings(session, bench, this::openNextDisputed);
        stops = new StopList(bench, this::open, backToAgreement);
        bench.timeline.setListener(rulings);
        bench.timeline.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> bench.timeline.requestFocus());
        GoldActions gold = new GoldActions(session, () -> {
            stops.listAll();
            reload();
            openNextDisputed();
        });
        actions.addAll(gold.actions());
        actions.addAll(List.of(
                Action.toggle(Action.Group.VIEW, "Hide the raters' names", bench.namesHidden)
                        .startingSection(),
                Action.toggle(Action.Group.VIEW, "Detectors' lanes", bench.detectorsShown),
                Action.of(Action.Group.VIEW, "Next in the list", stops::next).keys("Alt+Down"),
                Action.of(Action.Group.VIEW, "Previous in the list", stops::previous)
                        .keys("Alt+Up")));
        actions.addAll(bench.transport.actions());
        actions.addAll(bench.timeline.actions());
        VBox.setVgrow(bench.timeline, Priority.ALWAYS);
        VBox centre = new VBox(bench.timeline, bench.transport.node());
        centre.setMinSize(0, 0);
        root.setTop(bar(gold));
        root.setLeft(stops);
        root.setCenter(centre);
        root.setRight(new DisputePanel(bench, rulings));
        root.setMinSize(0, 0);
        session.revision().subscribe((before, now) -> session.tasks().inTurn(this::reload));
        session.raterProperty().subscribe((before, now) -> {
            bench.clear();
            stops.listAll();
            reload();
        });
    }

    private Node bar(GoldActions gold) {
        ChoiceBox<@Nullable Family> family = new ChoiceBox<>();
        family.setAccessibleText("Family shown");
        family.setConverter(Form.titles(Family::title, "Every family"));
        family.getItems().add(null);
        family.getItems().addAll(Family.values());
        family.getSelectionModel().selectFirst();
        family.valueProperty().bindBidirectional(bench.family);
        CheckBox names = new CheckBox("Hide names");
        names.selectedProperty().bindBidirectional(bench.namesHidden);
        CheckBox detectors = new CheckBox("Detectors");
        detectors.selectedProperty().bindBidirectional(bench.detectorsShown);
        Label name = new Label();
        name.setId("compared-recording");
        name.setMnemonicParsing(false);
        name.getStyleClass().add("pane-title");
        name.textProperty()
                .bind(bench.lanes
                        .map(lanes ->
                                lanes == null ? "" : lanes.docket().recording().name())
                        .orElse(""));
        HBox bar = Parts.row(
                gold.draft.button("Draft gold…"),
                gold.freeze.button("Freeze…"),
                gold.versions.button("Frozen versions…"),
                Parts.gap(),
                name,
                Parts.gap(),
                family,
                names,
                detectors);
        bar.getStyleClass().add("compare-bar");
        return bar;
    }

    /** Lists these sounds in place of the recordings, and plays the first. */
    void list(Sounds behind) {
        stops.list(behind);
    }

    private void open(StopList.Stop stop) {
        bench.open(stop.recording().id(), () -> {
            Span span = stop.span();
            if (span != null) {
                TimelineState state = bench.timeline.state();
                state.show(new Span(span.startMicros() - CONTEXT_MICROS, span.endMicros() + CONTEXT_MICROS));
                state.setCursor(span.startMicros());
                state.select(span.isInstant() || span.equals(stop.recording().extent()) ? null : Selection.of(span));
                bench.transport.play(span);
            }
        });
    }

    private void openNextDisputed() {
        int from = Math.max(0, stops.placeOfOpen());
        boolean hereOpen = bench.issues().stream().anyMatch(Issue::isOpen);
        Rater viewer = session.rater();
        // Read anew, as the decision that led here may not have reached the list yet.
        session.tasks()
                .inOrder(
                        () -> session.study()
                                .read(tables -> GoldBoard.read(tables, viewer))
                                .rows(),
                        rows -> IntStream.range(0, rows.size())
                                .mapToObj(step -> rows.get((from + step) % rows.size()))
                                .filter(row -> row.openDisputes() > 0)
                                .findFirst()
                                .ifPresentOrElse(
                                        row -> {
                                            stops.listAll();
                                            bench.open(row.recording().id(), () -> rulings.step(1));
                                            bench.timeline.requestFocus();
                                        },
                                        () -> {
                                            if (!hereOpen) {
                                                bench.place.set(-1);
                                                session.say(
                                                        rows.stream().anyMatch(row -> row.gold()
                                                                        .isFinished())
                                                                ? "No dispute is open. Freeze the gold to keep this version."
                                                                : "The raters agree on this recording.");
                                            }
                                        }));
    }

    private void reload() {
        if (!inFront) {
            return;
        }
        Rater viewer = session.rater();
        bench.reload(() -> {});
        reading.compute(() -> session.study().read(tables -> GoldBoard.read(tables, viewer)), stops::show);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return Stream.concat(rulings.actions().stream(), actions.stream()).toList();
    }

    @Override
    public void shown() {
        inFront = true;
        reload();
        Platform.runLater(bench.timeline::requestFocus);
    }

    @Override
    public void hidden() {
        inFront = false;
        bench.transport.pause();
    }

    /** The dispute that came back is taken up, so that a hasty decision is undone and made anew in two keys. */
    @Override
    public void reverted(Edit edit) {
        Long recordingId = edit.recordingId();
        if (recordingId != null) {
            List<Issue> before = bench.issues();
            bench.open(
                    recordingId,
                    () -> bench.reload(() -> IntStream.range(0, bench.issues().size())
                            .filter(place -> bench.issues().get(place).isOpen()
                                    && !before.contains(bench.issues().get(place)))
                            .findFirst()
                            .ifPresent(bench::takeUp)));
        }
    }

    @Override
    public void close() {
        bench.close();
    }
}
