package org.auscult.ui.shell;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.auscult.workflow.preferences.UserSettings;

/** Where windows appear: the main one where it was closed, and a dialog over its owner. */
public final class WindowBounds {
    private static final double FIRST_WIDTH = 1440;
    private static final double FIRST_HEIGHT = 900;
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;
    /** GTK's default of 200 by 200, with room for a title bar. */
    private static final double COLLAPSED = 240;
    /** A window manager that insists on its own place gets its way. */
    private static final int MOST_CORRECTIONS = 5;

    private WindowBounds() {}

    /** Brings the window back at the size and place where it was closed. */
    public static void remember(Stage stage, UserSettings settings) {
        double x = settings.number("window.x", 0);
        double y = settings.number("window.y", 0);
        // The screen that it was on may be gone.
        Rectangle2D screen = screenAround(x, y, LEAST_WIDTH, LEAST_HEIGHT);
        // No least size is set: GTK shrinks a window to it on opening.
        Rectangle2D bounds = within(
                screen,
                x,
                y,
                Math.max(LEAST_WIDTH, settings.number("window.width", FIRST_WIDTH)),
                Math.max(LEAST_HEIGHT, settings.number("window.height", FIRST_HEIGHT)));
        put(stage, bounds);
        undoGtkDefault(stage, bounds, () -> stage.getWidth() <= COLLAPSED && stage.getHeight() <= COLLAPSED);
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

    /** Keeps a dialog that has just been shown at its own size, over its owner. */
    static void over(Window owner, Stage dialog) {
        Parent root = dialog.getScene().getRoot();
        Rectangle2D screen = screenAround(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight());
        double width = Math.min(screen.getWidth(), root.prefWidth(-1));
        // The dialog's own title bar is not known yet. Without room for it the buttons are cut off.
        double height = root.prefHeight(width)
                + Math.max(0, owner.getHeight() - owner.getScene().getHeight());
        Rectangle2D bounds = within(
                screen,
                owner.getX() + (owner.getWidth() - width) / 2,
                owner.getY() + (owner.getHeight() - height) / 2,
                width,
                height);
        dialog.setMinWidth(bounds.getWidth());
        dialog.setMinHeight(bounds.getHeight());
        // Its least size keeps it from collapsing, so the corner is the only sign.
        undoGtkDefault(dialog, bounds, () -> dialog.getX() <= 0 && dialog.getY() <= 0);
    }

    /** Makes a dialog taller if its content has outgrown it. JavaFX's sizeToScene would also narrow the content. */
    static void makeRoom(Scene scene) {
        Stage dialog = (Stage) scene.getWindow();
        double lacking = scene.getRoot().prefHeight(scene.getWidth()) - scene.getHeight();
        if (lacking > 0) {
            Rectangle2D bounds = within(
                    screenAround(dialog.getX(), dialog.getY(), dialog.getWidth(), dialog.getHeight()),
                    dialog.getX(),
                    dialog.getY(),
                    dialog.getWidth(),
                    dialog.getHeight() + lacking);
            // GTK may pass over a new height, but not a new least height.
            dialog.setMinHeight(bounds.getHeight());
            put(dialog, bounds);
        }
    }

    /** On a busy X11 desktop GTK's default, 200 by 200 at the screen's corner, can arrive after our bounds and replace them. */
    private static void undoGtkDefault(Stage stage, Rectangle2D bounds, BooleanSupplier arrived) {
        AtomicInteger corrections = new AtomicInteger();
        Runnable check = () -> Platform.runLater(() -> {
            if (arrived.getAsBoolean()
                    && stage.isShowing()
                    && !stage.isIconified()
                    && corrections.getAndIncrement() < MOST_CORRECTIONS) {
                put(stage, bounds);
            }
        });
        Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(edge -> edge.subscribe((before, now) -> check.run()));
        check.run();
    }

    private static void put(Stage stage, Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    private static Rectangle2D within(Rectangle2D screen, double x, double y, double width, double height) {
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height)),
                Math.min(screen.getWidth(), width),
                Math.min(screen.getHeight(), height));
    }

    /** The usable part of the screen that holds this area, or of the primary screen if none does. */
    private static Rectangle2D screenAround(double x, double y, double width, double height) {
        return Screen.getScreensForRectangle(x, y, width, height).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }
}
