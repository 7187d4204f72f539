package org.auscult.cli;

import java.nio.file.Path;
import org.auscult.study.Study;
import org.auscult.workflow.exporting.ExportPlace;
import org.auscult.workflow.exporting.StudyReviews;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a study's annotations: every rater's, as CSV, by default.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The study's folder.")
    private Path folder = Path.of("");

    @Option(names = "--rater", paramLabel = "NAME", description = "Only this rater's, or gold.")
    private @Nullable String rater;

    @Mixin
    private WritingOptions writing = new WritingOptions();

    @Override
    void run(Terminal terminal) {
        writing.format();
        try (Study study = Study.open(folder)) {
            Path output = writing.path();
            if (output != null) {
                ExportPlace.requireOutside(study, output);
            }
            writing.write(StudyReviews.of(study, rater, terminal.progress("Reading")), true, terminal);
        }
    }
}
