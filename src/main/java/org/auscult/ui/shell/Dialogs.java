package org.auscult.ui.shell;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.auscult.workflow.preferences.UserSettings;
import org.jspecify.annotations.Nullable;

/** The window's questions and messages. None of them blocks: the answer goes to a callback. */
public final class Dialogs {
    private static final int FAILURES_SHOWN = 10;
    private static final Logger LOG = Logger.getLogger(Dialogs.class.getName());
    private static final String LAST_FOLDER = "last-folder";
    private static final double TEXT_WIDTH = 520;

    private final Window owner;
    private final InputGuard guard;
    private final UserSettings settings;
    private @Nullable Dialog<ButtonType> faultShown;

    Dialogs(Window owner, UserSettings settings) {
        this.owner = owner;
        this.guard = new InputGuard(owner);
        this.settings = settings;
    }

    /** A {@link Problem} in its own words; anything else as a fault of the program. */
    public void failure(Throwable failure) {
        if (failure instanceof Problem) {
            inform("That did not work", String.valueOf(failure.getMessage()));
            return;
        }
        LOG.log(Level.SEVERE, "unexpected failure", failure);
        // A fault in drawing comes again with every frame.
        if (faultShown == null || !faultShown.isShowing()) {
            faultShown = show(
                    "Something went wrong",
                    paragraph((failure instanceof OutOfMemoryError
                                    ? "Auscult ran out of memory."
                                    : "Auscult could not finish that.")
                            + " Every edit made before it is safe.\n\nIf it happens again, restart Auscult and send the log"
                            + " with your report. It holds no patient details, and is in "
                            + settings.folders().logs()));
        }
    }

    /**
     * Names the first few recordings that a batch had to leave out, if there are any.
     *
     * @param done completes "could not be ..."
     */
    public void leftOut(String done, Collection<Problem> failures) {
        if (!failures.isEmpty()) {
            inform(
                    Wording.count(failures.size(), "recording") + " could not be " + done,
                    failures.stream()
                            .limit(FAILURES_SHOWN)
                            .map(Problem::getMessage)
                            .collect(Collectors.joining("\n")));
        }
    }

    public void inform(String title, String text) {
        show(title, paragraph(text));
    }

    /** Shows something to look at, with a Close button. */
    public Dialog<ButtonType> show(String title, Node content) {
        Dialog<ButtonType> dialog = dialog(title, content, ButtonType.CLOSE);
        dialog.show();
        return dialog;
    }

    /**
     * Shows a form. If confirming it throws a {@link Problem}, the form stays open and shows the message.
     *
     * @param verb what its button says, such as {@code Save}
     */
    public Dialog<ButtonType> form(String title, Node content, String verb, Runnable confirm) {
        return form(title, content, verb, confirm, "");
    }

    /** @param refusal why the form is back, after work that it started was refused; empty at first */
    public Dialog<ButtonType> form(String title, Node content, String verb, Runnable confirm, String refusal) {
        Label complaint = paragraph(refusal);
        complaint.getStyleClass().add(Styles.DANGER);
        complaint.managedProperty().bind(complaint.textProperty().isNotEmpty());
        ButtonType confirmation = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        VBox.setVgrow(content, Priority.ALWAYS);
        Dialog<ButtonType> dialog = dialog(title, new VBox(10, content, complaint), confirmation, ButtonType.CANCEL);
        Button confirming = (Button) dialog.getDialogPane().lookupButton(confirmation);
        // Left to JavaFX, Enter would take back the tick, or make again the choice, that was just made.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && (event.getTarget() instanceof CheckBox || event.getTarget() instanceof ToggleButton)) {
                event.consume();
                confirming.fire();
            }
        });
        confirming.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                confirm.run();
            } catch (Problem problem) {
                complaint.setText(problem.getMessage());
                WindowBounds.makeRoom(dialog.getDialogPane().getScene());
                event.consume();
            }
        });
        dialog.show();
        return dialog;
    }

    public void ask(String title, String question, String initial, String verb, Consumer<String> answer) {
        TextField field = new TextField(initial);
        field.setAccessibleText(question);
        form(
                title,
                new VBox(8, paragraph(question), field),
                verb,
                () -> answer.accept(field.getText().strip()));
        field.requestFocus();
    }

    private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet());
        // A dialog takes its content's preferred width, and only a parent holds a paragraph to its maximum.
        dialog.getDialogPane().setContent(content instanceof Label ? new VBox(content) : content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> WindowBounds.over(owner, stage));
        // Lists and tables keep Escape to themselves, to end an edit that none of ours allows.
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && (event.getTarget() instanceof ListView || event.getTarget() instanceof TableView)) {
                event.consume();
                dialog.close();
            }
        });
        guard.add(stage);
        TabKey.serve(stage.getScene());
        StuckLayouts.finishIn(stage.getScene());
        StuckRepaints.clearIn(stage.getScene());
        FocusRing.showIn(dialog.getDialogPane());
        return dialog;
    }

    /** Text that wraps at a readable width. */
    public static Label paragraph(String text, String... styles) {
        Label label = Parts.text(text, styles);
        label.setMaxWidth(TEXT_WIDTH);
        return label;
    }

    /** @param endings of the files to list at first, such as {@code .csv}; none for all */
    public List<Path> chooseFiles(String title, String... endings) {
        List<File> files =
                fromSystem(fileChooser(title, endings)::showOpenMultipleDialog).orElse(List.of());
        return files.stream().map(this::remembered).toList();
    }

    public Optional<Path> chooseFile(String title, String... endings) {
        return fromSystem(fileChooser(title, endings)::showOpenDialog).map(this::remembered);
    }

    /**
     * The file has the ending of one of the types.
     *
     * @param types first that of the suggested name; none for that one alone
     */
    public Optional<Path> chooseNewFile(String title, String suggestedName, SavedKind... types) {
        List<SavedKind> kinds = types.length > 0 ? List.of(types) : SavedKind.of(suggestedName);
        FileChooser chooser = fileChooser(title);
        chooser.setInitialFileName(suggestedName);
        List<FileChooser.ExtensionFilter> filters = chooser.getExtensionFilters();
        kinds.forEach(kind -> filters.add(new FileChooser.ExtensionFilter(kind.title(), "*" + kind.ending())));
        return fromSystem(chooser::showSaveDialog)
                .map(this::remembered)
                .map(file -> kinds.isEmpty()
                        ? file
                        : kinds.get(Math.max(0, filters.indexOf(chooser.getSelectedExtensionFilter())))
                                .complete(file, kinds));
    }

    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return fromSystem(chooser::showDialog).map(this::remembered);
    }

    /** JavaFX fixes the owner's size meanwhile, at which some window managers take it out of its maximised state. */
    private <T> Optional<T> fromSystem(Function<Window, @Nullable T> chooser) {
        boolean maximised = owner instanceof Stage stage && stage.isMaximized();
        Optional<T> chosen = Optional.ofNullable(chooser.apply(owner));
        if (maximised && owner instanceof Stage stage) {
            // The stage may not have heard of the change, and its size is not free again before the next pulse.
            stage.setMaximized(false);
            Platform.runLater(() -> stage.setMaximized(true));
        }
        return chosen;
    }

    private FileChooser fileChooser(String title, String... endings) {
        FileChooser chooser = new FileChooser();
        if (endings.length > 0) {
            chooser.getExtensionFilters()
                    .addAll(
                            new FileChooser.ExtensionFilter(
                                    String.join(", ", endings) + " files",
                                    Stream.of(endings)
                                            .map(ending -> "*" + ending)
                                            .toList()),
                            new FileChooser.ExtensionFilter("All files", "*"));
        }
        chooser.setTitle(title);
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    /** Given none, GTK opens on its list of recent files, where a typed folder cannot be confirmed. */
    private Optional<File> lastFolder() {
        return Stream.concat(settings.get(LAST_FOLDER).stream(), Stream.of(System.getProperty("user.home")))
                .map(File::new)
                .filter(File::isDirectory)
                .findFirst();
    }

    private Path remembered(File file) {
        settings.set(LAST_FOLDER, Objects.requireNonNullElse(file.getParent(), file.getPath()));
        return file.toPath();
    }
}
