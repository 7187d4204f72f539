package org.auscult.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelReader;
import org.auscult.render.Colour;
import org.auscult.render.Pen;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.Test;

class CanvasSurfaceTest extends WindowTest {
    private static final int SIZE = 40;

    @Test
    void aDenseTraceHasNoGapAndKeepsAPeakOfOneSample() {
        openWindow(null);
        double[] xs =
                IntStream.rangeClosed(0, 4 * SIZE).mapToDouble(i -> i / 4.0).toArray();
        double[] ys = IntStream.range(0, xs.length)
                .mapToDouble(i -> i == 82 ? 5.5 : 30.5)
                .toArray();

        PixelReader pixels = onFx(() -> {
            Canvas canvas = new Canvas(SIZE, SIZE);
            new CanvasSurface(canvas).trace(xs, ys, Pen.solid(Colour.of("#000000"), 1));
            return canvas.snapshot(null, null).getPixelReader();
        });

        for (int x = 0; x < SIZE; x++) {
            assertThat(darkRows(pixels, x))
                    .as("column %d", x)
                    .isEqualTo(
                            IntStream.rangeClosed(x == 20 ? 5 : 30, 30).boxed().toList());
        }
    }

    private static List<Integer> darkRows(PixelReader pixels, int x) {
        return IntStream.range(0, SIZE)
                .filter(y -> pixels.getColor(x, y).getBrightness() < 0.5)
                .boxed()
                .toList();
    }
}
