package org.auscult.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.auscult.model.Rater;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2MZ;

/** An open study: its workspaces, the switch between them, the rater, and undo. */
final class StudyScreen implements Content {
    /** In a narrower window, the rater's name needs the room of the word before it. */
    private static final double ROOM_FOR_CAPTION = 1290;

    private final Session session;
    private final BorderPane node = new BorderPane();
    private final Map<String, Function<Session, Workspace>> makers = Features.workspaces();
    private final Map<String, Workspace> made = new HashMap<>();
    /** In no toggle group, whose arrow keys would move the highlight and not the workspace. */
    private final Map<String, ToggleButton> switches = new HashMap<>();

    private final HBox topBar = new HBox(2);
    private final List<Action> actions = new ArrayList<>();
    private @Nullable Workspace shown;

    StudyScreen(Session session) {
        this.session = session;
        session.onGoTo(place -> show(Features.ANNOTATE));
        Action undo = Action.of(Action.Group.EDIT, "Undo", () -> revert(Study::undo, "Undone: ", "Nothing to undo."))
                .keys("Shortcut+Z")
                .icon(Material2MZ.UNDO);
        Action redo = Action.of(Action.Group.EDIT, "Redo", () -> revert(Study::redo, "Redone: ", "Nothing to redo."))
                .keys("Shortcut+Shift+Z", "Shortcut+Y")
                .icon(Material2MZ.REDO);
        actions.addAll(List.of(undo, redo));
        makers.keySet().forEach(this::addSwitch);
        RaterChooser raters = new RaterChooser(session);
        actions.addAll(List.of(raters.add(), raters.rename()));
        actions.addAll(Features.studyActions(session));
        Label caption = new Label("  Rater ");
        caption.setMinWidth(Region.USE_PREF_SIZE);
        Parts.collapsing(caption).visibleProperty().bind(node.widthProperty().greaterThanOrEqualTo(ROOM_FOR_CAPTION));
        topBar.setAlignment(Pos.CENTER_LEFT);
        topBar.getChildren()
                .addAll(
                        Parts.gap(),
                        undo.iconButton(),
                        redo.iconButton(),
                        caption,
                        raters.node(),
                        raters.add().iconButton());
    }

    private void addSwitch(String name) {
        Action go = Action.of(Action.Group.VIEW, "Go to " + name, () -> show(name))
                .keys("Shortcut+" + (switches.size() + 1));
        ToggleButton button = new ToggleButton(name);
        button.getStyleClass().add(Styles.FLAT);
        button.setMinWidth(Region.USE_PREF_SIZE);
        switches.put(name, button);
        button.setTooltip(new Tooltip(go.keysText()));
        button.setOnAction(event -> go.run());
        topBar.getChildren().add(button);
        actions.add(go);
    }

    @Override
    public void start() {
        show(Features.ANNOTATE);
        Features.opened(session, this::show);
    }

    private Workspace workspace(String name) {
        return made.computeIfAbsent(
                name, unmade -> Objects.requireNonNull(makers.get(name)).apply(session));
    }

    private void show(String name) {
        Workspace next = workspace(name);
        switches.forEach((each, button) -> button.setSelected(each.equals(name)));
        if (next != shown) {
            if (shown != null) {
                shown.hidden();
            }
            shown = next;
            node.setCenter(next.node());
            next.shown();
            session.shell().actionsChanged();
        }
    }

    private void revert(BiFunction<Study, Rater, Optional<Edit>> step, String done, String nothing) {
        Rater rater = session.rater();
        session.tasks().inOrder(() -> step.apply(session.study(), rater), reverted -> {
            session.say(reverted.map(edit -> done + edit.description() + ".").orElse(nothing));
            if (shown != null) {
                reverted.ifPresent(shown::reverted);
            }
        });
    }

    Session session() {
        return session;
    }

    @Override
    public String title() {
        return session.study().name() + (session.study().isReadOnly() ? " (read-only)" : "") + " – Auscult";
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public Node besideMenus() {
        return topBar;
    }

    @Override
    public List<Action> actions() {
        return Stream.concat(actions.stream(), shown == null ? Stream.empty() : shown.actions().stream())
                .toList();
    }

    /** What the other workspaces and pages offer. It makes those that have not been shown yet. */
    @Override
    public List<Action> actionsElsewhere() {
        Set<String> here = actions().stream().map(Action::name).collect(Collectors.toSet());
        return makers.keySet().stream()
                .flatMap(name -> workspace(name).actionsFromAfar().stream()
                        .filter(action -> !here.contains(action.name()))
                        .map(action -> action.via(name, () -> show(name))))
                .toList();
    }

    @Override
    public void close() {
        made.values().forEach(Workspace::close);
        session.close();
    }
}
