package org.auscult.ui.annotate;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.auscult.model.Named;
import org.auscult.model.Rater;
import org.auscult.ui.exchange.FilingDialogs;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Form;
import org.auscult.workflow.blinding.Worklist;
import org.auscult.workflow.preferences.UserSettings;
import org.jspecify.annotations.Nullable;

/** The study's recordings, to search, filter, sort and choose from, with the rater's progress. */
final class RecordingList extends VBox {
    private final Desk desk;
    private final ListView<Worklist.Entry> list = new ListView<>();
    private final TextField search = new TextField();
    private final ChoiceBox<RecordingQuery.Shown> shown =
            new ChoiceBox<>(FXCollections.observableArrayList(RecordingQuery.Shown.values()));
    private final ChoiceBox<String> order = new ChoiceBox<>();
    private final Map<String, Comparator<Worklist.Entry>> orders = RecordingQuery.orders();
    private final ProgressBar progress = new ProgressBar(0);
    private final Label progressText = new Label();
    private final ReadOnlyObjectWrapper<@Nullable Worklist> worklist = new ReadOnlyObjectWrapper<>();
    private @Nullable Worklist latest;
    private int place = -1;
    final Action refile;
    private boolean following;
    private boolean offering;
    private boolean masked;
    private final UserSettings settings;
    private final String orderSetting;

    RecordingList(Desk desk, List<DeskTool> tools, Consumer<Worklist.Entry> open) {
        this.desk = desk;
        settings = desk.session().shell().settings();
        String studyId = desk.session().study().read(tables -> tables.settings().studyId());
        orderSetting = "list.order." + studyId;
        tools.forEach(tool -> orders.putAll(tool.listOrders()));
        Runnable sortAgain = () -> Optional.ofNullable(worklist.get()).ifPresent(this::fill);
        for (ObservableValue<?> choice :
                List.of(order.valueProperty(), desk.session().raterProperty())) {
            choice.subscribe((before, now) -> tools.forEach(tool -> tool.prepareOrder(order.getValue(), sortAgain)));
        }
        refile = Action.of(
                        Action.Group.REVIEW,
                        "Edit patients, visits and sites…",
                        () -> FilingDialogs.forRecordings(
                                desk.session(),
                                list.getItems().stream()
                                        .map(entry -> entry.recording().id())
                                        .distinct()
                                        .toList()))
                .keys("Shift+F2")
                .enabledWhen(
                        worklist.map(read -> !read.masked() && !read.entries().isEmpty())
                                .orElse(false));
        list.setId("recordings");
        list.setAccessibleText("Recordings");
        list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "recordings");
        list.setCellFactory(view -> new RecordingCell(this::isGrouped, () -> masked));
        list.setPlaceholder(new Label());
        list.getSelectionModel().selectedItemProperty().subscribe((before, entry) -> {
            if (!following && entry != null) {
                open.accept(entry);
            }
        });
        setVgrow(list, Priority.ALWAYS);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.getStyleClass().add(Styles.SMALL);
        progress.setAccessibleText("Recordings finished");
        progressText.setId("progress");
        VBox foot = new VBox(progressText, progress);
        foot.getStyleClass().add("padded");
        getChildren().addAll(controls(), list, foot);
        remember("list.shown." + studyId);

        desk.session()
                .watch(
                        () -> {
                            Rater rater = desk.session().rater();
                            Worklist earlier = latest;
                            return tables -> Worklist.read(tables, rater, earlier);
                        },
                        read -> {
                            if (latest == null || read.entries() != latest.entries()) {
                                show(read);
                            }
                            latest = read;
                        });
        desk.sheetProperty().subscribe((before, now) -> selectOpen());
    }

    private Node controls() {
        search.setId("search");
        search.setPromptText("Search patient, site, finding");
        search.setAccessibleText("Search recordings");
        search.setOnAction(event -> {
            list.getSelectionModel().selectFirst();
            desk.timeline().requestFocus();
        });
        shown.setId("shown");
        shown.setConverter(Form.titles(RecordingQuery.Shown::title, ""));
        shown.setValue(RecordingQuery.Shown.ALL);
        shown.setAccessibleText("Show");
        order.setId("order");
        order.getItems().setAll(orders.keySet());
        order.getSelectionModel().selectFirst();
        order.setAccessibleText("Sort");
        for (Control box : List.of(shown, order)) {
            // Equal shares, whatever each has to offer.
            box.setPrefWidth(0);
            box.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(box, Priority.ALWAYS);
        }
        for (ObservableValue<?> choice : List.of(search.textProperty(), shown.valueProperty(), order.valueProperty())) {
            choice.subscribe(
                    (before, now) -> Optional.ofNullable(worklist.get()).ifPresent(this::fill));
        }
        VBox controls = new VBox(search, new HBox(4, shown, order));
        controls.getStyleClass().add("padded");
        return controls;
    }

    /** What is shown, and its order, stay as they were chosen for this study. */
    private void remember(String shownSetting) {
        settings.get(shownSetting)
                .flatMap(id -> Named.parse(RecordingQuery.Shown.class, id))
                .ifPresent(shown::setValue);
        shown.valueProperty().subscribe((before, now) -> settings.set(shownSetting, now.id()));
        order.valueProperty().subscribe((before, now) -> {
            if (!offering) {
                settings.set(orderSetting, now);
            }
        });
    }

    /** The first order is always offered, so the box is never left without one. */
    private void offerOrders(Worklist read) {
        List<String> titles = read.masked() ? RecordingQuery.BLIND_ORDERS : List.copyOf(orders.keySet());
        if (worklist.get() == null
                || !titles.equals(order.getItems())
                || worklist.get().assigned() != read.assigned()) {
            offering = true;
            order.getSelectionModel().selectFirst();
            order.getItems().remove(1, order.getItems().size());
            order.getItems().addAll(titles.subList(1, titles.size()));
            settings.get(orderSetting)
                    .or(() -> Optional.of(RecordingQuery.BY_PATIENT).filter(title -> !read.assigned()))
                    .filter(titles::contains)
                    .ifPresent(order::setValue);
            offering = false;
        }
    }

    private boolean isGrouped() {
        return RecordingQuery.BY_PATIENT.equals(order.getValue());
    }

    private RecordingQuery query() {
        return new RecordingQuery(
                search.getText(), shown.getValue(), Objects.requireNonNull(orders.get(order.getValue())), masked);
    }

    private void show(Worklist read) {
        Worklist before = worklist.get();
        offerOrders(read);
        if (before == null || masked != read.masked() || !patch(before.entries(), read.entries())) {
            fill(read);
        } else {
            showProgress(read);
        }
        worklist.set(read);
    }

    /** Replaces the one row that an edit has changed. Returns false if rows would have to come, go or move. */
    private boolean patch(List<Worklist.Entry> before, List<Worklist.Entry> now) {
        int[] changed = before.size() != now.size()
                ? new int[0]
                : IntStream.range(0, now.size())
                        .filter(index -> !before.get(index).equals(now.get(index)))
                        .limit(2)
                        .toArray();
        if (changed.length != 1) {
            return false;
        }
        Worklist.Entry old = before.get(changed[0]);
        Worklist.Entry entry = now.get(changed[0]);
        RecordingQuery query = query();
        if (!old.isSameReview(entry)
                || query.filter().test(old) != query.filter().test(entry)
                || query.order().compare(old, entry) != 0) {
            return false;
        }
        int row = list.getItems().indexOf(old);
        if (row >= 0) {
            following = true;
            list.getItems().set(row, entry);
            following = false;
            selectOpen();
        }
        return true;
    }

    private void fill(Worklist all) {
        masked = all.masked();
        following = true;
        list.getItems().setAll(query().apply(all.entries()));
        following = false;
        // Until it is laid out, the list scrolls only among as many rows as it had before.
        list.layout();
        selectOpen();
        showProgress(all);
    }

    private void showProgress(Worklist all) {
        int total = all.entries().size();
        long finished = all.entries().stream()
                .filter(entry -> entry.state().isFinished())
                .count();
        ((Label) list.getPlaceholder()).setText(total == 0 ? "No recordings yet." : "No recording matches.");
        progress.setProgress(total == 0 ? 0 : finished / (double) total);
        progressText.setText(finished + " of " + total + (all.assigned() ? " assigned are finished" : " finished"));
    }

    private void selectOpen() {
        int row = IntStream.range(0, list.getItems().size())
                .filter(index -> isOpen(list.getItems().get(index)))
                .findFirst()
                .orElse(-1);
        following = true;
        list.getSelectionModel().clearAndSelect(row);
        following = false;
        if (row >= 0) {
            place = row;
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(row);
            } else {
                list.scrollTo(row);
            }
        }
    }

    private boolean isOpen(Worklist.Entry entry) {
        return desk.sheet()
                .filter(open -> open.recording().id() == entry.recording().id()
                        && open.review().round() == entry.round())
                .isPresent();
    }

    /** Null until it has been read. */
    ReadOnlyObjectProperty<@Nullable Worklist> worklist() {
        return worklist.getReadOnlyProperty();
    }

    /** The listed reviews still to do, from the one after the open recording and round to the one before it. */
    Stream<Worklist.Entry> toDo() {
        List<Worklist.Entry> entries = list.getItems();
        return IntStream.range(0, entries.size())
                .mapToObj(step -> entries.get((Math.max(0, place) + step) % entries.size()))
                .filter(entry -> !entry.state().isFinished() && !isOpen(entry));
    }

    List<Action> actions() {
        return List.of(
                Action.of(Action.Group.VIEW, "Next recording", () -> list.getSelectionModel()
                                .selectNext())
                        .keys("Alt+Down")
                        .startingSection(),
                Action.of(Action.Group.VIEW, "Previous recording", () -> list.getSelectionModel()
                                .selectPrevious())
                        .keys("Alt+Up"),
                Action.of(Action.Group.VIEW, "Search recordings", search::requestFocus)
                        .keys("Shortcut+F"),
                refile);
    }

    void setMenu(ContextMenu menu) {
        list.setContextMenu(menu);
    }
}
