package org.auscult.study;

import java.nio.file.Path;
import org.auscult.model.Problem;

/** A database that cannot be read, so that the window can offer its backups. */
public final class DamagedStudy extends Problem {
    private static final long serialVersionUID = 1;

    private final transient Path folder;

    DamagedStudy(Path database, String fault) {
        super(message(database, fault));
        this.folder = database.resolveSibling(".").normalize();
    }

    /** Names the fault and the way to mend it, which depends on whether there is a backup. */
    public static String message(Path database, String fault) {
        Path folder = database.resolveSibling(".").normalize();
        return database + ": " + fault + "; "
                + new Backups(folder)
                        .restorable().stream()
                                .findFirst()
                                .map(latest -> "restore it from a backup, with File > Backups or 'auscult restore \""
                                        + folder + "\"' (the latest is from " + latest.localTime() + ")")
                                .orElse("there is no backup in the study, so put back a copy of " + Study.DATABASE
                                        + ", or import its audio folder into a new study");
    }

    public Path folder() {
        return folder;
    }
}
