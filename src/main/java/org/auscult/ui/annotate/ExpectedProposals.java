package org.auscult.ui.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.reviewing.ReviewSheet;

/** Knows whether a detector is at work on the open recording, and gives it the cores while the rater waits for it. */
public final class ExpectedProposals {
    /** There may be nothing to propose in view. */
    private static final int PRECEDENCE_SECONDS = 10;

    private final Desk desk;
    private final ReadOnlyBooleanWrapper listening = new ReadOnlyBooleanWrapper();
    private final List<BooleanSupplier> detectors = new ArrayList<>();
    private volatile CompletableFuture<Boolean> arrival = CompletableFuture.completedFuture(true);
    private boolean awaited;

    ExpectedProposals(Desk desk) {
        this.desk = desk;
        desk.session().tasks().running().subscribe(this::update);
        desk.sheetProperty().subscribe(this::update);
        desk.timeline().state().visibleProperty().subscribe(this::update);
    }

    ReadOnlyBooleanProperty listening() {
        return listening.getReadOnlyProperty();
    }

    /** More proposals for the open recording are to come whenever this is true. */
    void whenever(ObservableValue<Boolean> atWork) {
        detectors.add(atWork::getValue);
        atWork.subscribe(now -> update());
    }

    /** Proposals for the recordings that pass the test are to come for as long as the task runs. */
    public void from(Tasks.Running task, Predicate<Recording> covered) {
        detectors.add(() -> desk.session().tasks().running().contains(task)
                && desk.sheet().map(ReviewSheet::recording).filter(covered).isPresent());
        update();
    }

    /** Holds up the calling background thread, which must hold no lock, while the view waits for its first proposals. */
    public void giveWay() {
        arrival.join();
    }

    private void update() {
        listening.set(detectors.stream().anyMatch(BooleanSupplier::getAsBoolean));
        boolean before = awaited;
        Span view = desk.timeline().state().visible();
        awaited = listening.get() && desk.state().queue().firstIn(view).isEmpty();
        if (!awaited) {
            arrival.complete(true);
        } else if (!before) {
            arrival = new CompletableFuture<Boolean>().completeOnTimeout(false, PRECEDENCE_SECONDS, TimeUnit.SECONDS);
        }
    }
}
