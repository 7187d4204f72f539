package org.auscult.ui.drawing;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.auscult.render.Area;
import org.auscult.render.Palette;
import org.auscult.render.Picture;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;
import org.auscult.render.plot.Chart;
import org.auscult.render.plot.Spot;
import org.jspecify.annotations.Nullable;

/** Shows a chart. Pointing at a value tells it; a click, or the arrow keys and Enter, hands it to the owner. */
public final class ChartView extends DrawingView {
    private static final double TAG_PADDING = 5;
    private static final double TAG_LINE = 14;
    private static final double RING_RADIUS = 5;

    private @Nullable Chart chart;
    private List<Spot> spots = List.of();
    private @Nullable Spot pointed;
    private @Nullable Consumer<Spot> onChosen;

    public ChartView() {
        setDrawing(this::paint);
        setFocusTraversable(true);
        setOnMouseMoved(event -> point(spotAt(event)));
        setOnMouseExited(event -> point(null));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                point(spotAt(event));
                choose();
            }
        });
        setOnKeyPressed(this::step);
        MenuItem save = new MenuItem("Save picture…");
        save.setOnAction(event -> savePicture());
        ContextMenu menu = new ContextMenu(save);
        setOnContextMenuRequested(event -> {
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    public ChartView(Chart chart) {
        this();
        setChart(chart);
    }

    public @Nullable Chart chart() {
        return chart;
    }

    public void setChart(@Nullable Chart other) {
        chart = other;
        pointed = null;
        setAccessibleText(other == null ? "" : other.title());
        redraw();
    }

    public void setOnChosen(Consumer<Spot> action) {
        onChosen = action;
    }

    /** Where on the screen a value was last drawn. */
    public Point2D screenPoint(int series, int index) {
        Area area = spots.stream()
                .filter(spot -> spot.series() == series && spot.index() == index)
                .findFirst()
                .orElseThrow()
                .area();
        return localToScreen(area.centreX(), area.centreY());
    }

    private void savePicture() {
        if (chart != null) {
            PictureDialog.save(this, chart.title(), new Picture(chart, getWidth(), getHeight()));
        }
    }

    private @Nullable Spot spotAt(MouseEvent event) {
        return Spot.at(spots, event.getX(), event.getY()).orElse(null);
    }

    private void point(@Nullable Spot spot) {
        if (!Objects.equals(spot, pointed)) {
            pointed = spot;
            setCursor(spot != null && onChosen != null ? Cursor.HAND : Cursor.DEFAULT);
            setAccessibleHelp(spot == null ? "" : spot.description());
            redraw();
        }
    }

    private void choose() {
        if (pointed != null && onChosen != null) {
            onChosen.accept(pointed);
        }
    }

    private void step(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && pointed != null) {
            choose();
            event.consume();
        } else if (!spots.isEmpty() && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
            int next = pointed == null ? 0 : spots.indexOf(pointed) + (event.getCode() == KeyCode.LEFT ? -1 : 1);
            point(spots.get(Math.floorMod(next, spots.size())));
            event.consume();
        }
    }

    private void paint(Surface surface, Area area, Palette palette) {
        spots = chart == null ? List.of() : chart.plot(surface, area, palette);
        if (pointed != null) {
            tag(surface, area, pointed, palette);
        }
    }

    private static void tag(Surface surface, Area area, Spot spot, Palette palette) {
        double x = spot.area().centreX();
        double y = spot.area().centreY();
        TextStyle style = TextStyle.of(palette.background(), TextStyle.NORMAL);
        List<String> lines = spot.description().lines().toList();
        double width = 2 * TAG_PADDING
                + lines.stream()
                        .mapToDouble(line -> surface.textWidth(line, style))
                        .max()
                        .orElse(0);
        double height = 2 * TAG_PADDING + lines.size() * TAG_LINE;
        double left = Math.max(area.left(), x < area.centreX() ? x + TAG_LINE : x - TAG_LINE - width);
        double top = Math.max(area.top(), Math.min(area.bottom() - height, y - height / 2));
        surface.disc(x, y, RING_RADIUS, palette.text());
        surface.disc(x, y, RING_RADIUS / 2, palette.background());
        surface.fill(new Area(left, top, width, height), palette.text());
        for (int line = 0; line < lines.size(); line++) {
            surface.text(lines.get(line), left + TAG_PADDING, top + TAG_PADDING + (line + 0.5) * TAG_LINE, style);
        }
    }
}
