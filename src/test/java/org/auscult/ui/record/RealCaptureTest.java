package org.auscult.ui.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import org.auscult.device.Listening;
import org.auscult.device.Passage;
import org.auscult.device.Player;
import org.auscult.device.SystemLoudspeaker;
import org.auscult.model.Family;
import org.auscult.model.Label;
import org.auscult.model.Proposal;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.Excerpt;
import org.auscult.sound.Sound;
import org.auscult.sound.ZeroPhase;
import org.auscult.study.Study;
import org.auscult.testing.Signals;
import org.auscult.testing.Wait;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A simulated patient follows the guide on the screen, into a real capture line. Run it through {@code .ci/with-sound}. */
@EnabledIfEnvironmentVariable(named = "AUSCULT_SOUND_SERVER", matches = ".+")
class RealCaptureTest extends WindowTest {
    private static final Map<Label, Double> HZ_BY_PHASE = Map.of(Label.INSPIRATION, 400.0, Label.EXPIRATION, 900.0);

    /** The patient's reaction: the screen, this thread and the player's own buffer. */
    private static final long REACTION_MICROS = 500_000;

    private void await(String instruction) {
        Wait.until(instruction, () -> textOf("#record-instruction").equals(instruction));
    }

    @Test
    void whatIsBreathedToTheGuideIsInTheStudyInTimeWithItsPhases() {
        Path folder = temp.resolve("Ward.auscult");
        Study.openOrCreate(folder).close();
        openWindow(folder);
        run("Go to Record");
        run("Adjust the breathing guide…");
        TextField breaths = named("Breaths", TextField.class);
        doFx(() -> breaths.setText("2"));
        click("Use this");
        await("Ready");
        try (Player patient = new Player(SystemLoudspeaker::open)) {
            Clip in = Signals.tone(HZ_BY_PHASE.get(Label.INSPIRATION), 0.3, 10, 8000);
            Clip out = Signals.tone(HZ_BY_PHASE.get(Label.EXPIRATION), 0.3, 10, 8000);
            patient.setListening(Listening.PLAIN.withGain(false, 0));
            patient.play(Passage.of(new Clip(new float[80_000], 8000)));
            run("Record");
            for (int breath = 0; breath < 2; breath++) {
                await("Breathe in");
                patient.play(Passage.of(in));
                await("Breathe out");
                patient.play(Passage.of(out));
            }
            await("Hold your breath");
            patient.pause();
            await("Keep or retake?");
        }
        settle();
        run("Keep the take");
        closeWindow();
        try (Study study = Study.open(folder)) {
            Recording recording =
                    study.read(tables -> tables.recordings().all()).get(0);
            assertThat(recording.extent()).isEqualTo(Span.ofSeconds(0, 12));
            try (AudioFile audio = AudioFile.open(study.audio().path(recording.audio()))) {
                assertInTime(audio.channel(0), study.read(tables -> tables.proposals()
                        .current(recording)));
            }
        }
    }

    private static void assertInTime(Sound sound, List<Proposal> proposals) {
        List<Proposal> phases = proposals.stream()
                .filter(proposal -> proposal.finding().family() == Family.PHASE)
                .toList();
        assertThat(phases).hasSize(4);
        assertThat(sound.clip(Span.ofSeconds(0, 2)).samples()).containsOnly(0);
        assertThat(sound.clip(Span.ofSeconds(10.5, 12)).samples()).containsOnly(0);
        for (Proposal phase : phases) {
            Span span = phase.finding().span();
            Clip breath = sound.clip(new Span(span.startMicros() + REACTION_MICROS, span.endMicros()));
            HZ_BY_PHASE.forEach((label, hz) -> {
                float[] band = ZeroPhase.bandPass(2, sound.sampleRate(), hz - 50, hz + 50)
                        .apply(breath.samples());
                assertThat(Math.sqrt(2 * Excerpt.variance(band)))
                        .as("%s Hz in %s", hz, phase.finding())
                        .isCloseTo(label.equals(phase.finding().label()) ? 0.3 : 0, within(0.04));
            });
        }
    }
}
