package org.auscult.device;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.auscult.model.Micros;
import org.auscult.model.Problem;
import org.auscult.sound.PcmEncoding;
import org.auscult.sound.Sound;
import org.auscult.sound.WavWriter;
import org.jspecify.annotations.Nullable;

/**
 * Listens to one input in the background, and on request writes it to a WAV file as it arrives. Nothing is stored
 * while it only listens. No call waits.
 */
public final class Capture implements AutoCloseable {
    static final String DEVICE_GONE = "The input has stopped or was unplugged.";
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /**
     * @param live what has been heard since the take began, or else since the input was opened; null if none is open
     * @param taking whether {@code live} is being written
     * @param fault why no input is open, in words for the user, or empty
     */
    public record Status(@Nullable Sound live, boolean taking, InputLevel level, String fault) {
        private static Status closed(String fault) {
            return new Status(null, false, InputLevel.NONE, fault);
        }
    }

    /** @param fault what cut the take short, or empty; what came before it is in the file */
    public record Outcome(InputLevel level, String fault) {}

    private record Order(Path file, long mostMicros, CompletableFuture<Outcome> outcome) {}

    private final ExecutorService listening = Executors.newSingleThreadExecutor(Player.daemon("capture"));
    private final AtomicLong turn = new AtomicLong();
    private final AtomicReference<@Nullable Order> order = new AtomicReference<>();
    private volatile boolean stopWanted;
    private volatile Status status = Status.closed("");

    public Status status() {
        return status;
    }

    /** Opens this input in place of any other. */
    public void listen(Supplier<Microphone> input) {
        long mine = turn.incrementAndGet();
        listening.execute(() -> {
            String fault = "";
            status = Status.closed(fault);
            if (turn.get() == mine) {
                try (Microphone microphone = input.get()) {
                    run(microphone, () -> turn.get() == mine);
                } catch (RuntimeException failure) {
                    fault = explain(failure);
                }
            }
            status = Status.closed(fault);
            refuseOrder();
        });
    }

    /** Ends any take and lets go of the input. */
    public void rest() {
        turn.incrementAndGet();
    }

    /** Writes the open input until {@link #stop}, this length or a fault. The file is whole when the answer comes. */
    public CompletableFuture<Outcome> record(Path file, long mostMicros) {
        Order next = new Order(file, mostMicros, new CompletableFuture<>());
        stopWanted = false;
        order.set(next);
        if (status.live() == null) {
            refuseOrder();
        }
        return next.outcome();
    }

    public void stop() {
        stopWanted = true;
    }

    private void refuseOrder() {
        Order refused = order.getAndSet(null);
        if (refused != null) {
            refused.outcome().complete(new Outcome(InputLevel.NONE, DEVICE_GONE));
        }
    }

    private void run(Microphone microphone, BooleanSupplier wanted) {
        while (wanted.getAsBoolean()) {
            hear(microphone, null, Long.MAX_VALUE, () -> wanted.getAsBoolean() && order.get() == null);
            Order next = order.getAndSet(null);
            if (next != null) {
                take(microphone, next, () -> wanted.getAsBoolean() && !stopWanted);
            }
        }
    }

    private void take(Microphone microphone, Order take, BooleanSupplier wanted) {
        String fault = "";
        try (WavWriter file = new WavWriter(take.file(), microphone.sampleRate(), PcmEncoding.SIGNED_16)) {
            hear(microphone, file, Micros.toFrames(take.mostMicros(), microphone.sampleRate()), wanted);
            file.sync();
        } catch (RuntimeException failure) {
            fault = explain(failure);
            throw failure;
        } finally {
            take.outcome().complete(new Outcome(status.level(), fault));
        }
    }

    private void hear(Microphone microphone, @Nullable WavWriter file, long mostFrames, BooleanSupplier wanted) {
        LiveSound live = new LiveSound(microphone.sampleRate());
        LevelWatch watch = new LevelWatch(microphone.sampleRate());
        long syncedFrames = 0;
        boolean goOn = true;
        while (goOn && live.frames() < mostFrames) {
            // Asked before the read, so that a take holds everything up to the moment it was stopped.
            goOn = wanted.getAsBoolean();
            float[] arrived = microphone.read();
            float[] samples = Arrays.copyOf(arrived, (int) Math.min(arrived.length, mostFrames - live.frames()));
            if (file != null) {
                file.append(samples);
                if (live.frames() - syncedFrames >= microphone.sampleRate()) {
                    file.sync();
                    syncedFrames = live.frames();
                }
            }
            live.append(samples);
            status = new Status(live, file != null, watch.hear(samples, microphone.overran()), "");
            if (goOn) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private static String explain(RuntimeException failure) {
        return failure instanceof Problem ? String.valueOf(failure.getMessage()) : "Recording failed: " + failure;
    }

    @Override
    public void close() {
        rest();
        listening.shutdown();
    }
}
