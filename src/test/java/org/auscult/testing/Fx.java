package org.auscult.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;

/** Work on the JavaFX thread, waited for. */
public final class Fx {
    private Fx() {}

    public static <T> T onFx(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        Wait.until("the JavaFX thread answers", () -> endsSoon(task));
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        }
    }

    private static boolean endsSoon(FutureTask<?> task) {
        try {
            task.get(1, TimeUnit.SECONDS);
            return true;
        } catch (InterruptedException | ExecutionException | TimeoutException toldByTheCaller) {
            return task.isDone();
        }
    }

    public static void doFx(Runnable work) {
        onFx(Executors.callable(work));
    }
}
