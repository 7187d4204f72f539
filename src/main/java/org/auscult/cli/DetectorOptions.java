package org.auscult.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.auscult.detect.Detector;
import org.auscult.detect.Detectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a detector and its parameters. */
final class DetectorOptions {
    @Option(
            names = "--detector",
            paramLabel = "ID",
            description = "The method; best by default. 'auscult detect --list' shows them all.")
    private @Nullable String id;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a parameter. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    boolean isChosen() {
        return id != null;
    }

    /** @param usual what to take when no detector is named */
    Detector detector(Subcommand command, Supplier<Detector> usual) {
        return command.understood(() -> (id == null ? usual.get() : Detectors.byId(id)).with(settings));
    }
}
