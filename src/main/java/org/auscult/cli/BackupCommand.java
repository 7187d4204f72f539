package org.auscult.cli;

import java.nio.file.Path;
import java.util.List;
import org.auscult.study.Backups;
import org.auscult.study.Study;
import org.auscult.workflow.safety.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Back up a study's database now, or list its backups.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The study's folder.")
    private Path folder = Path.of("");

    @Option(names = "--list", description = "List the backups, newest first, and make none.")
    private boolean list;

    @Override
    void run(Terminal terminal) {
        List<Restore.Choice> choices = list ? Restore.choices(folder) : List.of();
        if (choices.isEmpty()) {
            // Says what is wrong with a path that is no study.
            Study.open(folder).close();
        }
        if (!list) {
            terminal.out().println(new Backups(folder).make().file());
        } else if (choices.isEmpty()) {
            terminal.say("The study has no backup yet.");
        }
        choices.forEach(choice -> terminal.out().println(choice.backup().name() + "   " + choice.description()));
    }
}
