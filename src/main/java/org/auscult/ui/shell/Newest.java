package org.auscult.ui.shell;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes what one view shows off the JavaFX thread. Of requests that overtake each other, only the newest is shown. */
public final class Newest {
    private final Tasks tasks;
    private @Nullable Runnable next;
    private boolean busy;

    public Newest(Tasks tasks) {
        this.tasks = tasks;
    }

    /** One computation runs at a time, so a drag that asks at every step does not fill the cores. */
    public <T> void compute(Supplier<T> work, Consumer<T> show) {
        next = () ->
                tasks.quietly(() -> CompletableFuture.supplyAsync(work, Runnable::run), done -> finish(done, show));
        startNext();
    }

    private <T> void finish(CompletableFuture<T> done, Consumer<T> show) {
        busy = false;
        if (next != null) {
            startNext();
        } else if (done.isCompletedExceptionally()) {
            // Fails again as a task, which reports it or, if it was cancelled, keeps quiet.
            tasks.quietly(done::join, show);
        } else {
            show.accept(done.join());
        }
    }

    private void startNext() {
        Runnable start = next;
        if (!busy && start != null) {
            busy = true;
            next = null;
            start.run();
        }
    }
}
