package org.auscult.ui.shell;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;

/** The room that windows have on the user's screens. */
public final class Screens {
    private Screens() {}

    /** The usable part of the screen that holds this area, or of the primary screen if none does. */
    public static Rectangle2D around(double x, double y, double width, double height) {
        return Screen.getScreensForRectangle(x, y, width, height).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }
}
