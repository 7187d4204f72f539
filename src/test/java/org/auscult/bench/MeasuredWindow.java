package org.auscult.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Rectangle;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.auscult.model.Rater;
import org.auscult.model.Span;
import org.auscult.render.timeline.MarkKind;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.Sound;
import org.auscult.study.Study;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.timeline.TimelineState;

/** The real main window on a headless screen, for benchmarks that time what a user waits for. */
final class MeasuredWindow extends WindowTest implements AutoCloseable {
    private Timeline timeline;

    MeasuredWindow(Path folder) {
        goHeadless();
        temp = folder;
        openWindow(null);
    }

    static void goHeadless() {
        System.setProperty("testfx.robot", "glass");
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        System.setProperty("headless.geometry", "1600x1000-32");
    }

    /** Until the list is filled and the first recording is drawn. Its proposals may still be to come. */
    double millisToOpen(Path study) {
        long start = System.nanoTime();
        doFx(() -> window.open(List.of(study)));
        Wait.until(
                "a recording is drawn",
                () -> onFx(() -> stage.getScene().lookup("#timeline") instanceof Timeline timeline
                        && timeline.soundProperty().get() != null
                        && timeline.isDrawn()));
        return millisSince(start);
    }

    /** From choosing a row of the list until that recording's pixels are there. Its proposals may still be to come. */
    double millisToShow(int row) {
        Sound before = onFx(() -> timeline().soundProperty().get());
        long start = System.nanoTime();
        doFx(() -> ((ListView<?>) stage.getScene().lookup("#recordings"))
                .getSelectionModel()
                .select(row));
        Wait.until(
                "the recording is drawn",
                () -> onFx(() ->
                        timeline().soundProperty().get() != before && timeline().isDrawn()));
        // This waits for the renderer.
        doFx(() -> new Rectangle(1, 1).snapshot(null, null));
        return millisSince(start);
    }

    /** What the JavaFX thread spends on a change of the view, with layout and drawing. */
    double millisToMove(Consumer<TimelineState> move) {
        double millis = onFx(() -> {
            TimelineState state = timeline().state();
            long start = System.nanoTime();
            move.accept(state);
            stage.getScene().getRoot().layout();
            return millisSince(start);
        });
        Wait.until("the view is drawn", () -> onFx(() -> timeline().isDrawn()));
        return millis;
    }

    /** From a change of the search field until the list is laid out. */
    double millisToSearch(String words) {
        return millisOnFx(() -> ((TextField) stage.getScene().lookup("#search")).setText(words));
    }

    double millisToChoose(String box, int place) {
        return millisOnFx(() -> ((ChoiceBox<?>) stage.getScene().lookup(box))
                .getSelectionModel()
                .select(place));
    }

    private double millisOnFx(Runnable change) {
        long start = System.nanoTime();
        doFx(() -> {
            change.run();
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
        return millisSince(start);
    }

    /** From a key until every view, the list of recordings too, has caught up with the edit that it makes. */
    double millisToLabel(Span span) {
        long before = ownMarks();
        long start = System.nanoTime();
        doFx(() -> {
            timeline().state().select(new Selection(span, null));
            pressWheeze();
        });
        Wait.until("the wheeze is shown", () -> ownMarks() > before && onFx(window::isIdle));
        return millisSince(start);
    }

    /** As {@link #millisToLabel}, but in a window at rest with the span selected, and until the frame is rendered. */
    double millisToLabelAndRender(Span span) {
        doFx(() -> timeline().state().select(new Selection(span, null)));
        awaitIdle();
        awaitRendered();
        long before = ownMarks();
        long start = System.nanoTime();
        doFx(this::pressWheeze);
        Wait.until("the wheeze is shown", () -> ownMarks() > before && onFx(window::isIdle));
        awaitRendered();
        return millisSince(start);
    }

    /** Without the proposals, of which an edit may withdraw some. */
    private long ownMarks() {
        return onFx(() -> timeline().marks().stream()
                .filter(mark -> mark.kind() == MarkKind.ANNOTATION)
                .count());
    }

    private void awaitRendered() {
        Wait.until("the view is drawn", () -> onFx(() -> timeline().isDrawn()));
        doFx(() -> new Rectangle(1, 1).snapshot(null, null));
    }

    private void pressWheeze() {
        timeline().requestFocus();
        KeyEvent.fireEvent(
                stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.W, false, false, false, false));
    }

    /** Reports the times of one edit after another, and the processor time that the threads spent on each. */
    static void reportEdits(String what, int count, IntToDoubleFunction edit) {
        Map<String, Long> before = cpuNanos();
        report(what, IntStream.range(0, count).mapToDouble(edit).toArray());
        cpuNanos()
                .forEach((thread, nanos) -> System.out.printf(
                        Locale.ROOT,
                        "  processor time for each, %s: %.1f ms%n",
                        thread,
                        (nanos - before.getOrDefault(thread, 0L)) / 1e6 / count));
    }

    private static Map<String, Long> cpuNanos() {
        Map<String, String> jobs = Map.of(
                "auscult-edits",
                "storing and reading",
                "auscult-work",
                "other views",
                onFx(() -> Thread.currentThread().getName()),
                "the JavaFX thread",
                "QuantumRenderer-0",
                "rendering in software");
        Map<String, Long> nanos = new TreeMap<>();
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> jobs.containsKey(thread.getName()))
                .forEach(thread -> nanos.merge(
                        jobs.get(thread.getName()),
                        ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()),
                        Long::sum));
        return nanos;
    }

    /** Waits for as long as the window works, such as on proposals. */
    void awaitIdle() {
        while (!(onFx(window::isIdle) && onFx(window::isIdle))) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        settle();
    }

    int marks() {
        return onFx(() -> timeline().marks().size());
    }

    boolean hasMarksInView() {
        return onFx(() -> timeline().marks().stream()
                .anyMatch(
                        mark -> mark.finding().span().touches(timeline().state().visible())));
    }

    int listed() {
        return onFx(() -> ((ListView<?>) stage.getScene().lookup("#recordings"))
                .getItems()
                .size());
    }

    Study study() {
        return session().study();
    }

    Rater rater() {
        return onFx(session()::rater);
    }

    void closeStudy() {
        run("Close study");
    }

    /** Kept, since looking it up a thousand times a second would slow the window that is measured. */
    private Timeline timeline() {
        if (timeline == null || timeline.getScene() == null) {
            timeline = (Timeline) stage.getScene().lookup("#timeline");
        }
        return timeline;
    }

    static double millisSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    static void report(String what, double[] millis) {
        DescriptiveStatistics times = new DescriptiveStatistics(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: first %.1f ms, median %.1f ms, 95th percentile %.1f ms, longest %.1f ms (%d runs)%n",
                what,
                millis[0],
                times.getPercentile(50),
                times.getPercentile(95),
                times.getMax(),
                millis.length);
    }

    @Override
    public void close() {
        try {
            closeWindow();
        } finally {
            Platform.exit();
        }
    }
}
