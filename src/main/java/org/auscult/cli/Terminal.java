package org.auscult.cli;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.auscult.model.Problem;
import org.auscult.model.Progress;

/** Where a command speaks: results to standard output, messages and progress to standard error. */
final class Terminal {
    private static final long PROGRESS_STEP_NANOS = 2_000_000_000L;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean debug;
    private volatile boolean failed;

    Terminal(PrintWriter out, PrintWriter err, boolean debug) {
        this.out = out;
        this.err = err;
        this.debug = debug;
    }

    PrintWriter out() {
        return out;
    }

    /** Passes on the results so far, and ends the command if they can no longer be written, as after {@code | head}. */
    void flushResults() {
        if (out.checkError()) {
            throw new Problem("standard output could not be written; the disk may be full or the pipe closed");
        }
    }

    void say(String message) {
        err.println(message);
        err.flush();
    }

    void warn(String message) {
        say("warning: " + message);
    }

    /** Reports an input that failed. The command goes on, and exits with 1. */
    void fail(String message) {
        failed = true;
        say("error: " + message);
    }

    void fail(Throwable failure) {
        if (failure instanceof Problem) {
            fail(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            fail("out of memory; split the input, or allow more, as with JAVA_OPTS=-Xmx4g");
        } else {
            fail("unexpected failure (" + failure + "); run again with --debug for details");
        }
        if (debug) {
            failure.printStackTrace(err);
            err.flush();
        }
    }

    boolean failed() {
        return failed;
    }

    /** Prints a line every two seconds, so quick work stays silent. */
    Progress progress(String activity) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return fraction -> {
            long before = last.get();
            long now = System.nanoTime();
            if (now - before >= PROGRESS_STEP_NANOS && last.compareAndSet(before, now)) {
                say(activity + ": " + Math.round(100 * fraction) + "%");
            }
        };
    }
}
