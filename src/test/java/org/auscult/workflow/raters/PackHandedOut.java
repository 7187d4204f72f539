package org.auscult.workflow.raters;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.auscult.model.Band;
import org.auscult.model.Crackle;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.model.Span;
import org.auscult.simulate.Simulation;
import org.auscult.sound.Clip;
import org.auscult.study.Study;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.workflow.blinding.Worklist;
import org.auscult.workflow.simulating.Simulate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A study of two recordings, and the study that its pack became for Rater A. */
abstract class PackHandedOut {
    static final Finding WHEEZE =
            Finding.event(Label.WHEEZE, Span.ofSeconds(0.2, 0.6)).withBand(new Band(300, 500));
    static final Finding CRACKLES =
            Finding.event(Label.CRACKLE, Span.ofSeconds(0.1, 0.3)).withCrackles(List.of(Crackle.at(150_000)));
    static final String MARKS = "SELECT rater, label, start, low_hz FROM annotations ORDER BY start";

    @TempDir
    Path temp;

    Study study;
    Study theirs;
    Path assignment;
    private int packs;

    @BeforeEach
    void handOutAPack() {
        study = Study.openOrCreate(temp.resolve("Centre.auscult"));
        Rater coordinator = Studies.addRater(study, "Coordinator");
        for (int seed = 1; seed <= 2; seed++) {
            Simulate.addTo(
                    study,
                    coordinator,
                    Simulation.over(new Clip(noise(seed), 4000), List.of(), seed),
                    "ward-" + seed,
                    "",
                    null);
        }
        Assign.run(study, null, Assign.Plan.blind(List.of("Rater A")));
        assignment = temp.resolve("out.auscultpack");
        Pack.assignment(study, Studies.addRater(study, "Rater A"), assignment, Progress.NONE);
        theirs = Study.open(Unpack.into(assignment, temp.resolve("away"), Progress.NONE));
    }

    private static float[] noise(long seed) {
        Random random = new Random(seed);
        float[] samples = new float[4000];
        for (int frame = 0; frame < samples.length; frame++) {
            samples[frame] = random.nextFloat() - 0.5f;
        }
        return samples;
    }

    @AfterEach
    void close() {
        theirs.close();
        study.close();
    }

    static void reviewFirstItem(Study in, Finding... findings) {
        Rater rater = Studies.addRater(in, "Rater A");
        SimulatedRater.finish(
                in,
                "Rater A",
                in.read(tables -> Worklist.read(tables, rater, null))
                        .entries()
                        .get(0)
                        .recording(),
                1,
                List.of(findings));
    }

    Path sendBack() {
        Path file = temp.resolve("work" + ++packs + ".auscultpack");
        Pack.work(theirs, file);
        return file;
    }

    MergeResult merge(Path pack) {
        return Merge.run(study, null, pack, name -> false);
    }

    long revision() {
        return study.read(tables -> tables.history().revision());
    }

    List<String> marks() {
        return Studies.query(study.folder(), MARKS);
    }
}
