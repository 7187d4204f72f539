package org.auscult.testing;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs a trial against a sound server, whose clock does not wait. If the trial fails and the whole process was seen to
 * stand still during it, it is void and is made again. Any other failure counts at once, and so does the last trial's.
 */
public final class RealTime {
    private static final int TRIALS = 3;
    private static final long LOOK_MILLIS = 10;
    /** About what the buffers of playback and capture can bridge. */
    private static final long STANDSTILL_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private RealTime() {}

    public static void trial(Executable trial) throws Throwable {
        for (int number = 1; ; number++) {
            AtomicLong lastLook = new AtomicLong(System.nanoTime());
            AtomicLong longestGap = new AtomicLong();
            Runnable look = () -> {
                long now = System.nanoTime();
                longestGap.accumulateAndGet(now - lastLook.getAndSet(now), Math::max);
            };
            ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
            watch.scheduleWithFixedDelay(look, 0, LOOK_MILLIS, TimeUnit.MILLISECONDS);
            try {
                trial.execute();
                return;
            } catch (AssertionError failure) {
                look.run();
                if (longestGap.get() < STANDSTILL_NANOS || number == TRIALS) {
                    throw failure;
                }
                System.err.printf(
                        Locale.ROOT,
                        "Trial %d is void, as the process stood still for %.2f s: %s%n",
                        number,
                        longestGap.get() / 1e9,
                        failure);
            } finally {
                watch.shutdownNow();
            }
        }
    }
}
