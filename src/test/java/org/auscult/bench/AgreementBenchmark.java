package org.auscult.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.auscult.Auscult;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.MatchRule;
import org.auscult.agreement.analysis.AgreementOptions;
import org.auscult.model.Annotation;
import org.auscult.model.AudioInfo;
import org.auscult.model.ChestSite;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Origin;
import org.auscult.model.Patient;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Span;
import org.auscult.model.StoredAudio;
import org.auscult.study.Folders;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.workflow.agreement.Agree;

/** Times reading, computing and storing a run, as a new process and in an open study, on 10 simulated raters, 1,000 recordings and 200,000 annotations. */
public final class AgreementBenchmark {
    private static final int RATERS = 10;
    private static final int RECORDINGS = 1000;
    private static final int RECORDINGS_A_PATIENT = 4;
    private static final int SOUNDS = 22;
    private static final int RUNS = 3;
    private static final List<Label> LABELS = List.of(
            Label.WHEEZE,
            Label.RHONCHUS,
            Label.CRACKLE_FINE,
            Label.CRACKLE_COARSE,
            Label.INSPIRATION,
            Label.EXPIRATION);

    private AgreementBenchmark() {}

    /** @param arguments a folder to keep the study in, if it is wanted afterwards; then a launcher to start */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = arguments.length > 0 ? Path.of(arguments[0]) : Files.createTempDirectory("auscult-agreement-");
        if (!Study.isStudy(folder)) {
            try (Study study = Study.openOrCreate(folder)) {
                study.write(AgreementBenchmark::fill);
            }
        }
        System.out.println(
                Studies.query(folder, "SELECT count(*) FROM annotation").get(0) + " annotations");
        for (int run = 1; run <= RUNS; run++) {
            long start = System.nanoTime();
            // Another seed each time, so that each run is stored.
            List<String> command = new ArrayList<>(
                    arguments.length > 1
                            ? List.of(arguments[1])
                            : List.of(
                                    ProcessHandle.current().info().command().orElseThrow(),
                                    "-cp",
                                    System.getProperty("java.class.path"),
                                    Auscult.class.getName()));
            command.addAll(List.of("agree", folder.toString(), "--seed", String.valueOf(run)));
            int code = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            System.out.printf(
                    Locale.ROOT,
                    "exit code %d, %.1f s, %s figures%n",
                    code,
                    (System.nanoTime() - start) / 1e9,
                    Studies.query(folder, "SELECT count(*) FROM agreement_figures WHERE latest")
                            .get(0));
        }
        try (Study study = Study.open(folder)) {
            for (int run = 1; run <= RUNS; run++) {
                long start = System.nanoTime();
                Agree.run(
                        study,
                        new AgreementOptions(
                                MatchRule.HALF_OVERLAP,
                                AgreementOptions.DEFAULT.binMicros(),
                                Bootstrap.DEFAULT_ROUNDS,
                                RUNS + run),
                        Progress.NONE);
                System.out.printf(
                        Locale.ROOT, "in an open study, as in the window: %.1f s%n", (System.nanoTime() - start) / 1e9);
            }
        }
        if (arguments.length == 0) {
            Folders.deleteTree(folder);
        }
    }

    private static boolean fill(Tables tables) {
        Random random = new Random(1);
        StoredAudio audio = new StoredAudio("0".repeat(64), "wav", new AudioInfo(8000, 1, 8000 * SOUNDS));
        List<Rater> raters = IntStream.range(0, RATERS)
                .mapToObj(number -> tables.raters().named("Rater " + (char) ('A' + number)))
                .toList();
        for (int number = 0; number < RECORDINGS; number++) {
            Recording recording = tables.recordings()
                    .add(new Recording(
                            0,
                            "r" + number,
                            audio,
                            0,
                            tables.patients()
                                    .addOrFill(Patient.coded("p" + number / RECORDINGS_A_PATIENT))
                                    .id(),
                            "",
                            ChestSite.values()[number % RECORDINGS_A_PATIENT].id(),
                            "device " + number % 3,
                            "",
                            true));
            List<Finding> truth = IntStream.range(0, SOUNDS)
                    .mapToObj(second -> Finding.event(
                            LABELS.get(random.nextInt(LABELS.size())), Span.ofSeconds(second + 0.1, second + 0.8)))
                    .toList();
            for (Rater rater : raters) {
                tables.annotations()
                        .addAll(
                                tables.reviews()
                                        .put(Review.notStarted(recording.id(), rater.id(), 1)
                                                .withState(ReviewState.DONE)),
                                new SimulatedRater(rater.name(), 0.9, 0.15, 80_000)
                                        .hear(truth, recording.extent(), random).stream()
                                                .map(finding -> Annotation.of(finding, Origin.DRAWN))
                                                .toList());
            }
        }
        return true;
    }
}
