package org.auscult.ui;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Subscription;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.Parts;
import org.auscult.ui.shell.Shell;
import org.auscult.ui.shell.Tasks;
import org.kordamp.ikonli.material2.Material2AL;

/** The last message, and each piece of long work with its progress and a way to cancel it. */
final class StatusLine extends HBox {
    private final HBox work = new HBox(12);
    private Subscription watching = Subscription.EMPTY;

    StatusLine(Shell shell) {
        getStyleClass().add("status-line");
        Label message = new Label();
        message.setId("status");
        message.textProperty().bind(shell.message());
        message.setMaxWidth(Double.MAX_VALUE);
        setHgrow(message, Priority.ALWAYS);
        work.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(message, work);
    }

    void watch(List<Tasks> sources) {
        Runnable refresh = () -> work.getChildren()
                .setAll(sources.stream()
                        .distinct()
                        .flatMap(tasks -> tasks.running().stream())
                        .map(StatusLine::row)
                        .toList());
        watching.unsubscribe();
        watching = Subscription.combine(sources.stream()
                .map(tasks -> tasks.running().subscribe(refresh))
                .toArray(Subscription[]::new));
        refresh.run();
    }

    private static Node row(Tasks.Running task) {
        ProgressBar bar = new ProgressBar();
        // An indeterminate bar animates without pause, which takes a core where drawing is done in software.
        bar.progressProperty().bind(task.progress().map(fraction -> Math.max(0, fraction.doubleValue())));
        bar.setAccessibleText(task.title());
        return Parts.row(
                6,
                new Label(task.title()),
                bar,
                Action.of(Action.Group.TOOLS, "Cancel: " + task.title(), task::cancel)
                        .icon(Material2AL.CLOSE)
                        .iconButton());
    }
}
