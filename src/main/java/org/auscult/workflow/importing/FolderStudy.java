package org.auscult.workflow.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.auscult.model.Fingerprint;
import org.auscult.model.Problem;
import org.auscult.study.Study;

/** The study that a folder of recordings goes into while no study is open. */
public final class FolderStudy {
    private static final String SOURCE = "source.folder";

    private FolderStudy() {}

    /** The one study that is kept for files that come without a folder. */
    public static Path forLooseFiles(Path studies) {
        return studies.resolve("Quick look" + Study.SUFFIX);
    }

    /**
     * It has the folder's name, and a number if another folder or a study of the user's own has that. The same folder
     * leads to the same study again.
     */
    public static Study open(Path studies, Path folder) {
        Path source = resolved(folder);
        String name = String.valueOf(
                Objects.requireNonNullElse(folder.toAbsolutePath().normalize().getFileName(), "Recordings"));
        // A fingerprint, as a path may name a patient.
        String print = new Fingerprint().add(source.toString()).hex();
        for (int copy = 1; ; copy++) {
            Path place = studies.resolve(name + (copy == 1 ? "" : " (" + copy + ")") + Study.SUFFIX);
            if (!Files.exists(place)) {
                Study study = Study.openOrCreate(place);
                study.write(tables -> {
                    tables.settings().set(SOURCE, print);
                    return print;
                });
                return study;
            }
            if (Study.isStudy(place)) {
                Study study = Study.open(place);
                if (study.read(tables -> tables.settings().get(SOURCE)).equals(Optional.of(print))) {
                    return study;
                }
                study.close();
            }
        }
    }

    private static Path resolved(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException failure) {
            throw Problem.in(folder, failure);
        }
    }
}
