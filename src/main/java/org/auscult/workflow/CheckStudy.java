package org.auscult.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Recording;
import org.auscult.study.AudioStore;
import org.auscult.study.Study;

/** Verifies a study's database and the hash of every audio file, those of removed recordings too. */
public final class CheckStudy {
    /** @param faults each names the file, what is wrong and how to mend it; none if the study is whole */
    public record Result(int recordings, List<String> faults) {}

    private CheckStudy() {}

    public static Result run(Study study, Progress progress) {
        List<String> faults = new ArrayList<>();
        for (String fault : study.read(tables -> tables.integrity().faults())) {
            faults.add(study.folder().resolve("study.db") + ": the database is damaged (" + fault
                    + "); restore it from a backup");
        }
        List<Recording> recordings = study.read(
                tables -> Stream.concat(tables.recordings().all().stream(), tables.recordings().removed().stream())
                        .toList());
        for (int index = 0; index < recordings.size(); index++) {
            progress.report(index / (double) recordings.size());
            Recording recording = recordings.get(index);
            try {
                checkAudio(study, recording);
            } catch (Problem problem) {
                faults.add(
                        recording.name() + ": " + problem.getMessage() + "; import its original file again to mend it");
            }
        }
        return new Result(recordings.size(), faults);
    }

    private static void checkAudio(Study study, Recording recording) {
        Path file = study.audio().path(recording.audio());
        if (!Files.exists(file)) {
            throw Problem.in(file, "the audio is missing");
        }
        if (!AudioStore.sha256(file).equals(recording.audio().sha256())) {
            throw Problem.in(file, "the audio has been altered: its hash differs");
        }
    }
}
