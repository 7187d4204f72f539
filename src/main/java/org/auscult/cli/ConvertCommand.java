package org.auscult.cli;

import java.nio.file.Path;
import org.auscult.exchange.Formats;
import org.auscult.exchange.LabelFile;
import org.auscult.exchange.LabelSpellings;
import org.auscult.exchange.Source;
import org.auscult.model.Taxonomy;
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
        Path output = writing.path();
        if (output != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw wrongCall("the output would replace the file that is read; give it another name");
        }
        LabelFile read = Formats.read(
                new Source(file, options.reading()), new LabelSpellings(Taxonomy.STANDARD, options.labels()));
        read.warnings().forEach(terminal::warn);
        writing.write(read.reviews(), false, terminal);
    }
}
