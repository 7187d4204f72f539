package org.auscult.ui;

import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.auscult.ui.shell.Screens;
import org.auscult.workflow.UserSettings;

/** Brings the window back at the size and place where it was closed. */
final class WindowPlace {
    private static final double FIRST_WIDTH = 1440;
    private static final double FIRST_HEIGHT = 900;
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;

    /** GTK's default of 200 by 200, with room for a title bar. */
    private static final double COLLAPSED = 240;

    private WindowPlace() {}

    static void keep(Stage stage, UserSettings settings) {
        double x = settings.number("window.x", 0);
        double y = settings.number("window.y", 0);
        // The screen that it was on may be gone.
        Rectangle2D screen = Screens.around(x, y, LEAST_WIDTH, LEAST_HEIGHT);
        // No least size is set: GTK shrinks a window to it on opening.
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", FIRST_WIDTH)));
        double height =
                Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, settings.number("window.height", FIRST_HEIGHT)));
        stage.setWidth(width);
        stage.setHeight(height);
        // On a busy X11 desktop GTK's default size can arrive after ours and replace it.
        InvalidationListener recover = changed -> Platform.runLater(() -> {
            if (stage.getWidth() <= COLLAPSED && stage.getHeight() <= COLLAPSED && !stage.isIconified()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        });
        stage.widthProperty().addListener(recover);
        stage.heightProperty().addListener(recover);
        stage.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - stage.getHeight())));
        stage.setMaximized(
                settings.get("window.maximised").map("true"::equals).orElse(screen.getWidth() <= FIRST_WIDTH));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settings.set("window.maximised", String.valueOf(stage.isMaximized()));
            if (!stage.isMaximized()) {
                settings.set("window.x", String.valueOf(stage.getX()));
                settings.set("window.y", String.valueOf(stage.getY()));
                settings.set("window.width", String.valueOf(stage.getWidth()));
                settings.set("window.height", String.valueOf(stage.getHeight()));
            }
        });
    }
}
