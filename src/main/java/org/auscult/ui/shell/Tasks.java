package org.auscult.ui.shell;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.auscult.model.Progress;
import org.jspecify.annotations.Nullable;

/** Runs work off the JavaFX thread and brings results and failures back to it. Call it on the JavaFX thread. */
public final class Tasks implements AutoCloseable {
    private static final int CLOSE_WAIT_SECONDS = 10;

    /** Long work, as the status bar shows it. */
    public static final class Running {
        private final String title;
        private final DoubleProperty progress = new SimpleDoubleProperty(-1);
        private final AtomicReference<@Nullable Double> unshown = new AtomicReference<>();
        private volatile boolean cancelled;

        private Running(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public ReadOnlyDoubleProperty progress() {
            return progress;
        }

        public void cancel() {
            cancelled = true;
        }

        private void report(double fraction) {
            if (cancelled) {
                throw new CancellationException();
            }
            if (unshown.getAndSet(fraction) == null) {
                Platform.runLater(() -> progress.setValue(unshown.getAndSet(null)));
            }
        }
    }

    private final ExecutorService ordered = Executors.newSingleThreadExecutor(daemons("auscult-edits"));
    private final ExecutorService pool = Executors.newCachedThreadPool(daemons("auscult-work"));
    private final ObservableList<Running> running = FXCollections.observableArrayList();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final Consumer<Throwable> onFailure;
    private int unfinishedInOrder;
    private int unfinished;
    private boolean closed;

    public Tasks(Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Short work, such as an edit, that must follow the short work before it. */
    public <T> void inOrder(Supplier<T> work, Consumer<T> then) {
        unfinishedInOrder++;
        submit(ordered, work, then, () -> {
            unfinishedInOrder--;
            while (unfinishedInOrder == 0 && !waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
    }

    /** Runs a step on this thread once all {@link #inOrder} work has taken effect, at once if there is none. */
    public void inTurn(Runnable step) {
        if (unfinishedInOrder == 0 && waiting.isEmpty()) {
            step.run();
        } else {
            waiting.add(step);
        }
    }

    /** Long work, with progress and a cancel button in the status bar. */
    public <T> Running start(String title, Function<Progress, T> work, Consumer<T> then) {
        Running task = new Running(title);
        running.add(task);
        submit(pool, () -> work.apply(task::report), then, () -> running.remove(task));
        return task;
    }

    /** Work that is too quick to show, and that nothing waits for. */
    public <T> void quietly(Supplier<T> work, Consumer<T> then) {
        quietly(work, then, () -> {});
    }

    /** @param always runs last, also if the work fails */
    public <T> void quietly(Supplier<T> work, Consumer<T> then, Runnable always) {
        submit(pool, work, then, always);
    }

    private <T> void submit(Executor executor, Supplier<T> work, Consumer<T> then, Runnable always) {
        if (closed) {
            return;
        }
        unfinished++;
        CompletableFuture.supplyAsync(work, executor)
                .whenComplete((result, failure) -> Platform.runLater(() -> {
                    unfinished--;
                    if (closed) {
                        return;
                    }
                    try {
                        if (failure == null) {
                            then.accept(result);
                        } else if (!(failure.getCause() instanceof CancellationException)) {
                            onFailure.accept(Objects.requireNonNullElse(failure.getCause(), failure));
                        }
                    } finally {
                        always.run();
                    }
                }));
    }

    public ObservableList<Running> running() {
        return running;
    }

    public boolean isIdle() {
        return unfinished == 0;
    }

    /** Cancels long work, and waits for the edits that were already made. */
    @Override
    public void close() {
        closed = true;
        running.forEach(Running::cancel);
        pool.shutdown();
        ordered.shutdown();
        try {
            ordered.awaitTermination(CLOSE_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
