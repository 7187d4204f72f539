package org.auscult.ui.annotate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.auscult.study.Study;
import org.auscult.testing.SharedData;
import org.auscult.testing.Studies;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.timeline.Timeline;

/** The window on a study of real recordings, and what tests of the Annotate workspace ask of it. */
abstract class DeskTest extends WindowTest {
    /** Wheezes in most breaths. */
    static final String WHEEZING = "103_2b2_Ar_mc_LittC2SE";

    static final String CRACKLING = "107_2b3_Al_mc_AKGC417L";
    static final String NORMAL = "40138127_14.7_0_p3_139";

    Path study;

    void openOnReal(String... recordings) {
        study = temp.resolve("Étude à deux.auscult");
        Path folder = temp.resolve("sounds");
        try {
            Files.createDirectories(folder);
            for (String name : recordings) {
                Files.copy(SharedData.path("originals/" + name + ".wav"), folder.resolve(name + ".wav"));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Study.openOrCreate(study).close();
        openWindow(study);
        doFx(() -> window.open(List.of(folder)));
        settle();
    }

    @Override
    protected void settle() {
        super.settle();
        Wait.until(
                "the timeline is drawn",
                () -> onFx(() -> robot.lookup("#timeline")
                        .tryQueryAs(Timeline.class)
                        .map(Timeline::isDrawn)
                        .orElse(true)));
    }

    Timeline timeline() {
        return onFx(() -> robot.lookup("#timeline").queryAs(Timeline.class));
    }

    Mark chosen() {
        return onFx(timeline().state()::chosen);
    }

    List<Mark> marks(MarkKind kind) {
        return onFx(timeline()::marks).stream()
                .filter(mark -> mark.kind() == kind)
                .toList();
    }

    Point2D at(double seconds, double hz) {
        Timeline timeline = timeline();
        return onFx(() -> timeline.screenPoint(Micros.ofSeconds(seconds), hz));
    }

    Point2D on(Mark mark, long micros) {
        Timeline timeline = timeline();
        return onFx(() -> timeline.screenPoint(mark.key(), micros));
    }

    void click(Point2D point) {
        robot.clickOn(point);
        settle();
    }

    void drag(Point2D from, Point2D to) {
        robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        settle();
    }

    void type(String accessibleName, String text) {
        robot.clickOn(named(accessibleName, TextField.class));
        fill(accessibleName, text);
        settle();
    }

    /** Closes the window, and asks the study as another program would. */
    List<String> stored(String sql) {
        closeWindow();
        return Studies.query(study, sql);
    }

    static String row(Finding finding, String origin) {
        return finding.label().name() + "|" + finding.span().startMicros() + "|"
                + finding.span().endMicros() + "|" + origin;
    }

    /** As {@link #row} writes them. */
    static String rowsOf(String view) {
        return "SELECT label, CAST(round(start * 1e6) AS INT), CAST(round(\"end\" * 1e6) AS INT), origin FROM " + view;
    }
}
