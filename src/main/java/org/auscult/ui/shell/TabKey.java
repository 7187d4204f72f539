package org.auscult.ui.shell;

import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Makes Tab lead out of text areas, and to whatever must be scrolled to be read. Its order is that in which nodes were
 * added, which for a border pane is that of the calls that set them. */
public final class TabKey {
    private TabKey() {}

    public static void serve(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                offerScrolling(scene.getRoot());
                if (event.getTarget() instanceof TextArea area) {
                    // A text area takes Tab as a letter, and lets go only of Ctrl+Tab.
                    event.consume();
                    Event.fireEvent(
                            area,
                            new KeyEvent(
                                    KeyEvent.KEY_PRESSED,
                                    "",
                                    "",
                                    KeyCode.TAB,
                                    event.isShiftDown(),
                                    true,
                                    false,
                                    false));
                }
            }
        });
    }

    private static void offerScrolling(Node node) {
        if (node instanceof ScrollPane scroll
                && scroll.getContent() != null
                && !(scroll.getParent() instanceof TextArea)) {
            scroll.setFocusTraversable(scroll.getContent().getLayoutBounds().getHeight()
                    > scroll.getViewportBounds().getHeight() + 1);
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(TabKey::offerScrolling);
        }
    }
}
