package org.auscult.ui.shell;

import java.util.List;
import javafx.scene.Node;
import org.auscult.study.Edit;

/** One of the window's main screens. It lives as long as its study is open. */
public interface Workspace {
    Node node();

    /** What menus and keys offer while it is shown. */
    List<Action> actions();

    /** What the command palette offers of it from anywhere: nothing that acts on a sound or mark the user cannot see. */
    default List<Action> actionsFromAfar() {
        return actions().stream()
                .filter(action -> action.group() == Action.Group.FILE
                        || action.group() == Action.Group.TOOLS
                        || action.group() == Action.Group.REPORT)
                .toList();
    }

    default void shown() {}

    default void hidden() {}

    /** An edit was undone or redone while this workspace was shown. */
    default void reverted(Edit edit) {}

    default void close() {}
}
