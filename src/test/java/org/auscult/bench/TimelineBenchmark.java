package org.auscult.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Origin;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Span;
import org.auscult.sound.PcmEncoding;
import org.auscult.sound.WavWriter;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.auscult.ui.timeline.TimelineState;

/**
 * How soon the main window draws a chosen recording while the default detector starts on it, and what a pan or zoom
 * costs the JavaFX thread. Run it in a heap of 512 MB.
 */
public final class TimelineBenchmark {
    private static final int RATE = 44_100;
    private static final int BRIEF_RECORDINGS = 21;
    private static final int HOUR_RUNS = 5;
    private static final int ANNOTATIONS = 10_000;
    private static final int STEPS = 400;

    private TimelineBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.printf(Locale.ROOT, "heap %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        try (Scratch scratch = Scratch.create()) {
            Path study = makeStudy(scratch.folder());
            try (MeasuredWindow window = new MeasuredWindow(scratch.folder())) {
                window.millisToOpen(study);
                annotateTheHour(window.study(), window.rater());
                MeasuredWindow.report(
                        "20 s, from chosen to drawn",
                        IntStream.range(1, BRIEF_RECORDINGS)
                                .mapToDouble(row -> show(window, row))
                                .toArray());
                MeasuredWindow.report(
                        "1 h with 10,000 annotations, from chosen to drawn",
                        IntStream.range(0, HOUR_RUNS)
                                .mapToDouble(run -> {
                                    show(window, 0);
                                    return show(window, BRIEF_RECORDINGS);
                                })
                                .toArray());
                window.awaitIdle();
                assertThat(window.marks()).isEqualTo(ANNOTATIONS);
                MeasuredWindow.report(
                        "pan or zoom with 10,000 annotations",
                        IntStream.range(0, STEPS)
                                .mapToDouble(step -> window.millisToMove(state -> move(state, step)))
                                .toArray());
            }
        }
    }

    private static double show(MeasuredWindow window, int row) {
        window.awaitIdle();
        return window.millisToShow(row);
    }

    /** The hour comes last in the list. */
    private static Path makeStudy(Path folder) throws IOException {
        Path audio = Files.createDirectory(folder.resolve("audio"));
        for (int number = 0; number < BRIEF_RECORDINGS; number++) {
            WavWriter.write(audio.resolve("brief-" + (10 + number) + ".wav"), Signals.noise(number, 0.05, 20, RATE));
        }
        float[] twentySeconds = Signals.noise(1, 0.05, 20, RATE).samples();
        try (WavWriter writer = new WavWriter(audio.resolve("hour.wav"), RATE, PcmEncoding.SIGNED_16)) {
            IntStream.range(0, 180).forEach(repeat -> writer.append(twentySeconds));
        }
        Path study = folder.resolve("Views.auscult");
        assertThat(Call.auscult("import", study, audio).exitCode()).isZero();
        return study;
    }

    /** As a finished review, so that it gets no proposals besides. */
    private static void annotateTheHour(Study study, Rater rater) {
        Random random = new Random(1);
        List<Label> labels = List.of(Label.INSPIRATION, Label.EXPIRATION, Label.WHEEZE, Label.CRACKLE, Label.COUGH);
        study.change(Edit.by(rater, "annotate"), tables -> {
            Recording hour = tables.recordings().byName("hour").orElseThrow();
            Review review = tables.reviews()
                    .put(Review.notStarted(hour.id(), rater.id(), 1).withState(ReviewState.DONE));
            tables.annotations()
                    .addAll(
                            review,
                            IntStream.range(0, ANNOTATIONS)
                                    .mapToObj(number -> {
                                        long start =
                                                random.nextLong(hour.extent().endMicros() - Micros.PER_SECOND);
                                        Span span = new Span(start, start + random.nextLong(100_000, 1_000_000));
                                        return Annotation.of(
                                                Finding.event(labels.get(number % labels.size()), span), Origin.DRAWN);
                                    })
                                    .toList());
        });
    }

    /** Zooms from the whole hour to a second and back again and again, with a pan after each step. */
    private static void move(TimelineState state, int step) {
        if (step % 2 == 0) {
            state.zoom(step / 40 % 2 == 0 ? 1.5 : 1 / 1.5, state.visible().middleMicros());
        } else {
            state.show(state.visible().shifted(state.visible().durationMicros() / 20));
        }
    }
}
