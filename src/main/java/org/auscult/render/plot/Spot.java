package org.auscult.render.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.auscult.render.Area;

/**
 * Where one value of a chart was drawn.
 *
 * @param series the series' place in its plot, or the row of a heat map
 * @param index the point's place in its series, or the column of a heat map
 * @param description the value in words, for a tooltip
 */
public record Spot(int series, int index, Area area, String description) {

    /** Of the spots that hold this point, the one whose middle is nearest. */
    public static Optional<Spot> at(List<Spot> spots, double x, double y) {
        return spots.stream()
                .filter(spot -> spot.area.contains(x, y))
                .min(Comparator.comparingDouble(spot -> Math.hypot(spot.area.centreX() - x, spot.area.centreY() - y)));
    }
}
