package org.auscult.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.auscult.ui.chest.ChestDiagram;
import org.auscult.ui.drawing.DrawingView;

/** Goes round a scene with Tab and back with Shift+Tab, and notes what a keyboard user would stumble on. For the JavaFX thread. */
final class TabWalk {
    private static final int MOST_STOPS = 200;
    /** A ring of two pixels' width can lie outside its control. */
    private static final int MARGIN = 3;
    /** Of 1, in the channel that changes most. A tint of the background changes less. */
    private static final double CLEAR_CHANGE = 0.25;
    /** About the outline of a tick box. */
    private static final int LEAST_PIXELS = 40;

    private final Scene scene;
    private final List<String> faults = new ArrayList<>();

    private TabWalk(Scene scene) {
        this.scene = scene;
    }

    static List<String> faultsOf(Scene scene) {
        TabWalk walk = new TabWalk(scene);
        walk.walk();
        return walk.faults;
    }

    private void walk() {
        List<Node> forwards = round(false);
        checkOrder(forwards);
        List<Node> backwards = new ArrayList<>(round(true));
        Collections.reverse(backwards);
        Collections.rotate(backwards, -backwards.indexOf(forwards.get(0)));
        if (!backwards.equals(forwards)) {
            faults.add("Shift+Tab goes another way: "
                    + backwards.stream().map(TabWalk::name).toList());
        }
        operable(scene.getRoot())
                .filter(node -> forwards.stream().noneMatch(stop -> stop == node || inOneGroup(stop, node)))
                .forEach(node -> faults.add("not reached: " + name(node)));
        for (int stop = 0; stop < forwards.size() && forwards.size() > 1; stop++) {
            press(false);
            checkFocusShows(scene.getFocusOwner());
        }
    }

    /** Each stop is below the one before or to its right, but for the one return to the top. */
    private void checkOrder(List<Node> stops) {
        List<String> stepsBack = new ArrayList<>();
        for (int index = 0; index < stops.size(); index++) {
            Node from = stops.get(index);
            Node to = stops.get((index + 1) % stops.size());
            Bounds before = placeOf(from);
            Bounds after = placeOf(to);
            if (after.getCenterY() < before.getMaxY() && after.getCenterX() < before.getMinX()
                    || after.getMaxY() <= before.getMinY() && after.getMinX() < before.getMaxX()) {
                stepsBack.add(name(from) + " > " + name(to));
            }
        }
        if (stepsBack.size() > 1) {
            faults.add("out of order: " + stepsBack);
        }
    }

    /** What is scrolled, or lies on the chest, counts as being where its pane is. A tab pane is at its corner. */
    private static Bounds placeOf(Node node) {
        Node whole = Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(around -> around instanceof ScrollPane || around instanceof ChestDiagram)
                .findFirst()
                .orElse(node);
        return whole.localToScene(whole instanceof TabPane ? new BoundingBox(0, 0, 1, 1) : whole.getLayoutBounds());
    }

    /** The stops of the cycle that the key ends up in. */
    private List<Node> round(boolean shift) {
        List<Node> stops = new ArrayList<>();
        press(shift);
        while (!stops.contains(scene.getFocusOwner()) && stops.size() < MOST_STOPS) {
            stops.add(scene.getFocusOwner());
            press(shift);
        }
        return stops.subList(Math.max(0, stops.indexOf(scene.getFocusOwner())), stops.size());
    }

    private void press(boolean shift) {
        Event.fireEvent(
                Objects.requireNonNullElse(scene.getFocusOwner(), scene),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "\t", KeyCode.TAB, shift, false, false, false));
        scene.getRoot().applyCss();
        scene.getRoot().layout();
    }

    private void checkFocusShows(Node node) {
        Bounds bounds = node.localToScene(node.getLayoutBounds());
        SnapshotParameters around = new SnapshotParameters();
        around.setViewport(new Rectangle2D(
                bounds.getMinX() - MARGIN,
                bounds.getMinY() - MARGIN,
                Math.min(bounds.getWidth(), 400) + 2 * MARGIN,
                Math.min(bounds.getHeight(), 100) + 2 * MARGIN));
        Image with = scene.getRoot().snapshot(around, null);
        scene.getRoot().requestFocus();
        Image without = scene.getRoot().snapshot(around, null);
        node.requestFocus();
        int changed = changedPixels(with, without);
        if (changed < LEAST_PIXELS) {
            faults.add("focus does not show (" + changed + " pixels): " + name(node));
        }
    }

    private static int changedPixels(Image one, Image other) {
        int changed = 0;
        for (int y = 0; y < one.getHeight(); y++) {
            for (int x = 0; x < one.getWidth(); x++) {
                Color first = one.getPixelReader().getColor(x, y);
                Color second = other.getPixelReader().getColor(x, y);
                double change = Math.max(
                        Math.abs(first.getRed() - second.getRed()),
                        Math.max(
                                Math.abs(first.getGreen() - second.getGreen()),
                                Math.abs(first.getBlue() - second.getBlue())));
                changed += change >= CLEAR_CHANGE ? 1 : 0;
            }
        }
        return changed;
    }

    /** The arrows lead from one radio button to the next. */
    private static boolean inOneGroup(Node one, Node other) {
        return one instanceof RadioButton first
                && other instanceof RadioButton second
                && first.getToggleGroup() == second.getToggleGroup();
    }

    /** All that a mouse can work. The menus are reached by F10. */
    private static Stream<Node> operable(Node node) {
        if (!node.isVisible() || node.isDisabled() || node instanceof MenuBar) {
            return Stream.empty();
        }
        if (Stream.of(
                        ButtonBase.class,
                        ChoiceBox.class,
                        ComboBoxBase.class,
                        TextInputControl.class,
                        Slider.class,
                        Spinner.class,
                        ListView.class,
                        TableView.class)
                .anyMatch(type -> type.isInstance(node))) {
            return Stream.of(node);
        }
        boolean itself = node instanceof TabPane
                || node instanceof TitledPane pane && pane.isCollapsible()
                || node instanceof DrawingView
                        && (node.getOnMouseClicked() != null || node.getOnMousePressed() != null);
        return Stream.concat(
                itself ? Stream.of(node) : Stream.empty(),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(TabWalk::operable)
                        : Stream.empty());
    }

    static String name(Node node) {
        return node.getClass().getSimpleName() + " "
                + (node.getAccessibleText() != null
                        ? node.getAccessibleText()
                        : node instanceof Labeled labelled ? labelled.getText() : "");
    }
}
