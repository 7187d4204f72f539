package org.auscult.cli;

import java.nio.file.Path;
import org.auscult.workflow.raters.Unpack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "unpack",
        description = "Make a study of an assignment pack, as opening it in the window does, and print its folder.")
final class UnpackCommand extends Subcommand {
    @Parameters(paramLabel = "PACK", description = "The pack.")
    private Path pack = Path.of("");

    @Option(
            names = "--into",
            paramLabel = "FOLDER",
            description = "Where to keep the study. The default is beside the pack.")
    private @Nullable Path parent;

    @Override
    void run(Terminal terminal) {
        terminal.out()
                .println(Unpack.into(
                        pack,
                        parent != null ? parent : pack.toAbsolutePath().resolveSibling(""),
                        terminal.progress("Unpacking")));
    }
}
