package org.auscult.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.auscult.model.Problem;
import org.auscult.model.Span;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.testing.MemoryLoudspeaker;
import org.auscult.testing.Signals;
import org.auscult.testing.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerTest {
    private static final Clip TONE = Signals.tone(203, 0.3, 10, 8000);
    private static final Listening AS_RECORDED = Listening.PLAIN.withGain(false, 0);

    private final MemoryLoudspeaker speaker = new MemoryLoudspeaker();
    private final Player player = new Player(() -> speaker);

    @AfterEach
    void close() {
        player.close();
    }

    private void passUntilPast(long micros) {
        speaker.passUntil("the playhead passes " + micros, () -> player.status().positionMicros() > micros);
    }

    @Test
    void aClosedPlayerStaysSilentWhenAskedToPlay() {
        Player closed = new Player(MemoryLoudspeaker::new);
        closed.close();
        closed.play(Passage.of(new Clip(new float[8000], 8000)));
        assertThat(closed.status().playing()).isFalse();
    }

    @Test
    void thePlayheadShowsWhatTheDeviceHasPlayedAndNotWhatItWasGiven() {
        player.play(Passage.of(TONE).from(2_000_000));
        speaker.pass(0.5);
        Wait.until("the playhead moves", () -> player.status().positionMicros() > 2_480_000);
        assertThat(player.status().positionMicros()).isLessThanOrEqualTo(2_500_000);
    }

    @Test
    void aSpanEndsByItselfUnlessItLoops() {
        player.play(Passage.of(TONE, Span.ofSeconds(1, 1.5)).looped(true));
        speaker.pass(2);
        assertThat(player.status().playing()).isTrue();
        player.setLooping(false);
        speaker.passUntil("it ends", () -> !player.status().playing());
        assertThat(player.status()).isEqualTo(new Player.Status(false, 1_500_000, ""));
    }

    @Test
    void seekingPausingAndChangingTheFilterMakeNoClick() {
        player.setListening(AS_RECORDED);
        player.play(Passage.of(TONE));
        passUntilPast(200_000);
        player.seek(5_001_300);
        passUntilPast(5_200_000);
        player.setListening(AS_RECORDED.through(ListeningFilter.DIAPHRAGM.band()));
        passUntilPast(5_600_000);
        player.pause();
        long pausedAt = player.status().positionMicros();
        speaker.pass(0.4);
        assertThat(player.status()).isEqualTo(new Player.Status(false, pausedAt, ""));
        assertThat(speaker.heard().read(speaker.heard().frames() - 4000, 4000)).containsOnly(0);
        player.resume();
        passUntilPast(pausedAt + 100_000);
        assertThat(Played.largestStep(speaker.heard().samples()))
                .isBetween(0.9 * Played.toneStep(203, 0.3), 1.3 * Played.toneStep(203, 0.3));
    }

    @Test
    void aDeviceThatGoesAwayIsReportedAndTriedAgainOnTheNextPlay() {
        player.play(Passage.of(TONE));
        passUntilPast(200_000);
        speaker.setUnplugged(true);
        Wait.until("it stops", () -> !player.status().playing());
        assertThat(player.status().fault()).isEqualTo("unplugged");
        speaker.setUnplugged(false);
        player.resume();
        passUntilPast(600_000);
        assertThat(player.status().fault()).isEmpty();
    }

    @Test
    void withoutADeviceItSaysSoAndStaysStopped() {
        try (Player mute = new Player(() -> {
            throw new Problem("none");
        })) {
            assertThat(mute.checkDevice().join()).isEqualTo("none");
            mute.play(Passage.of(TONE).from(7));
            Wait.until("it stops", () -> !mute.status().playing());
            assertThat(mute.status()).isEqualTo(new Player.Status(false, 7, "none"));
        }
    }

    @Test
    void closingTheFileEndsItsPlaybackWithoutAFault(@TempDir Path folder) {
        WavWriter.write(folder.resolve("a.wav"), TONE);
        try (AudioFile audio = AudioFile.open(folder.resolve("a.wav"))) {
            player.play(Passage.of(audio.channel(0)));
            passUntilPast(100_000);
        }
        speaker.passUntil("it stops", () -> !player.status().playing());
        assertThat(player.status().fault()).isEmpty();
        assertThat(player.status().positionMicros()).isBetween(100_000L, 2_000_000L);
    }
}
