package org.auscult.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.FocusRing;
import org.auscult.ui.shell.KeyRouter;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.StuckLayouts;
import org.auscult.ui.shell.StuckRepaints;
import org.auscult.ui.shell.TabKey;
import org.auscult.ui.shell.Tasks;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.shell.WindowBounds;
import org.auscult.workflow.preferences.UserSettings;
import org.jspecify.annotations.Nullable;

/** The window's frame: menus, keys and the status line around its {@link Content}. */
public final class MainWindow {
    private final Stage stage;
    private final Shell shell;
    private final Navigation navigation;
    private final BorderPane root = new BorderPane();
    private final HBox top = new HBox();
    private final BorderPane centre = new BorderPane();
    private final Menus menus;
    private final StatusLine status;
    private final List<Action> ownActions;

    /** @param chance gives the generator for each draw of exercises */
    public MainWindow(Stage stage, UserSettings settings, Supplier<Random> chance) {
        this.stage = stage;
        // The theme comes before the first control, which would otherwise have JavaFX read its own.
        shell = new Shell(stage, settings, chance);
        menus = new Menus(this::actions);
        status = new StatusLine(shell);
        navigation = new Navigation(shell, this::display);
        shell.onActionsChanged(menus::refresh);
        ownActions = List.of(
                Action.of(Action.Group.FILE, "Quit", stage::close).keys("Shortcut+Q"),
                Action.toggle(Action.Group.VIEW, "Dark theme", shell.theme().dark())
                        .keys("Shortcut+Shift+D")
                        .startingSection(),
                Action.of(Action.Group.HELP, "Find a command…", this::findCommand)
                        .keys("Shortcut+K"),
                Action.of(Action.Group.HELP, "Keyboard shortcuts", () -> shell.dialogs()
                                .show("Keyboard shortcuts", new ShortcutSheet(actions())))
                        .keys("F1"));
        top.getStyleClass().add("top-bar");
        root.setTop(top);
        root.setCenter(centre);
        root.setBottom(status);
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Theme.stylesheet());
        scene.addEventFilter(
                KeyEvent.ANY, new KeyRouter(this::actions, step -> activeTasks().inTurn(step)));
        TabKey.serve(scene);
        StuckLayouts.finishIn(scene);
        StuckRepaints.clearIn(scene);
        FocusRing.showIn(root);
        acceptDrops(scene);
        stage.setScene(scene);
        stage.setTitle("Auscult");
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> navigation.close());
        WindowBounds.remember(stage, settings);
    }

    /** Shows the window with what was named, else with the study that was open last, else with the welcome screen. */
    public void start(@Nullable Path studyOrAudio) {
        startWith(Stream.ofNullable(studyOrAudio).toList());
    }

    void startWith(List<Path> named) {
        navigation.showWelcome();
        // First, so that the study is read while the window comes up.
        List<Path> paths = named.isEmpty()
                ? shell.settings().recentStudies().stream().limit(1).toList()
                : named;
        if (!paths.isEmpty()) {
            open(paths);
        }
        stage.show();
    }

    /** Does what dropping these on the window does. */
    public void open(List<Path> paths) {
        navigation.open(paths);
    }

    private void findCommand() {
        List<Action> offered = new ArrayList<>(actions());
        navigation.content().ifPresent(content -> offered.addAll(content.actionsElsewhere()));
        CommandPalette.show(shell.dialogs(), "Find a command", offered);
    }

    private void display(Content content) {
        Node besideMenus = content.besideMenus();
        HBox.setHgrow(besideMenus, Priority.ALWAYS);
        top.getChildren().setAll(menus, besideMenus);
        centre.setCenter(content.node());
        stage.setTitle(content.title());
        status.watch(List.of(navigation.tasks(), activeTasks()));
        shell.say("");
        menus.refresh();
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!paths.isEmpty());
            if (!paths.isEmpty()) {
                Platform.runLater(() -> open(paths));
            }
        });
    }

    private Tasks activeTasks() {
        return session().map(Session::tasks).orElse(navigation.tasks());
    }

    /** All that the user can do now. */
    public List<Action> actions() {
        return Stream.concat(navigation.actions().stream(), ownActions.stream()).toList();
    }

    public Shell shell() {
        return shell;
    }

    public Optional<Session> session() {
        return navigation.session();
    }

    /** Whether no work that the window started is still going on. */
    public boolean isIdle() {
        return navigation.tasks().isIdle() && activeTasks().isIdle();
    }
}
