package org.auscult.cli;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.auscult.model.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: {@code --help}, {@code --debug}, plain errors and the exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** Does the work. A {@link org.auscult.model.Problem} that escapes is printed, and the exit code is 1. */
    abstract void run(Terminal terminal);

    /** To throw when the arguments make no sense; the exit code is 2. */
    ParameterException wrongCall(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /**
     * An option that would have no effect is a wrong call, or a script would go on believing in it.
     *
     * @param why follows the name of the first of the options that was given
     */
    void refuse(String why, String... options) {
        for (String option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw wrongCall(option + " " + why);
            }
        }
    }

    /** Makes something of the arguments; a {@link Problem} with them is a wrong call. */
    <T> T understood(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Problem wrong) {
            throw wrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    @Override
    public Integer call() {
        CommandLine line = spec.commandLine();
        boolean debug = ((Commands) spec.root().userObject()).debug();
        Terminal terminal = new Terminal(line.getOut(), line.getErr(), debug);
        try {
            StudyWatch studies = new StudyWatch(spec);
            run(terminal);
            studies.afterwards(terminal);
            terminal.flushResults();
        } catch (ParameterException wrongCall) {
            throw wrongCall;
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            terminal.fail(failure);
        }
        return terminal.failed() ? 1 : 0;
    }
}
