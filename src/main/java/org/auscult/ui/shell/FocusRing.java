package org.auscult.ui.shell;

import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Outlines whatever the keyboard has led to. The theme shows the focus of only a few kinds of control. */
public final class FocusRing extends Region {
    private static final double MARGIN = 2;

    private final Pane root;
    /** JavaFX forgets that the keyboard is in use when an arrow leads from one radio button to the next. */
    private boolean afterArrow;

    private FocusRing(Pane root) {
        this.root = root;
        getStyleClass().add("focus-ring");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        setViewOrder(-1);
    }

    /** @param root holds all of its scene's controls */
    public static void showIn(Pane root) {
        FocusRing ring = new FocusRing(root);
        root.getChildren().add(ring);
        Scene scene = root.getScene();
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED, event -> ring.afterArrow = event.getCode().isArrowKey());
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> ring.afterArrow = false);
        scene.focusOwnerProperty().subscribe(owner -> ring.follow());
        scene.focusOwnerProperty().flatMap(Node::focusVisibleProperty).subscribe(visible -> ring.follow());
        scene.focusOwnerProperty().flatMap(Node::localToSceneTransformProperty).subscribe(place -> ring.follow());
        scene.addPostLayoutPulseListener(ring::follow);
    }

    private void follow() {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        boolean wanted = owner != null
                && owner.getScene() == getScene()
                && (owner.isFocusVisible() || owner.isFocused() && afterArrow && owner instanceof RadioButton);
        setVisible(wanted);
        if (owner != null && wanted) {
            surround(owner);
        }
    }

    private void surround(Node owner) {
        Bounds own = inRoot(owner instanceof TabPane tabs ? frontTab(tabs) : owner);
        double left = own.getMinX() - MARGIN;
        double top = own.getMinY() - MARGIN;
        double right = own.getMaxX() + MARGIN;
        double bottom = own.getMaxY() + MARGIN;
        for (Node around = owner.getParent(); around != null; around = around.getParent()) {
            if (around == root || around instanceof Region && around.getClip() != null) {
                Bounds shown = inRoot(around);
                left = Math.max(left, shown.getMinX());
                top = Math.max(top, shown.getMinY());
                right = Math.min(right, shown.getMaxX());
                bottom = Math.min(bottom, shown.getMaxY());
            }
        }
        setVisible(right > left && bottom > top);
        resizeRelocate(left, top, right - left, bottom - top);
    }

    private static Node frontTab(TabPane tabs) {
        return tabs.getChildrenUnmodifiable().stream()
                .filter(part -> part.getStyleClass().contains("tab-header-area"))
                .flatMap(header -> header.lookupAll(".tab").stream())
                .filter(tab -> tab.getPseudoClassStates().contains(PseudoClass.getPseudoClass("selected")))
                .findFirst()
                .orElse(tabs);
    }

    private Bounds inRoot(Node node) {
        return root.sceneToLocal(node.localToScene(node.getLayoutBounds()));
    }
}
