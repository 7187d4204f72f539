package org.auscult.testing;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for a condition, never for a fixed time, so that a loaded machine only makes a test slower. */
public final class Wait {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(120);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    /** Longer than this between two looks, and the machine itself may have been paused. */
    private static final long LONGEST_LAP_NANOS = TimeUnit.SECONDS.toNanos(2);

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        long waited = 0;
        long last = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long now = System.nanoTime();
            waited += Math.min(LONGEST_LAP_NANOS, now - last);
            last = now;
            if (waited > PATIENCE_NANOS) {
                throw new AssertionError("waited in vain until " + what);
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
