package org.auscult.ui.transport;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.auscult.device.Listening;
import org.auscult.device.Passage;
import org.auscult.device.Player;
import org.auscult.device.SystemLoudspeaker;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.Sound;
import org.auscult.ui.shell.Action;
import org.auscult.ui.timeline.Timeline;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.preferences.UserSettings;
import org.jspecify.annotations.Nullable;

/**
 * Plays a timeline's sound, or any other, and moves its playhead. A workspace shows {@link #node}, offers
 * {@link #actions}, and calls {@link #pause} when it is hidden and {@link #close} at its end. For the JavaFX thread.
 */
public final class Transport implements AutoCloseable {
    /** Anything shorter is played with the sound around it: alone, a crackle is only a tick. */
    private static final long SHORTEST_MICROS = 250 * Micros.PER_MILLI;

    private final ObjectProperty<Timeline> timeline;
    private final Player player;
    private final ListeningChoices choices;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final StringProperty fault = new SimpleStringProperty("");
    private final TransportBar bar;
    private final AnimationTimer eachFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            showStatus();
        }
    };
    private Consumer<Span> onPlayed = span -> {};
    private long playedUpToMicros;
    private Subscription following;
    private @Nullable Passage passage;
    private @Nullable Sound reference;
    private UnaryOperator<Listening> adjustment = UnaryOperator.identity();

    public Transport(Timeline timeline, UserSettings settings) {
        this(timeline, settings, new Player(SystemLoudspeaker::open));
    }

    public Transport(Timeline timeline, UserSettings settings, Player player) {
        this.timeline = new SimpleObjectProperty<>(timeline);
        this.player = player;
        choices = new ListeningChoices(settings);
        bar = new TransportBar(this, this.timeline, choices, fault);
        choices.listening.subscribe(listening -> player.setListening(adjustment.apply(listening)));
        choices.loop.subscribe((before, on) -> loopChanged(on));
        following = follow(timeline);
        player.checkDevice()
                .thenAccept(found -> Platform.runLater(() -> {
                    if (passage == null) {
                        fault.set(found);
                    }
                }));
    }

    private Subscription follow(Timeline other) {
        return Subscription.combine(
                other.soundProperty().subscribe((before, now) -> stop()),
                other.state().cursorProperty().subscribe((before, now) -> cursorMoved()),
                other.state().returnsProperty().subscribe((before, now) -> cursorMoved()),
                other.state().selectionProperty().subscribe((before, now) -> focusChanged()),
                other.state().chosenProperty().subscribe((before, now) -> focusChanged()));
    }

    /** Serves another timeline from now on. If a sound is playing, the other goes on from the same time. */
    public void moveTo(Timeline other) {
        if (other != timeline.get()) {
            boolean goOn = playsTimeline();
            stop();
            following.unsubscribe();
            timeline.set(other);
            following = follow(other);
            focusChanged();
            if (goOn) {
                playFrom(player.status().positionMicros());
            }
        }
    }

    private TimelineState state() {
        return timeline.get().state();
    }

    /** The bar: one row from about 600 pixels. */
    public Node node() {
        return bar;
    }

    public List<Action> actions() {
        return bar.actions();
    }

    /** Greys the bar, and its keys for playing, while the condition is false. */
    public void enableWhen(ObservableValue<Boolean> condition) {
        bar.disableProperty().bind(condition.map(enabled -> !enabled));
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether low sounds are altered for a laptop's speakers. A workspace that turns it on must say so. */
    public BooleanProperty smallSpeakersProperty() {
        return choices.smallSpeakers;
    }

    /** The listener is told each stretch of the timeline's sound once the device has played it. */
    public void onPlayed(Consumer<Span> listener) {
        onPlayed = listener;
    }

    /** Whether the timeline's sound is playing, and more of it than the selection or the chosen mark. */
    public boolean playsOn() {
        Passage now = passage;
        return playsTimeline()
                && now != null
                && state().focus()
                        .filter(focus -> audible(focus.span()).contains(now.span()))
                        .isEmpty();
    }

    /** What the device played this long ago by the clock, or, once it has stopped, this long before it did. */
    public long heardMicros(long agoMicros) {
        double speed = adjustment.apply(choices.listening.getValue()).speed();
        long micros = player.status().positionMicros() - Math.round(agoMicros * speed);
        return passage == null ? micros : passage.span().clamp(micros);
    }

    /** Sets the automatic level by this sound instead of each sound's own, so that a quieter one stays quieter. */
    public void levelLike(@Nullable Sound sound) {
        reference = sound;
    }

    /** Plays a span of the timeline's sound. */
    public void play(Span span) {
        play(span, UnaryOperator.identity());
    }

    /** Plays a span in another way this once, such as {@code how -> how.slowed(0.5, false)}. */
    public void play(Span span, UnaryOperator<Listening> change) {
        Sound sound = timeline.get().soundProperty().get();
        if (sound != null) {
            start(Passage.of(sound, audible(span)), change);
        }
    }

    /** Plays all of any sound. The playhead moves only if it is the timeline's. */
    public void play(Sound sound) {
        start(Passage.of(sound), UnaryOperator.identity());
    }

    /** Plays the selection or the chosen mark, or with neither what is in view. */
    public void playFocus() {
        play(focusOrView());
    }

    public void playOrPause() {
        if (playing.get()) {
            pause();
        } else {
            playFrom(state().cursorMicros());
        }
    }

    /** Leaves the cursor at what was last heard. */
    public void pause() {
        boolean moveCursor = playsTimeline();
        stop();
        if (moveCursor) {
            state().setCursor(player.status().positionMicros());
        }
    }

    /** Leaves the cursor where it is. */
    public void stop() {
        player.pause();
        if (playing.get()) {
            showStatus();
        }
    }

    private void playFrom(long micros) {
        Sound sound = timeline.get().soundProperty().get();
        if (sound != null) {
            Selection selection = state().selection();
            Span range = choices.loop.get() ? focusOrView() : selection == null ? state().extent() : selection.span();
            boolean inside = range.contains(micros) && micros < Math.min(range.endMicros(), sound.durationMicros());
            Passage whole = Passage.of(sound, audible(range));
            start(inside && micros > range.startMicros() ? whole.from(micros) : whole, UnaryOperator.identity());
        }
    }

    private Span focusOrView() {
        return state().focus().map(Selection::span).orElse(state().visible());
    }

    private static Span audible(Span span) {
        long margin = Math.max(0, SHORTEST_MICROS - span.durationMicros()) / 2;
        return new Span(span.startMicros() - margin, span.endMicros() + margin);
    }

    private void start(Passage next, UnaryOperator<Listening> change) {
        passage = next;
        playedUpToMicros = next.fromMicros();
        adjustment = change;
        player.pause();
        player.setListening(change.apply(choices.listening.getValue()));
        player.play(next.looped(choices.loop.get()).levelledLike(Objects.requireNonNullElse(reference, next.sound())));
        eachFrame.start();
        showStatus();
    }

    private boolean playsTimeline() {
        return playing.get()
                && passage != null
                && passage.sound() == timeline.get().soundProperty().get();
    }

    private void cursorMoved() {
        if (playsTimeline()) {
            playFrom(state().cursorMicros());
        }
    }

    private void focusChanged() {
        choices.selectedBand.set(state().focus().map(Selection::band).orElse(null));
        if (choices.loop.get() && state().focus().isPresent()) {
            loopChanged(true);
        }
    }

    private void loopChanged(boolean on) {
        if (on && playsTimeline() && passage != null && !passage.span().equals(loopRange())) {
            playFrom(player.status().positionMicros());
        } else {
            player.setLooping(on);
        }
    }

    private Span loopRange() {
        return audible(focusOrView()).within(state().extent());
    }

    private void showStatus() {
        Player.Status status = player.status();
        notePlayed(status.positionMicros());
        playing.set(status.playing());
        fault.set(status.fault());
        state().setPlayhead(playsTimeline() ? status.positionMicros() : null);
        if (playsTimeline() && choices.follow.get() && !showsWholePassage()) {
            state().follow(status.positionMicros());
        }
        if (!status.playing()) {
            eachFrame.stop();
        }
    }

    private void notePlayed(long micros) {
        if (passage == null || passage.sound() != timeline.get().soundProperty().get()) {
            return;
        }
        Span whole = passage.span();
        boolean cameRound = playedUpToMicros - micros > whole.durationMicros() / 2;
        if (cameRound) {
            onPlayed.accept(Span.between(playedUpToMicros, whole.endMicros()));
            playedUpToMicros = whole.startMicros();
        }
        if (micros > playedUpToMicros) {
            onPlayed.accept(new Span(playedUpToMicros, micros));
            playedUpToMicros = micros;
        }
    }

    /** The sound played around something short must not turn the page of a view that is zoomed in on it. */
    private boolean showsWholePassage() {
        return passage != null
                && (passage.span().durationMicros() <= SHORTEST_MICROS
                        || state().visible().contains(passage.span()));
    }

    @Override
    public void close() {
        eachFrame.stop();
        player.close();
    }
}
