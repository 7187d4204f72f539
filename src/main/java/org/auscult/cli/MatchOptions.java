package org.auscult.cli;

import org.auscult.agreement.MatchRule;
import org.auscult.model.Micros;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of commands that pair raters' marks. */
final class MatchOptions {
    private static final double LONGEST_TOLERANCE_MILLIS = 60_000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--overlap",
            paramLabel = "SHARE",
            description = "Marks match if they overlap by this share of the shorter, from 0 to 1. The default is 0.5.")
    private @Nullable Double overlap;

    @Option(
            names = "--onset-ms",
            paramLabel = "MS",
            description = "Marks match if their onsets are at most this far apart, instead.")
    private @Nullable Double onsetMillis;

    MatchRule rule() {
        if (onsetMillis != null) {
            require(overlap == null, "give --overlap or --onset-ms, not both");
            require(onsetMillis >= 0 && onsetMillis <= LONGEST_TOLERANCE_MILLIS, "--onset-ms must be from 0 to 60000");
            return new MatchRule.Onset(Micros.ofMillis(onsetMillis));
        }
        if (overlap == null) {
            return MatchRule.HALF_OVERLAP;
        }
        require(overlap >= 0 && overlap <= 1, "--overlap must be from 0 to 1");
        return MatchRule.overlap(overlap);
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
