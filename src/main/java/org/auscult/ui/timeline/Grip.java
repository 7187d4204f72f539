package org.auscult.ui.timeline;

import javafx.scene.Cursor;
import org.auscult.render.timeline.Mark;
import org.jspecify.annotations.Nullable;

/** Something on the timeline that the mouse can take hold of, and what a click or a drag does to it. */
interface Grip {

    Cursor cursor();

    /** The mark that it is part of. */
    default @Nullable Mark mark() {
        return null;
    }

    /** Whether dragging it past the side of the view scrolls the view. */
    default boolean scrolls() {
        return true;
    }

    void click(Pointer at);

    void drag(Pointer from, Pointer to);

    default void drop() {}
}
