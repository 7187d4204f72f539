package org.auscult.workflow.safety;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.auscult.study.Backup;
import org.auscult.study.Backups;
import org.jspecify.annotations.Nullable;

/** Brings a study back to one of its backups. */
public final class Restore {
    /** @param contents null if the backup cannot be read */
    public record Choice(Backup backup, @Nullable String contents) {
        public String description() {
            return backup.localTime() + "   " + backup.reason().title() + "   "
                    + Objects.requireNonNullElse(contents, "(damaged)");
        }
    }

    private Restore() {}

    /** Newest first. */
    public static List<Choice> choices(Path study) {
        return new Backups(study)
                .restorable().stream()
                        .map(backup ->
                                new Choice(backup, Backups.contents(backup).orElse(null)))
                        .toList();
    }

    /** Nothing may have the study open. Returns what to tell the user. */
    public static String run(Path study, Backup backup) {
        Optional<Backup> replaced = new Backups(study).restore(backup);
        return "Restored the backup of " + backup.localTime() + ": "
                + Backups.contents(backup).orElse("") + "."
                + replaced.map(kept -> kept.reason() == Backup.Reason.DAMAGED
                                ? " The damaged database is kept as backups/" + kept.name() + "."
                                : " The study as it was is kept as a backup too, so this can be taken back.")
                        .orElse("");
    }
}
