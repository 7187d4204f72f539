package org.auscult.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.auscult.exchange.Format;
import org.auscult.exchange.Formats;
import org.auscult.exchange.LabelFile;
import org.auscult.exchange.LabelSpellings;
import org.auscult.exchange.Source;
import org.auscult.model.Taxonomy;
import org.auscult.workflow.importing.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Convert a file of annotations to another format, without a study.")
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The annotations; their format is recognised by the content.")
    private Path file = Path.of("");

    @Mixin
    private ReadingOptions options = new ReadingOptions();

    @Mixin
    private WritingOptions writing = new WritingOptions();

    @Override
    void run(Terminal terminal) {
        writing.format();
        Reading reading = options.reading();
        Source source = new Source(file, reading.codePage());
        Format format = Optional.ofNullable(reading.format())
                .or(() -> Formats.recognise(source))
                .orElseThrow(() -> Formats.unknown(source));
        LabelFile read = Formats.read(source, format, new LabelSpellings(Taxonomy.STANDARD, options.labels()));
        read.warnings().forEach(terminal::warn);
        writing.write(read.reviews(), false, terminal);
    }
}
