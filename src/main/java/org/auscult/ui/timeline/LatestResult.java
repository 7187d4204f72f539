package org.auscult.ui.timeline;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Computes something in the background for whatever was asked last. Requests that come during the work are answered
 * by one more computation, and the result before stands in meanwhile. For the JavaFX thread only.
 */
final class LatestResult<T> {
    private static final Executor WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "auscult-timeline");
        thread.setDaemon(true);
        return thread;
    });

    private record Request<T>(Object key, Supplier<T> work) {}

    private final Runnable onResult;
    private final Consumer<Throwable> onFailure;
    private @Nullable Request<T> wanted;
    private @Nullable T result;
    private boolean working;

    LatestResult(Runnable onResult, Consumer<Throwable> onFailure) {
        this.onResult = onResult;
        this.onFailure = onFailure;
    }

    /**
     * @param key all that the result depends on; asking again with an equal key does nothing
     * @return the latest result, which may be for an earlier key
     */
    @Nullable
    T want(Object key, Supplier<T> work) {
        if (wanted == null || !wanted.key().equals(key)) {
            wanted = new Request<>(key, work);
            if (!working) {
                start(wanted);
            }
        }
        return result;
    }

    boolean isWorking() {
        return working;
    }

    private void start(Request<T> request) {
        working = true;
        CompletableFuture.supplyAsync(request.work(), WORKERS)
                .whenComplete((computed, failure) -> Platform.runLater(() -> {
                    working = false;
                    if (failure == null) {
                        result = computed;
                    } else if (!(failure.getCause() instanceof CancellationException)) {
                        onFailure.accept(Objects.requireNonNullElse(failure.getCause(), failure));
                    }
                    if (wanted != null && !wanted.equals(request)) {
                        start(wanted);
                    }
                    onResult.run();
                }));
    }
}
