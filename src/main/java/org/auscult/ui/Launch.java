package org.auscult.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.FileHandler;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.auscult.model.Problem;
import org.auscult.workflow.UserFolders;
import org.auscult.workflow.UserSettings;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and the main window. */
public final class Launch {
    private static final int LOG_BYTES = 1 << 20;
    private static final int LOG_FILES = 3;

    private Launch() {}

    /** Returns once the window is closed. */
    public static void open(@Nullable Path studyOrAudio) {
        UserSettings settings = new UserSettings(UserFolders.ofThisSystem());
        logTo(settings.folders().logs());
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    show(settings, studyOrAudio, closed);
                } catch (RuntimeException | Error failure) {
                    closed.completeExceptionally(failure);
                }
            });
        } catch (RuntimeException failure) {
            throw new Problem(
                    "The window cannot be opened (" + failure.getMessage()
                            + "). It needs a display and, on Linux, GTK 3. The commands in 'auscult --help' need neither.",
                    failure);
        }
        closed.join();
    }

    private static void show(UserSettings settings, @Nullable Path studyOrAudio, CompletableFuture<Boolean> closed) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, settings);
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> window.shell().dialogs().failure(failure));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
        window.start(studyOrAudio);
    }

    private static void logTo(Path folder) {
        try {
            Files.createDirectories(folder);
            FileHandler file = new FileHandler(
                    folder.toString().replace("%", "%%") + "/auscult-%u-%g.log", LOG_BYTES, LOG_FILES, true);
            file.setFormatter(new SimpleFormatter());
            LogManager.getLogManager().reset();
            Logger.getLogger("").addHandler(file);
        } catch (IOException failure) {
            Logger.getLogger("")
                    .warning("logging to the terminal: "
                            + Problem.in(folder, failure).getMessage());
        }
    }
}
