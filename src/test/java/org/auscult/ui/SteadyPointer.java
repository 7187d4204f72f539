package org.auscult.ui;

import java.lang.reflect.Field;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.auscult.testing.Fx;

/** Takes the clock out of the headless mouse, so that a test means the same on a slow machine as on a fast one. */
public final class SteadyPointer {
    private static boolean installed;

    private SteadyPointer() {}

    /** No tooltip comes up to take a click or an Escape, and two clicks are never one double click. For the JavaFX thread. */
    public static void install() {
        if (!installed) {
            installed = true;
            setDoubleClickMillis(0);
            Window.getWindows().subscribe(() -> Window.getWindows().forEach(window -> {
                if (window.getProperties().put(SteadyPointer.class, true) == null) {
                    window.addEventFilter(MouseEvent.MOUSE_MOVED, SteadyPointer::keepFromTooltips);
                }
            }));
        }
    }

    /** Clicks at one place count together meanwhile, however far apart in time. */
    public static void asOneGesture(Runnable clicks) {
        Fx.doFx(() -> setDoubleClickMillis(Integer.MAX_VALUE));
        try {
            clicks.run();
        } finally {
            Fx.doFx(() -> setDoubleClickMillis(0));
        }
    }

    private static void keepFromTooltips(MouseEvent event) {
        if (event.getTarget() instanceof Node target
                && Stream.iterate(target, Objects::nonNull, Node::getParent)
                        .anyMatch(node -> node instanceof Control control && control.getTooltip() != null)) {
            event.consume();
        }
    }

    private static void setDoubleClickMillis(long millis) {
        try {
            Field field = Class.forName("com.sun.glass.ui.monocle.MonocleView").getDeclaredField("multiClickTime");
            field.setAccessible(true);
            field.setLong(null, millis);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }
}
