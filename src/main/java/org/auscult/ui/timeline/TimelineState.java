package org.auscult.ui.timeline;

import java.util.Optional;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The visible range, cursor, selection and playhead that every view of a sound observes. For the JavaFX thread only.
 * At most one of the selection and the chosen mark is set: setting either clears the other.
 */
public final class TimelineState {
    /** How the chosen mark came to be chosen. */
    public enum Choice {
        /** The user pointed at it, or stepped to it. */
        PICKED,
        /** The user has just made it. */
        DRAWN,
        /** The program put it forward. */
        OFFERED
    }

    /** Sixteen samples at 8 kHz. */
    static final long SHORTEST_VIEW_MICROS = 2_000;

    /** The share of the view left free beside something that is scrolled to. */
    private static final double MARGIN = 0.08;

    /** More than is played around a short mark. */
    private static final long PASSED_MICROS = 250 * Micros.PER_MILLI;

    private final ReadOnlyObjectWrapper<Span> extent = new ReadOnlyObjectWrapper<>(Span.at(0));
    private final ReadOnlyObjectWrapper<Span> visible = new ReadOnlyObjectWrapper<>(Span.at(0));
    private final ReadOnlyLongWrapper cursor = new ReadOnlyLongWrapper();
    private final ReadOnlyLongWrapper returns = new ReadOnlyLongWrapper();
    private final ReadOnlyObjectWrapper<@Nullable Selection> selection = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Mark> chosen = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Long> playhead = new ReadOnlyObjectWrapper<>();

    private Choice choice = Choice.PICKED;
    private boolean passed;

    /** Starts afresh on a sound of this length, with all of it in view. */
    public void reset(long durationMicros) {
        clear();
        playhead.set(null);
        extent.set(new Span(0, durationMicros));
        cursor.set(0);
        showAll();
    }

    /** The sound has grown, as it does while it is recorded, or lies beside a longer one; all else stays. */
    void extendTo(long durationMicros) {
        extent.set(new Span(0, durationMicros));
    }

    public Span extent() {
        return extent.get();
    }

    public ReadOnlyObjectProperty<Span> extentProperty() {
        return extent.getReadOnlyProperty();
    }

    public Span visible() {
        return visible.get();
    }

    public ReadOnlyObjectProperty<Span> visibleProperty() {
        return visible.getReadOnlyProperty();
    }

    /** Shows this range, moved and shortened as needed to lie within the sound. */
    public void show(Span range) {
        long length = allowedLength(range.durationMicros());
        long start = range.startMicros() + (range.durationMicros() - length) / 2;
        start = Math.max(0, Math.min(start, extent().endMicros() - length));
        visible.set(new Span(start, start + length));
    }

    public void showAll() {
        show(extent());
    }

    /** Fills the view with the span and a little on either side. */
    public void zoomTo(Span span) {
        long margin = Math.round(span.durationMicros() * 2 * MARGIN);
        show(new Span(span.startMicros() - margin, span.endMicros() + margin));
    }

    /** Zooms in by a factor above 1, or out by one below, while the anchor keeps its place on the screen. */
    public void zoom(double factor, long anchorMicros) {
        Span before = visible();
        if (!before.isInstant()) {
            long length = allowedLength(Math.round(before.durationMicros() / factor));
            double share = (anchorMicros - before.startMicros()) / (double) before.durationMicros();
            long start = anchorMicros - Math.round(share * length);
            show(new Span(start, start + length));
        }
    }

    /** Brings the span into view, zooming out only if it does not fit. */
    public void reveal(Span span) {
        if (span.durationMicros() > visible().durationMicros()) {
            zoomTo(span);
        } else if (!visible().contains(span)) {
            show(visible().shifted(span.middleMicros() - visible().middleMicros()));
        }
    }

    /** Turns the page if this time is out of view: for following the playhead. */
    public void follow(long micros) {
        if (!visible().contains(micros)) {
            long margin = Math.round(visible().durationMicros() * MARGIN);
            show(visible().shifted(micros - margin - visible().startMicros()));
        }
    }

    public long cursorMicros() {
        return cursor.get();
    }

    public ReadOnlyLongProperty cursorProperty() {
        return cursor.getReadOnlyProperty();
    }

    public void setCursor(long micros) {
        cursor.set(extent().clamp(micros));
    }

    /** For the user's own command, which counts even if the cursor is there already: the sound may have played on. */
    void goTo(long micros) {
        if (extent().clamp(micros) == cursorMicros()) {
            returns.set(returns.get() + 1);
        }
        setCursor(micros);
    }

    /** Counts the times that the user went to where the cursor already was. */
    public ReadOnlyLongProperty returnsProperty() {
        return returns.getReadOnlyProperty();
    }

    public @Nullable Selection selection() {
        return selection.get();
    }

    public ReadOnlyObjectProperty<@Nullable Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public void select(@Nullable Selection other) {
        if (other != null) {
            chosen.set(null);
        }
        selection.set(other == null ? null : new Selection(other.span().within(extent()), other.band()));
    }

    public @Nullable Mark chosen() {
        return chosen.get();
    }

    public ReadOnlyObjectProperty<@Nullable Mark> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    /** Highlights the mark. {@link Timeline#choose} also moves the view and the cursor to it. */
    public void setChosen(@Nullable Mark mark) {
        if (mark != null) {
            selection.set(null);
        }
        Mark before = chosen();
        if (mark == null || before == null || !before.key().equals(mark.key())) {
            setChoice(Choice.PICKED);
        }
        chosen.set(mark);
    }

    /** The user points at the mark, which may be the chosen one already. */
    void pick(Mark mark) {
        setChoice(Choice.PICKED);
        setChosen(mark);
    }

    /** {@link Choice#PICKED} for each newly chosen mark, until its owner says otherwise. */
    public Choice choice() {
        return choice;
    }

    public void setChoice(Choice how) {
        choice = how;
        passed = false;
    }

    /** Whether the user has listened elsewhere since the mark was chosen. */
    public boolean isChosenPassed() {
        return passed;
    }

    /** Drops the selection and the chosen mark. */
    public void clear() {
        selection.set(null);
        chosen.set(null);
    }

    /** What the user is pointing out: the selection, or else the bounds of the chosen mark. */
    public Optional<Selection> focus() {
        Mark mark = chosen();
        return mark == null
                ? Optional.ofNullable(selection())
                : Optional.of(new Selection(mark.span(), mark.finding().band()));
    }

    /** Null while nothing is playing or paused. */
    public @Nullable Long playheadMicros() {
        return playhead.get();
    }

    public ReadOnlyObjectProperty<@Nullable Long> playheadProperty() {
        return playhead.getReadOnlyProperty();
    }

    public void setPlayhead(@Nullable Long micros) {
        Mark mark = chosen();
        passed |= micros != null && mark != null && Math.abs(mark.span().clamp(micros) - micros) > PASSED_MICROS;
        playhead.set(micros);
    }

    private long allowedLength(long micros) {
        return Math.min(extent().durationMicros(), Math.max(SHORTEST_VIEW_MICROS, micros));
    }
}
