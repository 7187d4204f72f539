package org.auscult.ui.timeline;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.scene.layout.BorderPane;
import org.auscult.model.Evidence;
import org.auscult.render.timeline.Lane;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.sound.Sound;
import org.auscult.ui.drawing.DrawingView;
import org.jspecify.annotations.Nullable;

/** Overview, waveform, spectrogram, lanes and time-expanded waveform of one sound. For the JavaFX thread only. */
public final class Timeline extends BorderPane {
    private final TimelineState state = new TimelineState();
    private final ReadOnlyObjectWrapper<@Nullable Sound> sound = new ReadOnlyObjectWrapper<>();
    private final DrawingView view = new DrawingView();
    private List<Mark> marks = List.of();

    public Timeline() {
        setCenter(view);
    }

    public TimelineState state() {
        return state;
    }

    public ReadOnlyObjectProperty<@Nullable Sound> soundProperty() {
        return sound.getReadOnlyProperty();
    }

    /** Shows all of another sound, with no marks or evidence; null shows the placeholder. */
    public void setSound(@Nullable Sound other) {
        state.reset(other == null ? 0 : other.durationMicros());
        sound.set(other);
    }

    /** The sound has grown, as it does while it is recorded: shows its last {@code windowMicros}. */
    public void soundGrew(long windowMicros) {}

    /** What to say while there is no sound. */
    public void setPlaceholder(String text) {}

    /** Replaces the marks. The chosen one stays chosen if its key is still there. */
    public void setMarks(List<Mark> others) {
        marks = List.copyOf(others);
    }

    public List<Mark> marks() {
        return marks;
    }

    /** {@link Lane#BY_FAMILY} at first. */
    public void setLanes(List<Lane> lanes) {}

    /** The panes that the user may see; all at first. */
    public void setPanes(Set<TimelinePane> panes) {}

    /** The curves that the user can show in the evidence lane. */
    public void setEvidence(List<Evidence> curves) {}

    public void setListener(TimelineListener listener) {}

    /** Chooses the mark with this key, brings it into view and puts the cursor at its start; null chooses none. */
    public void choose(@Nullable String key) {
        state.setChosen(marks.stream()
                .filter(mark -> mark.key().equals(key))
                .findFirst()
                .orElse(null));
    }

    /** Whether what is on the screen is final, with no background work to come. */
    public boolean isDrawn() {
        return view.isDrawn();
    }

    /** Where on the screen this time is, halfway up the pane. */
    public Point2D screenPoint(TimelinePane pane, long micros) {
        return view.localToScreen(0, 0);
    }

    /** Where on the screen this time is, on the bar of the mark with this key. */
    public Point2D screenPoint(String key, long micros) {
        return view.localToScreen(0, 0);
    }
}
