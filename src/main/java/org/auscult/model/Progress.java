package org.auscult.model;

/** How long work tells how far it is, and learns that it is no longer wanted. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /**
     * May be called from any thread.
     *
     * @param fraction from 0 to 1
     * @throws java.util.concurrent.CancellationException if the work has been cancelled
     */
    void report(double fraction);

    /** The progress of a step that takes this share of the whole. */
    default Progress part(double from, double to) {
        return fraction -> report(from + fraction * (to - from));
    }
}
