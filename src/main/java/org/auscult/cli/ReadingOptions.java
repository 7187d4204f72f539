package org.auscult.cli;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.auscult.exchange.Format;
import org.auscult.exchange.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of commands that read files of annotations. */
final class ReadingOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            converter = FormatOptions.class,
            completionCandidates = FormatOptions.class,
            description = "Read annotations as this format, and do not go by the content: ${COMPLETION-CANDIDATES}.")
    private @Nullable Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode, such as windows-1251.")
    private @Nullable Charset codePage;

    @Option(
            names = "--map-label",
            paramLabel = "TYPED=LABEL",
            description = "Read a spelling as a label. May be repeated.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Option(
            names = "--tiers-as-raters",
            description = "Read each tier of a Praat or ELAN file as a rater of that name.")
    private boolean tiersAreRaters;

    Reading reading() {
        return new Reading(format, codePage, tiersAreRaters);
    }

    Map<String, String> labels() {
        return labels;
    }
}
