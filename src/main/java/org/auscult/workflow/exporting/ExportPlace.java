package org.auscult.workflow.exporting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.model.Problem;
import org.auscult.study.Folders;
import org.auscult.study.Study;

/** Keeps an export from overwriting the study that it comes from. */
public final class ExportPlace {
    private ExportPlace() {}

    public static void requireOutside(Study study, Path output) {
        try {
            Path inside = study.folder()
                    .toRealPath()
                    .relativize(
                            Files.exists(output)
                                    ? output.toRealPath()
                                    : output.toAbsolutePath().normalize());
            if (inside.getName(0).toString().matches("study\\.db.*|audio|backups")) {
                throw Problem.in(output, "this is part of the study itself; export somewhere else");
            }
        } catch (IOException failure) {
            throw Problem.in(output, failure);
        } catch (IllegalArgumentException otherDrive) {
            // What is on another drive is outside the study.
        }
    }

    /** Whether there is nothing at the path, or an empty folder. */
    public static boolean isFree(Path path) {
        return !Files.exists(path)
                || Files.isDirectory(path) && Folders.entries(path).isEmpty();
    }
}
