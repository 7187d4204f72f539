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
        fail(
                failure instanceof Problem
                        ? String.valueOf(failure.getMessage())
                        : "unexpected failure (" + failure + "); run again with --debug for details");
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
