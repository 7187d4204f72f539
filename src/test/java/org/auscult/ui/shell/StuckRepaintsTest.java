package org.auscult.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.scene.shape.Rectangle;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.Test;

class StuckRepaintsTest extends WindowTest {
    private final Rectangle covered = new Rectangle(200, 100, 20, 20);
    private final Rectangle cover = new Rectangle(180, 80, 60, 60);
    private final Rectangle beside = new Rectangle(100, 100, 20, 20);
    private final Rectangle elsewhere = new Rectangle(600, 400, 20, 20);

    @Test
    void aChangeBesideACoveredOneReachesTheScreen() {
        openWindow(null);
        doFx(() -> stage.getScene().setRoot(new Pane(elsewhere, new Group(new Group(covered, beside)), cover)));
        paint(beside, Color.RED);
        paint(covered, Color.LIME);
        paint(beside, Color.BLUE);

        assertThat(onScreen(beside)).isEqualTo(Color.BLUE);
    }

    /** The far square shows when the frame is rendered, and keeps JavaFX from repainting the whole window. */
    private void paint(Rectangle square, Color colour) {
        doFx(() -> {
            square.setFill(colour);
            elsewhere.setFill(colour);
        });
        Wait.until("the frame is on the screen", () -> onScreen(elsewhere).equals(colour));
    }

    private static Color onScreen(Rectangle square) {
        return onFx(() -> {
            Point2D middle = square.localToScreen(square.getX() + 10, square.getY() + 10);
            return new Robot().getPixelColor(middle);
        });
    }
}
