package org.auscult.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.auscult.model.Rater;
import org.auscult.model.ReviewState;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.study.Edit;
import org.auscult.ui.exchange.ImportActions;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Dialogs;
import org.auscult.ui.shell.PaneEdge;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Workspace;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.blinding.Briefing;
import org.auscult.workflow.blinding.Worklist;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** Puts the list, the timeline and the inspector around one desk, and moves it from recording to recording. */
public final class AnnotateWorkspace implements Workspace {
    private static final String LIST_SETTING = "window.list";
    private static final double LIST_WIDTH = 230;
    private static final double SIDE_WIDTH = 290;

    private final Session session;
    private final Desk desk;
    private final ProposalActions proposals;
    private final BreathActions breaths;
    private final LabelActions labels;
    private final RecordingList list;
    private final Inspector inspector;

    private final BorderPane root = new BorderPane();
    private final List<Action> actions = new ArrayList<>();
    private final String lastPlaceSetting;
    /** By recording, so that undoing work on a repeat does not open its first pass and give it away. */
    private final Map<Long, Integer> lastRounds = new HashMap<>();

    public AnnotateWorkspace(Session session, Function<Desk, List<DeskTool>> toolsFor) {
        this.session = session;
        this.lastPlaceSetting =
                "recording." + session.study().read(tables -> tables.settings().studyId());
        desk = new Desk(session);
        proposals = new ProposalActions(desk);
        breaths = new BreathActions(desk);
        AdaptationActions adaptation = new AdaptationActions(desk);
        Tapping tapping = new Tapping(desk);
        labels = new LabelActions(desk, proposals, breaths, tapping);
        ShapeActions shapes = new ShapeActions(desk);
        RecordingActions recording = new RecordingActions(desk, this::goOn);
        List<DeskTool> tools = toolsFor.apply(desk);
        list = new RecordingList(
                desk, tools, entry -> desk.open(entry.recording().id(), entry.round(), () -> {}));
        list.setMenu(
                new ContextMenu(recording.details.menuItem(), list.refile.menuItem(), recording.remove.menuItem()));
        SuggestionLine suggestion = new SuggestionLine(desk, labels);
        inspector = new Inspector(desk, suggestion);
        actions.add(suggestion.action());
        AutoProposer proposer = new AutoProposer(
                desk,
                count -> list.toDo().limit(count).map(Worklist.Entry::recording).toList());
        desk.expected().whenever(proposer.listening());
        desk.timeline().setListener(new MouseEdits(desk, proposals, labels, shapes));

        Stream.of(
                        proposals.actions(),
                        adaptation.actions(),
                        breaths.actions(),
                        recording.actions(),
                        shapes.actions(),
                        tapping.actions(),
                        List.of(new CopyPhases(desk).action),
                        inspector.actions(),
                        desk.transport().actions(),
                        desk.timeline().actions(),
                        list.actions())
                .forEach(actions::addAll);
        tools.forEach(tool -> actions.addAll(tool.actions()));
        layOut(centre(recording, tools), side(new ProposalPanel(desk, proposals, breaths, adaptation), tools));

        list.worklist().subscribe((before, now) -> session.tasks().inTurn(this::openSomething));
        desk.sheetProperty().subscribe(this::offerFirstProposal);
        session.raterProperty().subscribe((before, now) -> desk.sheet().ifPresent(open -> reopenFor(now, open)));
        desk.sheetProperty().subscribe(now -> desk.sheet()
                .ifPresent(open ->
                        lastRounds.put(open.recording().id(), open.review().round())));
        session.underReview()
                .bind(desk.sheetProperty()
                        .map(open -> open == null ? 0L : open.recording().id())
                        .orElse(0L));
        session.onGoTo(this::goTo);
    }

    private Node centre(RecordingActions recording, List<DeskTool> tools) {
        VBox centre = new VBox(new RecordingHeader(desk, recording, tools));
        tools.stream().flatMap(tool -> tool.banner().stream()).forEach(banner -> {
            banner.managedProperty().bind(banner.visibleProperty());
            centre.getChildren().add(banner);
        });
        VBox.setVgrow(desk.timeline(), Priority.ALWAYS);
        centre.getChildren()
                .addAll(breaths.banner(), desk.timeline(), desk.transport().node());
        centre.visibleProperty().bind(desk.hasRecording());
        centre.setMinSize(0, 0);
        Label title = new Label("Drop recordings or a folder here");
        title.getStyleClass().add(Styles.TITLE_3);
        VBox empty = new VBox(
                title,
                Dialogs.paragraph("WAV, FLAC, MP3 and what phones record are read, with the label files beside them."));
        HBox adding = new HBox(
                8,
                ImportActions.addFiles(desk.session()).button(),
                ImportActions.addFolder(desk.session()).button());
        adding.setAlignment(Pos.CENTER);
        empty.getChildren().add(adding);
        empty.getStyleClass().add("empty-screen");
        empty.visibleProperty()
                .bind(list.worklist().map(all -> all.entries().isEmpty()).orElse(false));
        StackPane both = new StackPane(empty, centre);
        both.setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(both.widthProperty());
        clip.heightProperty().bind(both.heightProperty());
        both.setClip(clip);
        return both;
    }

    private Region side(Node proposalPanel, List<DeskTool> tools) {
        TabPane tabs = new TabPane();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tools.stream().flatMap(tool -> tool.tab().stream()).forEach(tabs.getTabs()::add);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        VBox side = new VBox(proposalPanel, inspector, tabs);
        side.getStyleClass().add("side-pane");
        side.setPrefWidth(SIDE_WIDTH);
        side.setMinHeight(0);
        return side;
    }

    private void layOut(Node centre, Region side) {
        list.getStyleClass().add("list-pane");
        list.setPrefWidth(LIST_WIDTH);

        BooleanProperty listShown = new SimpleBooleanProperty(session.shell()
                .settings()
                .get(LIST_SETTING)
                .map(Boolean::valueOf)
                .orElse(true));
        listShown.subscribe((before, now) -> session.shell().settings().set(LIST_SETTING, now.toString()));
        Parts.collapsing(list).visibleProperty().bind(listShown);
        root.setLeft(PaneEdge.around(list, HPos.RIGHT, session.shell().settings(), "window.list-width"));
        actions.add(Action.toggle(Action.Group.VIEW, "List of recordings", listShown)
                .keys("F9"));
        actions.add(Action.toggle(Action.Group.VIEW, "Empty lanes", desk.switches().emptyLanes)
                .keys("Shift+L")
                .under(Timeline.PANES_MENU));
        root.setCenter(centre);
        root.setRight(PaneEdge.around(side, HPos.LEFT, session.shell().settings(), "window.side-width"));
        root.setMinSize(0, 0);
        // Single keys work only while no text field has the focus.
        desk.timeline().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> desk.timeline()
                .requestFocus());
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof TextInputControl) {
                desk.timeline().requestFocus();
                event.consume();
            }
        });
    }

    /** A rater with assignments starts on their own list: the recording that was open would lose its mask. */
    private void reopenFor(Rater rater, ReviewSheet open) {
        session.tasks()
                .inOrder(
                        () -> session.study()
                                .read(tables -> tables.assignments().lastPosition(rater) > 0),
                        assigned -> {
                            if (assigned) {
                                desk.clear();
                                openSomething();
                            } else {
                                desk.open(open.recording().id(), 1, () -> {});
                            }
                        });
    }

    /** With nothing on the desk: where the rater left off, else the first recording to do, else the first. */
    private void openSomething() {
        Worklist all = list.worklist().get();
        if (desk.sheet().isEmpty() && all != null && all.rater().equals(session.rater())) {
            Optional<LastPlace> last =
                    session.shell().settings().get(lastPlaceSetting).flatMap(LastPlace::parse);
            all.entries().stream()
                    .filter(entry -> last.filter(place -> place.isIn(entry)).isPresent())
                    .findFirst()
                    .or(() -> list.toDo().findFirst())
                    .or(() -> all.entries().stream().findFirst())
                    .ifPresent(entry -> desk.open(entry.recording().id(), entry.round(), () -> {
                        desk.timeline().requestFocus();
                        last.filter(place -> place.isIn(entry))
                                .ifPresent(place -> place.showIn(desk.timeline().state()));
                    }));
        }
    }

    /** When proposals first appear, the first in view is chosen, so that a right one costs one key. */
    private void offerFirstProposal(@Nullable ReviewSheet before, @Nullable ReviewSheet now) {
        boolean appeared = now != null
                && (before == null
                        || before.recording().id() != now.recording().id()
                        || !before.rater().equals(now.rater())
                        || before.review().round() != now.review().round()
                        || before.pending().stream().noneMatch(ProposalQueue::needsReview));
        if (desk.state().isByBreath()) {
            // Until the first proposals come, the breaths are only windows.
            boolean untouched = now != null
                    && now.review().state() == ReviewState.NOT_STARTED
                    && desk.chosen().isEmpty()
                    && desk.timeline().state().selection() == null;
            boolean firstProposals = before != null
                    && before.pending().isEmpty()
                    && now != null
                    && !now.pending().isEmpty();
            if (before == null
                    || !desk.state().isOpen(before)
                    || before.review().state().isFinished()
                    || untouched && firstProposals) {
                breaths.offerFirst();
            }
        } else if (appeared && desk.timeline().state().focus().isEmpty()) {
            desk.offerFirstInView();
        }
    }

    private void playOpened() {
        desk.state().breathInHand().ifPresentOrElse(breaths::present, () -> desk.transport()
                .play(desk.timeline().state().extent()));
    }

    private void goOn() {
        list.toDo()
                .findFirst()
                .ifPresentOrElse(
                        entry -> desk.open(entry.recording().id(), entry.round(), this::playOpened),
                        () -> session.say(
                                desk.when(Briefing::isAssigned).getValue()
                                        ? "Every listed recording is finished."
                                        : "Every listed recording is finished. Review > Make my finished reviews gold settles them in one step."));
    }

    private void goTo(Session.Place place) {
        desk.open(place.recordingId(), 1, () -> {
            desk.timeline().requestFocus();
            Span span = place.span();
            if (span != null) {
                TimelineState state = desk.timeline().state();
                state.select(new Selection(span, null));
                state.setCursor(span.startMicros());
                state.reveal(span);
            }
        });
    }

    @Override
    public void reverted(Edit edit) {
        Long recordingId = edit.recordingId();
        if (recordingId != null
                && desk.sheet()
                        .filter(open -> open.recording().id() == recordingId)
                        .isEmpty()) {
            desk.open(recordingId, lastRounds.getOrDefault(recordingId, 1), () -> {});
        } else {
            // What comes back is chosen, so that a hasty decision is undone and made anew in two keys.
            desk.sheet().ifPresent(before -> desk.reread(() -> takeUpReturned(before)));
        }
    }

    private void takeUpReturned(ReviewSheet before) {
        DeskState state = desk.state();
        Optional<Item> item = state.returnedSince(before);
        if (state.isByBreath()) {
            state.reopenedSince(before)
                    .or(() -> item.flatMap(back -> state.breathAt(back.span().middleMicros())))
                    .ifPresent(breaths::show);
        } else {
            item.ifPresent(desk::choose);
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public List<Action> actions() {
        return Stream.concat(actions.stream(), labels.actions().stream()).toList();
    }

    @Override
    public void shown() {
        desk.timeline().requestFocus();
    }

    @Override
    public void hidden() {
        desk.transport().pause();
    }

    @Override
    public void close() {
        // Stores any taps.
        desk.transport().stop();
        inspector.storeTyped();
        desk.filter().remember();
        desk.sheet().ifPresent(open -> session.shell()
                .settings()
                .set(
                        lastPlaceSetting,
                        new LastPlace(
                                        open.recording().id(),
                                        open.review().round(),
                                        desk.timeline().state().visible(),
                                        desk.timeline().state().cursorMicros())
                                .text()));
        desk.close();
    }
}
