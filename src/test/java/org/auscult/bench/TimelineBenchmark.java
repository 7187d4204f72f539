package org.auscult.bench;

import static org.auscult.ui.timeline.TimelineStage.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.model.Taxonomy;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.auscult.sound.AudioFile;
import org.auscult.sound.PcmEncoding;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Signals;
import org.auscult.ui.timeline.TimelineStage;
import org.auscult.ui.timeline.TimelineState;

/** How soon a recording is drawn, and what a pan or zoom costs the JavaFX thread. Run it in a heap of 512 MB. */
public final class TimelineBenchmark {
    private static final int RATE = 44_100;
    private static final int ANNOTATIONS = 10_000;
    private static final int STEPS = 400;

    private TimelineBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("testfx.robot", "glass");
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        Path folder = Files.createTempDirectory("auscult-timeline");
        Path brief = record(folder.resolve("brief.wav"), 1);
        Path hour = record(folder.resolve("hour.wav"), 180);
        System.out.printf(Locale.ROOT, "heap %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        try (TimelineStage stage = new TimelineStage()) {
            stage.change(timeline -> {});
            MeasuredWindow.report(
                    "20 s, from opening the file to drawn",
                    DoubleStream.generate(() -> millisToDraw(stage, brief))
                            .limit(20)
                            .toArray());
            MeasuredWindow.report(
                    "1 h, from opening the file to drawn",
                    DoubleStream.generate(() -> millisToDraw(stage, hour))
                            .limit(5)
                            .toArray());
            try (AudioFile audio = AudioFile.open(hour)) {
                stage.change(timeline -> {
                    timeline.setSound(audio.channel(0));
                    timeline.setMarks(marks(audio.info().durationMicros()));
                });
                MeasuredWindow.report(
                        "pan or zoom with 10,000 annotations",
                        IntStream.range(0, STEPS)
                                .mapToDouble(step -> millisToMove(stage, step))
                                .toArray());
            }
        } finally {
            for (Path made : List.of(brief, hour, folder)) {
                Files.delete(made);
            }
            Platform.exit();
        }
    }

    private static Path record(Path file, int repeats) {
        float[] twentySeconds = Signals.noise(1, 0.05, 20, RATE).samples();
        try (WavWriter writer = new WavWriter(file, RATE, PcmEncoding.SIGNED_16)) {
            IntStream.range(0, repeats).forEach(repeat -> writer.append(twentySeconds));
        }
        return file;
    }

    /** The snapshot makes the renderer finish, so the time includes putting the pixels together. */
    private static double millisToDraw(TimelineStage stage, Path file) {
        long start = System.nanoTime();
        try (AudioFile audio = AudioFile.open(file)) {
            stage.change(timeline -> timeline.setSound(audio.channel(0)));
            onFx(() -> stage.timeline().snapshot(null, null));
            return (System.nanoTime() - start) / 1e6;
        }
    }

    /** Zooms from the whole hour to a second and back again and again, with a pan after each step. */
    private static double millisToMove(TimelineStage stage, int step) {
        double millis = onFx(() -> {
            TimelineState state = stage.timeline().state();
            long start = System.nanoTime();
            if (step % 2 == 0) {
                state.zoom(step / 40 % 2 == 0 ? 1.5 : 1 / 1.5, state.visible().middleMicros());
            } else {
                state.show(state.visible().shifted(state.visible().durationMicros() / 20));
            }
            stage.timeline().layout();
            return (System.nanoTime() - start) / 1e6;
        });
        stage.change(timeline -> {});
        return millis;
    }

    private static List<Mark> marks(long durationMicros) {
        Random random = new Random(1);
        List<Label> labels = List.of(Label.INSPIRATION, Label.EXPIRATION, Label.WHEEZE, Label.CRACKLE, Label.COUGH);
        return IntStream.range(0, ANNOTATIONS)
                .mapToObj(number -> {
                    long start = random.nextLong(durationMicros - Micros.PER_SECOND);
                    Finding finding = Finding.event(
                            labels.get(number % labels.size()),
                            new Span(start, start + random.nextLong(100_000, 1_000_000)));
                    return Mark.of("a" + number, finding, MarkKind.ANNOTATION, Taxonomy.STANDARD);
                })
                .toList();
    }
}
