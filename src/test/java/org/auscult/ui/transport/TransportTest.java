package org.auscult.ui.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.auscult.device.Loudspeaker;
import org.auscult.device.Player;
import org.auscult.model.Band;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.render.timeline.Selection;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.testing.MemoryLoudspeaker;
import org.auscult.testing.Signals;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.auscult.ui.shell.Action;
import org.auscult.ui.shell.KeyRouter;
import org.auscult.ui.shell.Theme;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.reviewing.EffortClock;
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
            scene.addEventFilter(KeyEvent.ANY, new KeyRouter(transport::actions, Runnable::run));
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
    void homeGoesBackToTheStartThoughTheCursorNeverLeftIt() {
        show(() -> speaker);
        push(KeyCode.SPACE);
        passUntilPlayheadIn(3, 12);
        doFx(() -> timeline.actions().stream()
                .filter(action -> action.name().equals("Cursor to start"))
                .forEach(Action::run));
        assertThat(playing()).isTrue();
        assertThat(player.status().positionMicros()).isLessThan(1_000_000);
    }

    @Test
    void anotherTimelineTakesOverWhereTheSoundHadGotTo() {
        show(() -> speaker);
        Timeline first = timeline;
        doFx(() -> first.state().setCursor(7_000_000));
        push(KeyCode.SPACE);
        passUntilPlayheadIn(7.2, 12);
        long reached = player.status().positionMicros();
        doFx(() -> {
            timeline = first.sibling();
            timeline.setSound(Signals.tone(200, 0.1, 20, 8000));
            transport.moveTo(timeline);
        });
        assertThat(playing()).isTrue();
        assertThat(onFx(() -> timeline.state().playheadMicros())).isBetween(reached, reached + 1_000_000);
        assertThat(onFx(() -> first.state().playheadMicros())).isNull();

        doFx(() -> first.setSound(null));
        assertThat(playing()).isTrue();
        push(KeyCode.SPACE);
        doFx(() -> timeline.state().setCursor(3_000_000));
        assertThat(textOf("#transport-clock")).isEqualTo("0:03.00");
    }

    /** Plays as fast as it is fed up to a set time, and keeps only its last tenth of a second. */
    private static final class HurriedLoudspeaker implements Loudspeaker {
        private static final int AHEAD_FRAMES = SAMPLE_RATE / 10;

        private final float[] last = new float[AHEAD_FRAMES];
        private long written;
        private long limit;

        synchronized void playUntil(double seconds) {
            limit = Math.round(seconds * SAMPLE_RATE);
        }

        @Override
        public synchronized int room() {
            return (int) Math.min(AHEAD_FRAMES, limit + AHEAD_FRAMES - written);
        }

        @Override
        public synchronized void write(float[] samples) {
            System.arraycopy(last, samples.length, last, 0, last.length - samples.length);
            System.arraycopy(samples, 0, last, last.length - samples.length, samples.length);
            written += samples.length;
        }

        @Override
        public synchronized long framesPlayed() {
            return Math.min(written, limit);
        }

        synchronized double pitchHz() {
            return IntStream.range(1, last.length)
                            .filter(frame -> last[frame - 1] < 0 && last[frame] >= 0)
                            .count()
                    * (double) SAMPLE_RATE
                    / last.length;
        }

        @Override
        public void close() {}
    }

    private static double pitchInMinute(int minute) {
        return 200 + 30 * minute;
    }

    /** The left channel is silent, and the right tells the minute by its pitch. */
    private Path halfHourOfStereo() throws IOException {
        int rate = 4000;
        ByteBuffer frames = ByteBuffer.allocate(30 * 60 * rate * 4).order(ByteOrder.LITTLE_ENDIAN);
        for (int minute = 0; minute < 30; minute++) {
            for (float sample :
                    Signals.tone(pitchInMinute(minute), 0.3, 60, rate).samples()) {
                frames.putShort((short) 0).putShort((short) (sample * Short.MAX_VALUE));
            }
        }
        Path file = temp.resolve("half-hour.wav");
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(frames.array()),
                        new AudioFormat(rate, 16, 2, true, false),
                        frames.capacity() / 4),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    @Test
    void thePlayheadIsFollowedThroughThirtyMinutesOfStereoWithoutDrift() throws IOException {
        HurriedLoudspeaker hurried = new HurriedLoudspeaker();
        show(() -> hurried);
        try (AudioFile audio = AudioFile.open(halfHourOfStereo())) {
            doFx(() -> {
                timeline.setSound(audio.channel(1));
                timeline.state().show(Span.ofSeconds(0, 10));
                transport.playOrPause();
            });
            for (int minute = 0; minute < 30; minute++) {
                double seconds = 60 * minute + 59;
                hurried.playUntil(seconds);
                Span heard = Span.ofSeconds(seconds - 0.05, seconds);
                Wait.until(
                        "the playhead is in view at " + seconds + " s",
                        () -> onFx(() -> {
                            Long playhead = timeline.state().playheadMicros();
                            return playhead != null
                                    && heard.contains(playhead)
                                    && timeline.state().visible().contains(playhead);
                        }));
                assertThat(hurried.pitchHz()).isCloseTo(pitchInMinute(minute), within(11.0));
                assertThat(onFx(() -> timeline.state().visible().durationMicros()))
                        .isEqualTo(10_000_000);
            }
            hurried.playUntil(1801);
            Wait.until("it ends", () -> !playing());
            doFx(() -> timeline.setSound(null));
        }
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

    @Test
    void whatWasPlayedIsToldAndWhatWasSkippedIsNot() {
        show(() -> speaker);
        EffortClock clock = new EffortClock();
        doFx(() -> {
            transport.onPlayed(clock::heard);
            transport.play(Span.ofSeconds(2, 2.5));
        });
        speaker.passUntil("it has ended", () -> !player.status().playing());
        Wait.until("the end is shown", () -> !playing());
        doFx(() -> transport.play(Span.ofSeconds(10, 20)));
        passUntilPlayheadIn(10.2, 10.6);
        doFx(transport::stop);

        List<Span> heard = onFx(() -> clock.effort().heard());
        assertThat(heard).extracting(Span::startMicros).containsExactly(2_000_000L, 10_000_000L);
        assertThat(heard.get(0).endMicros()).isBetween(2_490_000L, 2_500_000L);
        assertThat(heard.get(1).endMicros()).isBetween(10_200_000L, 10_700_000L);
    }
}
