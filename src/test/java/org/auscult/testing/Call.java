package org.auscult.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.auscult.cli.Commands;

/** One call of the command line, made in this process. */
public record Call(int exitCode, String out, String err) {
    public static Call auscult(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Commands.run(words, new PrintWriter(out), new PrintWriter(err), target -> {
            throw new AssertionError("the call opened the window");
        });
        return new Call(code, out.toString(), err.toString());
    }
}
