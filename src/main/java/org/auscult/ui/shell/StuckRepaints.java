package org.auscult.ui.shell;

import com.sun.javafx.scene.NodeHelper;
import com.sun.javafx.scene.SceneHelper;
import com.sun.javafx.sg.prism.NGGroup;
import com.sun.javafx.sg.prism.NGNode;
import com.sun.javafx.tk.TKScene;
import javafx.scene.Scene;

/**
 * Keeps JavaFX from losing changes on their way to the screen. Where a change has nothing to repaint, such as one that
 * is covered, the renderer leaves its ancestors marked as waiting under one that is not (JDK-8322619). Later changes
 * beside it stop there, so a table or a drawing keeps showing what it held before.
 *
 * <p>JavaFX 23 mends this, but needs Java 21. Until then there is no public way but to repaint the whole window for
 * every frame, so this class, and no other, uses JavaFX's internals.
 */
public final class StuckRepaints {
    private StuckRepaints() {}

    /** It acts after the last frame is rendered and before the next one's changes are handed over. */
    public static void clearIn(Scene scene) {
        scene.addPostLayoutPulseListener(() -> {
            TKScene renderer = SceneHelper.getPeer(scene);
            if (renderer != null) {
                renderer.waitForRenderingToComplete();
                renderer.waitForSynchronization();
                try {
                    clearUnder(NodeHelper.getPeer(scene.getRoot()));
                } finally {
                    renderer.releaseSynchronization(false);
                }
            }
        });
    }

    private static void clearUnder(NGNode node) {
        if (node instanceof NGGroup group && group.isVisible()) {
            for (NGNode child : group.getChildren()) {
                if (group.isClean() && !child.isClean()) {
                    child.clearDirtyTree();
                }
                clearUnder(child);
            }
        }
    }
}
