package org.auscult.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.model.Problem;
import org.auscult.study.Backup;
import org.auscult.study.Backups;
import org.auscult.workflow.safety.Restore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Put a backup in the place of a study's database. The database that it replaces is kept.")
final class RestoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study's folder.")
    private Path folder = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "BACKUP",
            description = "A name from 'auscult backup STUDY --list'. The default is the latest sound backup.")
    private @Nullable Path name;

    @Override
    void run(Terminal terminal) {
        if (!Files.exists(folder)) {
            throw Problem.in(folder, "no such study");
        }
        Backups backups = new Backups(folder);
        Path wanted = name;
        Backup backup = wanted == null
                ? backups.latestSound().orElseThrow(() -> Problem.in(folder, "there is no sound backup to restore"))
                : backups.restorable().stream()
                        .filter(listed -> listed.name().equals(String.valueOf(wanted.getFileName())))
                        .findFirst()
                        .orElseThrow(() -> Problem.in(
                                folder,
                                "there is no backup '" + wanted + "'; 'auscult backup STUDY --list' names them"));
        terminal.say(Restore.run(folder, backup));
    }
}
