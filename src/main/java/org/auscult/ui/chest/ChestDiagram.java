package org.auscult.ui.chest;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import org.auscult.model.ChestSite;
import org.auscult.render.chest.ChestOutline;
import org.jspecify.annotations.Nullable;

/** The chest from the front and the back, with a button on each site. */
public final class ChestDiagram extends Pane {
    private static final double BUTTON = 22;
    private static final double CAPTION_Y = 228;
    private static final double SIDE_X = 62;

    private final Map<ChestSite, ToggleButton> buttons = new EnumMap<>(ChestSite.class);
    private Consumer<ChestSite> onPicked = site -> {};

    public ChestDiagram() {
        getStyleClass().add("chest-diagram");
        setMinSize(ChestOutline.WIDTH, ChestOutline.HEIGHT);
        setMaxSize(ChestOutline.WIDTH, ChestOutline.HEIGHT);
        for (List<ChestOutline.Point> outline : ChestOutline.shapes()) {
            Polygon shape = new Polygon(outline.stream()
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                    .toArray());
            shape.getStyleClass().add("outline");
            getChildren().add(shape);
        }
        captions(ChestOutline.FRONT_X, "Right", "Front", "Left");
        captions(ChestOutline.BACK_X, "Left", "Back", "Right");
        for (ChestSite site : ChestSite.values()) {
            ToggleButton button = new ToggleButton();
            button.setId("site-" + site.id());
            button.setAccessibleText(site.title());
            button.setTooltip(new Tooltip(site.title()));
            button.setMinSize(BUTTON, BUTTON);
            button.setMaxSize(BUTTON, BUTTON);
            button.relocate(
                    ChestOutline.of(site).x() - BUTTON / 2,
                    ChestOutline.of(site).y() - BUTTON / 2);
            button.setOnAction(event -> {
                setChosen(site);
                onPicked.accept(site);
            });
            buttons.put(site, button);
            getChildren().add(button);
        }
    }

    private void captions(double middle, String left, String centre, String right) {
        double x = middle - SIDE_X;
        for (String text : List.of(left, centre, right)) {
            Label caption = new Label(text);
            caption.getStyleClass().add(text.equals(centre) ? "pane-title" : "quiet");
            caption.setPrefWidth(SIDE_X);
            caption.setAlignment(Pos.CENTER);
            caption.relocate(x - SIDE_X / 2, CAPTION_Y);
            getChildren().add(caption);
            x += SIDE_X;
        }
    }

    public void setChosen(@Nullable ChestSite chosen) {
        buttons.forEach((site, button) -> button.setSelected(site == chosen));
    }

    public void setOnPicked(Consumer<ChestSite> listener) {
        onPicked = listener;
    }

    /** A site's button, to give it a sign, or to hide or disable it. */
    public ToggleButton button(ChestSite site) {
        return Objects.requireNonNull(buttons.get(site));
    }
}
