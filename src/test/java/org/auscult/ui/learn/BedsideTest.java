package org.auscult.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.auscult.measure.PowerSpectrum;
import org.auscult.model.Band;
import org.auscult.model.ChestSite;
import org.auscult.model.Span;
import org.auscult.render.chest.ChestOutline;
import org.auscult.simulate.Timing;
import org.auscult.sound.Sound;
import org.auscult.teach.SoundClass;
import org.auscult.teach.bedside.LungRegion;
import org.auscult.teach.bedside.Manoeuvre;
import org.auscult.teach.bedside.Reassessment;
import org.auscult.teach.course.Milestone;
import org.auscult.teach.file.Logbook;
import org.auscult.ui.WindowTest;
import org.junit.jupiter.api.Test;

class BedsideTest extends WindowTest {
    private SoundStage stage() {
        return onFx(() ->
                ((SoundPage) ((LearnWorkspace) robot.lookup("#learn").query().getUserData()).page()).stage);
    }

    /** Crackles add to the power of the breath. */
    private double crackling() {
        Sound sound = onFx(stage().timeline.soundProperty()::get);
        return PowerSpectrum.of(sound, new Span(0, sound.durationMicros())).powerIn(new Band(100, 1000));
    }

    private void listenAt(ChestSite site) {
        ChestOutline.Point point = ChestOutline.of(site);
        robot.clickOn(onFx(() -> robot.lookup("#patient-chest")
                .query()
                .localToScreen(ListeningChest.SCALE * point.x(), ListeningChest.SCALE * point.y())));
        settle();
    }

    @SuppressWarnings("unchecked")
    private void choose(String box, Object value) {
        ChoiceBox<Object> choice = named(box, ChoiceBox.class);
        doFx(() -> choice.setValue(value));
    }

    @Test
    void aTraineeFindsSecretionsClearsThemWritesTheFindingAndGoesOn() {
        openWindow(null);
        click("Learn lung sounds");
        click("#learn-patients");
        assertThat(textOf("#case-history")).contains("stroke");

        listenAt(ChestSite.POSTERIOR_LEFT_LOWER);
        double left = crackling();
        push(KeyCode.O);
        double right = crackling();
        click("Airway clearance");
        assertThat(right).isGreaterThan(1.5 * left).isGreaterThan(1.5 * crackling());
        click("Back to before");
        assertThat(crackling()).isEqualTo(right);

        run("Check the findings");
        assertThat(robot.lookup("#case-verdict").tryQuery()).isEmpty();
        choose("Sound", SoundClass.WHEEZE);
        choose("Phase", Timing.EXPIRATION);
        choose("Place", LungRegion.THROUGHOUT);
        click("Add");
        click("Remove");
        choose("Sound", SoundClass.COARSE_CRACKLES);
        choose("Phase", Timing.BOTH_PHASES);
        choose("Place", LungRegion.LEFT_LOWER);
        choose("After treatment", new Reassessment(Manoeuvre.AIRWAY_CLEARANCE));
        run("Check the findings");

        assertThat(textOf("#case-verdict")).isEqualTo("Retained secretions: you scored 75%");
        assertThat(robot.lookup("Right: Better after airway clearance.").tryQuery())
                .isPresent();
        assertThat(new Logbook(temp.resolve("home/learn/answers.jsonl"))
                        .milestones(Trainee.UNNAMED)
                        .entries())
                .extracting(Milestone::kind, Milestone::subject, Milestone::score)
                .containsExactly(tuple(Milestone.Kind.PATIENT, "secretions", 0.75));
        click("Laptop speakers");
        click("Next patient");
        assertThat(textOf("#case-history")).contains("tight chest");
        assertThat(onFx(named("After treatment", ChoiceBox.class)::getValue)).isNull();
        click("#learn-sound-lab");
        assertThat(onFx(stage().transport.smallSpeakersProperty()::get)).isTrue();
        assertThat(onFx(() -> robot.lookup("#sound-altered").query().isVisible()))
                .isTrue();
    }
}
