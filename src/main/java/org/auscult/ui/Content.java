package org.auscult.ui;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.auscult.ui.shell.Action;

/** What fills the window: the welcome screen, Learn by itself, or an open study. */
interface Content {
    Node node();

    String title();

    default Node besideMenus() {
        return new Region();
    }

    default List<Action> actions() {
        return List.of();
    }

    /** What the command palette offers besides {@link #actions}. */
    default List<Action> actionsElsewhere() {
        return List.of();
    }

    /** It is on the screen now. */
    default void start() {}

    default void close() {}
}
