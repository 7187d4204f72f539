package org.auscult.ui;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.auscult.exchange.pack.PackFile;
import org.auscult.exchange.pack.WorkPack;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.study.DamagedStudy;
import org.auscult.study.Study;
import org.auscult.ui.compare.PackActions;
import org.auscult.ui.compare.TableDialog;
import org.auscult.ui.learn.LearnWorkspace;
import org.auscult.ui.safety.Safekeeping;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.KeyRouter;
import org.auscult.ui.shell.Session;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;
import org.auscult.ui.shell.Theme;
import org.auscult.workflow.ChooseRater;
import org.auscult.workflow.UserSettings;
import org.auscult.workflow.learning.Exams;
import org.auscult.workflow.raters.Unpack;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2MZ;

/** The window: the welcome screen or one open study, under the menus and over the status line. */
public final class MainWindow {

    private record Opened(Study study, Rater rater) {}

    private final Stage stage;
    private final Shell shell;
    private final Tasks tasks;
    private final BorderPane root = new BorderPane();
    private final Menus menus = new Menus(this::actions);
    private final StatusLine status;
    private final StudyChoices choices;
    private final Safekeeping safekeeping;
    private final List<Action> ownActions;
    private final BooleanProperty hasStudy = new SimpleBooleanProperty();
    private final Action learn = Action.of(Action.Group.FILE, "Learn lung sounds", this::showLearn)
            .icon(Material2MZ.SCHOOL)
            .startingSection();
    private @Nullable StudyScreen screen;

    /** Learn by itself, while no study is open. */
    private @Nullable LearnWorkspace learning;

    public MainWindow(Stage stage, UserSettings settings) {
        this.stage = stage;
        this.shell = new Shell(stage, settings);
        this.tasks = new Tasks(this::failed);
        this.safekeeping = new Safekeeping(shell.dialogs(), tasks, this::reopenAfter);
        this.status = new StatusLine(shell);
        this.choices = new StudyChoices(shell, this::load, this::open);
        shell.onActionsChanged(menus::refresh);
        this.ownActions = List.of(
                learn,
                new TableDialog(shell, tasks).action(),
                Action.of(Action.Group.FILE, "Close study", this::showWelcome)
                        .enabledWhen(hasStudy)
                        .startingSection(),
                Action.of(Action.Group.FILE, "Quit", stage::close).keys("Shortcut+Q"),
                Action.toggle(Action.Group.VIEW, "Dark theme", shell.theme().dark())
                        .keys("Shortcut+Shift+D")
                        .startingSection(),
                Action.of(Action.Group.HELP, "Find a command…", this::findCommand)
                        .keys("Shortcut+K"),
                Action.of(Action.Group.HELP, "Keyboard shortcuts", () -> shell.dialogs()
                                .show("Keyboard shortcuts", new ShortcutSheet(actions())))
                        .keys("F1"));
        root.setBottom(status);
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Theme.stylesheet());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, new KeyRouter(this::actions, step -> activeTasks()
                .inTurn(step)));
        acceptDrops(scene);
        stage.setScene(scene);
        stage.setTitle("Auscult");
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            closeStudy();
            tasks.close();
        });
        WindowPlace.keep(stage, settings);
    }

    /** Shows the window with what was named, else with the study that was open last, else with the welcome screen. */
    public void start(@Nullable Path studyOrAudio) {
        showWelcome();
        stage.show();
        Optional.ofNullable(studyOrAudio)
                .or(() -> shell.settings().recentStudies().stream().findFirst())
                .ifPresent(path -> open(List.of(path)));
    }

    /** Opens a study, or adds files to the open one. With none open, one is made for them. */
    public void open(List<Path> paths) {
        if (paths.size() == 1
                && (Study.isStudy(paths.get(0)) || paths.get(0).toString().endsWith(Study.SUFFIX))) {
            load(() -> Study.open(paths.get(0)));
        } else if (!paths.isEmpty() && paths.stream().allMatch(PackFile::hasPackName)) {
            tasks.quietly(() -> paths.stream().allMatch(Exams::isLearningPack), forLearn -> {
                if (forLearn) {
                    showLearn().take(paths);
                } else {
                    openPacks(paths);
                }
            });
        } else if (learning != null) {
            learning.take(paths);
        } else if (screen != null) {
            screen.session().drop(paths);
        } else {
            load(() -> Study.openOrCreate(choices.studyFor(paths)), session -> session.drop(paths));
        }
    }

    /** A rater's assignment becomes a study of their own; work that has come back is merged into the open one. */
    private void openPacks(List<Path> packs) {
        tasks.quietly(() -> packs.size() == 1 && !PackFile.kindOf(packs.get(0)).equals(WorkPack.KIND), assignment -> {
            if (screen != null && !assignment) {
                new PackActions(screen.session()).merge(packs);
            } else {
                tasks.start(
                        "Opening the pack",
                        progress -> Unpack.into(
                                packs.get(0), shell.settings().folders().studies(), progress),
                        folder -> load(() -> Study.open(folder)));
            }
        });
    }

    private void load(Supplier<Study> opening) {
        load(opening, session -> {});
    }

    private void load(Supplier<Study> opening, Consumer<Session> then) {
        tasks.start(
                "Opening the study",
                progress -> {
                    Study study = opening.get();
                    shell.settings().rememberStudy(study.folder());
                    return new Opened(study, ChooseRater.onOpening(study, shell.settings()));
                },
                opened -> {
                    closeStudy();
                    Session session = new Session(opened.study(), opened.rater(), shell);
                    screen = new StudyScreen(session, menus::refresh);
                    show(
                            screen.node(),
                            screen.topBar(),
                            opened.study().name() + (opened.study().isReadOnly() ? " (read-only)" : "") + " – Auscult");
                    screen.start();
                    safekeeping.opened(session);
                    then.accept(session);
                });
    }

    private void reopenAfter(Path study, String title, Function<Progress, String> work) {
        showWelcome();
        tasks.start(
                title,
                progress -> {
                    try {
                        return work.apply(progress);
                    } catch (Problem problem) {
                        return "That did not work. " + problem.getMessage();
                    }
                },
                outcome -> {
                    shell.dialogs().inform(title, outcome);
                    load(() -> Study.open(study));
                });
    }

    private void failed(Throwable failure) {
        if (failure instanceof DamagedStudy damage) {
            safekeeping.offerBackups(damage);
        } else {
            shell.dialogs().failure(failure);
        }
    }

    private void findCommand() {
        List<Action> offered = new ArrayList<>(actions());
        if (screen != null) {
            offered.addAll(screen.actionsElsewhere());
        }
        CommandPalette.show(shell.dialogs(), "Find a command", offered);
    }

    private void showWelcome() {
        closeStudy();
        show(new Welcome(choices, learn), new Region(), "Auscult");
    }

    private LearnWorkspace showLearn() {
        if (learning != null) {
            return learning;
        }
        closeStudy();
        LearnWorkspace opened = new LearnWorkspace(shell, tasks, null);
        learning = opened;
        ButtonBase back =
                Action.of(Action.Group.FILE, "Leave Learn", this::showWelcome).button();
        back.getStyleClass().add(Styles.FLAT);
        HBox beside = new HBox(back);
        beside.setAlignment(Pos.CENTER_RIGHT);
        show(opened.node(), beside, "Learn – Auscult");
        opened.shown();
        return opened;
    }

    private void show(Node content, Node besideMenus, String title) {
        HBox.setHgrow(besideMenus, Priority.ALWAYS);
        HBox top = new HBox(menus, besideMenus);
        top.getStyleClass().add("top-bar");
        root.setTop(top);
        root.setCenter(content);
        stage.setTitle(title);
        hasStudy.set(screen != null);
        status.watch(List.of(tasks, activeTasks()));
        shell.say("");
        menus.refresh();
    }

    private void closeStudy() {
        if (learning != null) {
            learning.close();
            learning = null;
        }
        if (screen != null) {
            safekeeping.closed();
            screen.close();
            screen = null;
        }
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
        return screen == null ? tasks : screen.session().tasks();
    }

    /** All that the user can do now. */
    public List<Action> actions() {
        return Stream.of(
                        choices.actions(),
                        screen == null ? List.<Action>of() : screen.actions(),
                        learning == null ? List.<Action>of() : learning.actions(),
                        safekeeping.actions(),
                        ownActions)
                .flatMap(List::stream)
                .toList();
    }

    public Shell shell() {
        return shell;
    }

    public Optional<Session> session() {
        return Optional.ofNullable(screen).map(StudyScreen::session);
    }

    /** Whether no work that the window started is still going on. */
    public boolean isIdle() {
        return tasks.isIdle() && activeTasks().isIdle();
    }
}
