package org.auscult.ui.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.auscult.device.Loudspeaker;
import org.auscult.device.Player;
import org.auscult.model.Band;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.Clip;
import org.auscult.testing.MemoryLoudspeaker;
import org.auscult.testing.Signals;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.KeyRouter;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.timeline.Timeline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TransportTest extends WindowTest {
    private static final Clip SOUND = Signals.tone(400, 0.3, 20, 8000);

    private final MemoryLoudspeaker speaker = new MemoryLoudspeaker();
    private Timeline timeline;
    private Player player;
    private Transport transport;

    private void show(Supplier<Loudspeaker> speakers) {
        openWindow(null);
        doFx(() -> {
            timeline = new Timeline();
            player = new Player(speakers);
            transport = new Transport(timeline, window.shell().settings(), player);
            Scene scene = new Scene(new BorderPane(timeline, null, null, transport.node(), null));
            scene.addEventFilter(KeyEvent.KEY_PRESSED, new KeyRouter(transport::actions, Runnable::run));
            stage.getScene().setRoot(new Group());
            stage.setScene(scene);
            timeline.setSound(SOUND);
            timeline.requestFocus();
        });
    }

    @AfterEach
    void closeTransport() {
        doFx(transport::close);
    }

    private boolean playing() {
        return onFx(() -> transport.playingProperty().get());
    }

    /** The sound's time stands still while the view catches up, however late its next frame comes. */
    private void passUntilPlayheadIn(double from, double to) {
        Span wanted = Span.ofSeconds(from, to);
        speaker.passUntil(
                "the sound is past " + from,
                () -> wanted.contains(player.status().positionMicros()));
        Wait.until("the playhead is past " + from, () -> {
            Long playhead = onFx(() -> timeline.state().playheadMicros());
            return playhead != null && wanted.contains(playhead);
        });
    }

    @Test
    void spacePlaysFromTheCursorTheViewFollowsAClickSeeksAndPausingMovesTheCursor() {
        show(() -> speaker);
        doFx(() -> {
            timeline.state().show(Span.ofSeconds(4, 5));
            timeline.state().setCursor(4_800_000);
        });
        push(KeyCode.SPACE);
        passUntilPlayheadIn(5.1, 11);
        assertThat(onFx(() -> timeline.state().visible()).startMicros()).isGreaterThan(4_500_000);
        doFx(() -> timeline.state().setCursor(12_000_000));
        passUntilPlayheadIn(12.2, 20);
        push(KeyCode.SPACE);
        assertThat(playing()).isFalse();
        assertThat(onFx(() -> timeline.state().cursorMicros())).isBetween(12_200_000L, 19_000_000L);
    }

    @Test
    void theSelectionLoopsUntilLoopingIsSwitchedOff() {
        show(() -> speaker);
        doFx(() -> timeline.state().select(Selection.of(Span.ofSeconds(2, 2.5))));
        push(KeyCode.L);
        push(KeyCode.SHIFT, KeyCode.SPACE);
        speaker.pass(2);
        passUntilPlayheadIn(2, 2.5);
        push(KeyCode.L);
        speaker.passUntil("it ends", () -> !playing());
        assertThat(speaker.heard().durationMicros()).isGreaterThan(2_000_000);
        assertThat(onFx(() -> timeline.state().playheadMicros())).isNull();
    }

    @Test
    void keysChangeSpeedAndFilterAndTheSelectedBandIsWhatIsHeard() {
        show(() -> speaker);
        push(KeyCode.OPEN_BRACKET);
        push(KeyCode.OPEN_BRACKET);
        assertThat(named("Speed", MenuButton.class).getText()).isEqualTo("0.5×");
        push(KeyCode.CLOSE_BRACKET);
        assertThat(named("Speed", MenuButton.class).getText()).isEqualTo("0.75×");
        IntStream.range(0, 4).forEach(press -> push(KeyCode.B));
        doFx(() -> timeline.state().select(new Selection(Span.ofSeconds(2, 3), new Band(1500, 2000))));
        assertThat(named("Listening filter", MenuButton.class).getText()).isEqualTo("1500–2000 Hz");
        click("Auto");
        push(KeyCode.SPACE);
        speaker.passUntil("it ends", () -> !playing());
        assertThat(speaker.heard().durationMicros()).isGreaterThan(1_300_000);
        assertThat(Signals.peak(speaker.heard().samples())).isLessThan(0.001);
    }

    @Test
    void theBarIsOneRowAtSixHundredPixelsAndWrapsBelowThat() {
        show(() -> speaker);
        Region bar = (Region) transport.node();
        doFx(() -> bar.getScene().getStylesheets().add(Theme.stylesheet()));
        settle();
        double oneRow = onFx(() -> bar.prefHeight(2000));

        assertThat(onFx(() -> bar.prefHeight(600)))
                .as(
                        "with widths %s",
                        onFx(() -> bar.getChildrenUnmodifiable().stream()
                                .map(part -> part.prefWidth(-1))
                                .toList()))
                .isEqualTo(oneRow);
        assertThat(onFx(() -> bar.prefHeight(350))).isGreaterThan(oneRow);
        assertThat(onFx(() -> bar.minWidth(-1))).isLessThan(350);
    }

    @Test
    void withNoSoundDeviceTheBarSaysSoAndPlayingDoesNoHarm() {
        show(() -> {
            throw new Problem("No sound device.");
        });
        Wait.until("it says so", () -> textOf("#transport-fault").equals("No sound device."));
        push(KeyCode.SPACE);
        Wait.until("it stops", () -> !playing());
        assertThat(textOf("#transport-fault")).isEqualTo("No sound device.");
    }
}
