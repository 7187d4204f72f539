package org.auscult.ui.shell;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * Keeps a new dialog at its own size, over its owner. On a busy X11 desktop, GTK's default of 200 by 200 at the screen's
 * corner can arrive after the dialog's own bounds and replace them.
 */
final class DialogPlace {
    private static final Duration LATE = Duration.millis(400);

    private DialogPlace() {}

    static void settle(Stage dialog, Window owner) {
        Rectangle2D screen = Screens.around(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight());
        Parent root = dialog.getScene().getRoot();
        double width = Math.min(screen.getWidth(), root.prefWidth(-1));
        dialog.setMinWidth(width);
        // The dialog's own title bar is not known yet. Without room for it the buttons are cut off.
        double titleBar = Math.max(0, owner.getHeight() - owner.getScene().getHeight());
        dialog.setMinHeight(Math.min(screen.getHeight(), root.prefHeight(width) + titleBar));

        PauseTransition late = new PauseTransition(LATE);
        late.setOnFinished(event -> {
            if (dialog.isShowing() && dialog.getX() <= 0 && dialog.getY() <= 0) {
                dialog.setX(Math.max(screen.getMinX(), owner.getX() + (owner.getWidth() - dialog.getWidth()) / 2));
                dialog.setY(Math.max(screen.getMinY(), owner.getY() + (owner.getHeight() - dialog.getHeight()) / 2));
            }
        });
        late.play();
    }
}
