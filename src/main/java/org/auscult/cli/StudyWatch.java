package org.auscult.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.auscult.model.Problem;
import org.auscult.study.Backups;
import org.auscult.study.Study;
import org.auscult.workflow.safety.UnsafePlace;
import picocli.CommandLine.Model.CommandSpec;

/** What every command does for a study that it has changed: an automatic backup, and a warning of an unsafe place. */
final class StudyWatch {
    private final Map<Path, Instant> writtenBefore = new LinkedHashMap<>();

    /** Call it before the command runs. */
    StudyWatch(CommandSpec command) {
        command.positionalParameters().stream()
                .filter(parameter -> parameter.paramLabel().contains("STUDY"))
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .map(Path::of)
                .forEach(path -> writtenBefore.put(path, new Backups(path).lastWritten()));
    }

    void afterwards(Terminal terminal) {
        writtenBefore.forEach((path, before) -> {
            Backups backups = new Backups(path);
            if (Study.isStudy(path) && !backups.lastWritten().equals(before)) {
                UnsafePlace.warning(path).ifPresent(terminal::warn);
                try {
                    backups.roll(Instant.now());
                } catch (Problem problem) {
                    terminal.warn("no backup was made: " + problem.getMessage());
                }
            }
        });
    }
}
