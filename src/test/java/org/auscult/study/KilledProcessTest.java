package org.auscult.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Origin;
import org.auscult.model.Review;
import org.auscult.model.Span;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a process in the middle of its edits, again and again, on one study. */
class KilledProcessTest {
    private static final int KILLS = 20;

    /** Edits without pause, and prints each edit's number once the call has returned. Each edit adds two rows. */
    static final class Editor {
        public static void main(String[] arguments) {
            Study study = Study.open(Path.of(arguments[0]));
            Review review = study.read(tables -> tables.reviews().all().get(0));
            for (long number = Long.parseLong(arguments[1]); ; number++) {
                Annotation annotation = Annotation.of(Finding.event(Label.CRACKLE, Span.at(number)), Origin.DRAWN);
                study.change(Edit.by(null, "draw"), tables -> {
                    tables.annotations().add(review, annotation);
                    tables.annotations().add(review, annotation);
                });
                System.out.print(number + "\n");
            }
        }
    }

    @Test
    void noAcknowledgedEditIsLostAndNoneIsHalfMade(@TempDir Path temp) throws Exception {
        Path folder = temp.resolve("s.auscult");
        Review review;
        try (Study study = Study.openOrCreate(folder)) {
            Review unstored = Review.notStarted(
                    Studies.addRecording(study, "a").id(),
                    Studies.addRater(study, "Rater A").id(),
                    1);
            review = study.write(tables -> tables.reviews().put(unstored));
        }
        Random random = new Random(3);
        List<Long> acknowledged = new ArrayList<>();
        for (int kill = 0; kill < KILLS; kill++) {
            acknowledged.addAll(
                    editUntilKilled(folder, kill * 1_000_000L, 1 + random.nextInt(150), random.nextInt(2_000_000)));
            // Every other time, the next editor is the one to find the log that the killed one left.
            if (kill % 2 == 1) {
                try (Study study = Study.open(folder)) {
                    Map<Long, Long> rows = study
                            .read(tables -> tables.annotations().of(review))
                            .stream()
                            .collect(Collectors.groupingBy(
                                    annotation -> annotation.span().startMicros(), Collectors.counting()));
                    assertThat(rows.keySet().containsAll(acknowledged)).isTrue();
                    assertThat(rows.values()).containsOnly(2L);
                    assertThat(Studies.query(folder, "SELECT count(*) FROM history WHERE description = 'draw'"))
                            .containsExactly("" + rows.size());
                    assertThat(study.<List<String>>read(
                                    tables -> tables.integrity().faults()))
                            .isEmpty();
                }
            }
        }
    }

    private static List<Long> editUntilKilled(Path folder, long firstNumber, int edits, int extraNanos)
            throws Exception {
        // A killed process cannot delete the native library that it unpacked, so that goes into the test's folder.
        Process editor = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Editor.class.getName(),
                        folder.toString(),
                        "" + firstNumber)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<Long> acknowledged = new ArrayList<>();
        try (BufferedReader lines = editor.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                acknowledged.add(Long.parseLong(line));
                if (acknowledged.size() == edits) {
                    LockSupport.parkNanos(extraNanos);
                    // Through the handle, which leaves the pipe open for what was printed before the kill.
                    editor.toHandle().destroyForcibly();
                }
            }
        } finally {
            editor.destroyForcibly().waitFor();
        }
        assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(edits);
        return acknowledged;
    }
}
