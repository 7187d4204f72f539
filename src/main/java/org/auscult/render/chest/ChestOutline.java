package org.auscult.render.chest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.model.ChestSite;

/** The shapes and sites of the chest diagram, in units of a drawing {@link #WIDTH} by {@link #HEIGHT}. */
public final class ChestOutline {
    public static final double WIDTH = 400;
    public static final double HEIGHT = 250;
    public static final double FRONT_X = 100;
    public static final double BACK_X = 300;

    public record Point(double x, double y) {}

    /** One side of the body from the neck down, as pairs of distance from the midline and height. */
    private static final double[] TORSO = {
        17, 8, 18, 30, 30, 42, 62, 52, 80, 60, 90, 78, 94, 130, 76, 132, 70, 104, 67, 150, 60, 195, 62, 222
    };

    private static final double[] LUNG = {12, 70, 20, 56, 32, 58, 46, 80, 55, 120, 57, 178, 44, 172, 26, 168, 12, 166};

    private ChestOutline() {}

    /** Closed outlines: two torsos, then four lungs. */
    public static List<List<Point>> shapes() {
        List<List<Point>> shapes = new ArrayList<>();
        for (double middle : new double[] {FRONT_X, BACK_X}) {
            List<Point> torso = new ArrayList<>(side(TORSO, middle, 1));
            Collections.reverse(torso);
            torso.addAll(side(TORSO, middle, -1));
            shapes.add(torso);
        }
        for (double middle : new double[] {FRONT_X, BACK_X}) {
            shapes.add(side(LUNG, middle, 1));
            shapes.add(side(LUNG, middle, -1));
        }
        return shapes;
    }

    private static List<Point> side(double[] pairs, double middle, int direction) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(pair -> new Point(middle + direction * pairs[2 * pair], pairs[2 * pair + 1]))
                .toList();
    }

    /** Seen from the front the patient's left is on the right; from the back it is on the left. */
    public static Point of(ChestSite site) {
        return switch (site) {
            case TRACHEA -> new Point(FRONT_X, 34);
            case ANTERIOR_LEFT_UPPER -> new Point(FRONT_X + 27, 80);
            case ANTERIOR_RIGHT_UPPER -> new Point(FRONT_X - 27, 80);
            case ANTERIOR_LEFT -> new Point(FRONT_X + 30, 116);
            case ANTERIOR_RIGHT -> new Point(FRONT_X - 30, 116);
            case ANTERIOR_LEFT_LOWER -> new Point(FRONT_X + 32, 152);
            case ANTERIOR_RIGHT_LOWER -> new Point(FRONT_X - 32, 152);
            case LATERAL_LEFT -> new Point(FRONT_X + 65, 152);
            case LATERAL_RIGHT -> new Point(FRONT_X - 65, 152);
            case POSTERIOR_LEFT_UPPER -> new Point(BACK_X - 27, 80);
            case POSTERIOR_RIGHT_UPPER -> new Point(BACK_X + 27, 80);
            case POSTERIOR_LEFT -> new Point(BACK_X - 30, 116);
            case POSTERIOR_RIGHT -> new Point(BACK_X + 30, 116);
            case POSTERIOR_LEFT_LOWER -> new Point(BACK_X - 34, 152);
            case POSTERIOR_RIGHT_LOWER -> new Point(BACK_X + 34, 152);
        };
    }
}
