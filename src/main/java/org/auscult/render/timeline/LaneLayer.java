package org.auscult.render.timeline;

import java.util.List;
import org.auscult.render.Area;
import org.auscult.render.Axes;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;

/** Draws the lanes and the marks in them. */
record LaneLayer(TimelineScene scene, Surface surface, Palette palette) {
    private static final double TITLE_GAP = 6;

    void draw(Area pane) {
        TextStyle style = TextStyle.of(palette.text(), TextStyle.SMALL).ending();
        surface.fill(pane, palette.panel());
        Axes.verticalGrid(surface, pane, scene.time().seconds(), scene.timeTicks(), palette.grid());
        scene.layout().lanes().forEach((lane, area) -> {
            surface.line(area.left(), area.bottom(), area.right(), area.bottom(), Pen.solid(palette.grid(), 1));
            String title = surface.fitted(lane.title(), TimelineLayout.GUTTER - TITLE_GAP, style);
            surface.text(title, area.left() - TITLE_GAP, area.centreY(), style);
        });
        surface.clipped(pane, () -> scene.layout().rows().forEach(this::row));
    }

    /** Of marks too close to tell apart only the first is drawn, so the cost follows the width and not their number. */
    private void row(TimelineLayout.Row row) {
        TimeAxis time = new TimeAxis(scene.visible(), row.area());
        List<Mark> marks = MarkRows.within(row.marks(), scene.visible());
        double covered = Double.NEGATIVE_INFINITY;
        Runnable onTop = () -> {};
        for (int place = 0; place < marks.size(); place++) {
            Mark mark = marks.get(place);
            Mark chosen = scene.highlights().chosen();
            double free = place + 1 < marks.size()
                    ? time.x(marks.get(place + 1).span().startMicros())
                    : row.area().right();
            if (chosen != null && scene.highlights().isChosen(mark)) {
                onTop = () -> new MarkBar(chosen, time, surface, palette).draw(free, true);
            } else if (time.x(mark.span().endMicros()) > covered) {
                covered = new MarkBar(mark, time, surface, palette).draw(free, false);
            }
        }
        onTop.run();
    }
}
