package org.auscult.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.auscult.detect.Detector;
import org.auscult.detect.wheeze.Taplidou;
import org.auscult.detect.wheeze.WheezeSound;
import org.auscult.model.Finding;
import org.auscult.model.Problem;
import org.auscult.model.Proposal;
import org.auscult.model.Wording;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "separate", description = "Write a recording's wheezes alone, or its breath without them, as WAV.")
final class SeparateCommand extends Subcommand {
    @Parameters(paramLabel = "AUDIO", description = "The recording; its loudest channel is taken.")
    private Path file = Path.of("");

    @Option(names = "--wheezes", paramLabel = "WAV", description = "Where to write the wheezes alone.")
    private @Nullable Path wheezesFile;

    @Option(names = "--breath", paramLabel = "WAV", description = "Where to write all but the wheezes.")
    private @Nullable Path breathFile;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter of taplidou. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Override
    void run(Terminal terminal) {
        Detector taplidou = understood(() -> new Taplidou().with(settings));
        List<Path> outputs =
                Stream.of(wheezesFile, breathFile).filter(Objects::nonNull).toList();
        if (outputs.isEmpty()) {
            throw wrongCall("give --wheezes, --breath or both");
        }
        for (Path output : outputs) {
            if (Files.exists(output)) {
                throw Problem.in(output, "exists already, and audio is never overwritten");
            }
        }
        if (outputs.stream()
                        .map(path -> path.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < outputs.size()) {
            throw wrongCall("--wheezes and --breath name the same file");
        }
        try (AudioFile audio = AudioFile.open(file)) {
            audio.warnings().forEach(terminal::warn);
            Sound sound = audio.channel(audio.loudestChannel());
            List<Finding> wheezes = taplidou.detect(sound, terminal.progress("Detecting")).proposals().stream()
                    .map(Proposal::finding)
                    .toList();
            if (wheezesFile != null) {
                WavWriter.write(wheezesFile, WheezeSound.alone(sound, wheezes));
            }
            if (breathFile != null) {
                WavWriter.write(breathFile, WheezeSound.without(sound, wheezes));
            }
            terminal.say("separated " + Wording.count(wheezes.size(), "wheeze"));
        }
    }
}
