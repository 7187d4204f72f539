package org.auscult.ui.annotate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Span;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.junit.jupiter.api.Test;

class ReviewByMouseTest extends DeskTest {
    @Test
    void aWholeReviewIsDoneByMouseAndBecomesGold() {
        openOn(WHEEZING);
        Finding accepted = chosen().finding();
        click("Accept  A");
        click("Reject  X");

        Mark phase = marks(MarkKind.PROPOSAL).stream()
                .filter(mark -> mark.finding().family() == Family.PHASE)
                .max(Comparator.comparingLong(mark -> mark.span().durationMicros()))
                .orElseThrow();
        click(on(phase, phase.span().middleMicros()));
        drag(on(phase, phase.span().endMicros()), on(phase, phase.span().middleMicros()));

        push(KeyCode.ESCAPE);
        drag(at(18.8, 1200), at(19.6, 900));
        click("Label");
        click("stridor");
        click("Finish  F");
        click("Make gold  G");

        assertThat(stored(rowsOf("gold_annotations"))).hasSize(3).contains(row(accepted, "accepted"));
        assertThat(numbers("SELECT start, \"end\" FROM annotations WHERE origin = 'corrected'"))
                .containsExactly(
                        new double[] {
                            Micros.toSeconds(phase.span().startMicros()),
                            Micros.toSeconds(phase.span().middleMicros())
                        },
                        within(0.06));
        assertThat(
                        numbers(
                                "SELECT start, \"end\", low_hz / 400, high_hz / 400 FROM annotations WHERE label = 'stridor' AND origin = 'drawn'"))
                .containsExactly(new double[] {18.8, 19.6, 900 / 400.0, 1200 / 400.0}, within(0.06));
    }

    @Test
    void theSliderHidesDoubtfulProposalsAndASelectionIsRejectedAtOnce() {
        openOn(WHEEZING);
        List<Mark> all = marks(MarkKind.PROPOSAL);
        double middle = all.stream().mapToDouble(Mark::score).average().orElseThrow();
        Slider slider = named("Hide proposals with a score below", Slider.class);
        doFx(() -> slider.setValue(middle));
        assertThat(marks(MarkKind.PROPOSAL))
                .isNotEmpty()
                .hasSizeLessThan(all.size())
                .allMatch(mark -> mark.score() >= middle);
        doFx(() -> slider.setValue(0));

        push(KeyCode.ESCAPE);
        drag(at(19.9, 1400), at(10, 1400));
        Span selected = onFx(timeline().state()::selection).span();
        run("Reject all in the selection or family");
        closeWindow();
        openWindow(study);

        assertThat(marks(MarkKind.PROPOSAL))
                .extracting(Mark::key)
                .containsExactlyElementsOf(all.stream()
                        .filter(mark -> !selected.contains(mark.span().middleMicros()))
                        .map(Mark::key)
                        .toList())
                .hasSizeBetween(1, all.size() - 1);
    }

    @Test
    void whileADetectorRunsTheWindowSaysSoAndWhatArrivesMovesNothing() {
        importSimulated(WHEEZING);
        propose(name -> List.of());
        openWindow(study);
        assertThat(textOf("#proposals-left")).isEqualTo("No proposals to review");
        Desk desk = desk();
        BooleanProperty atWork = new SimpleBooleanProperty(true);
        doFx(() -> {
            desk.expected().whenever(atWork);
            desk.timeline().state().show(Span.ofSeconds(6, 10));
        });
        assertThat(textOf("#proposals-left")).isEqualTo("Finding sounds…");
        CompletableFuture<Void> lesserWork = CompletableFuture.runAsync(desk.expected()::giveWay);
        settle();
        assertThat(lesserWork).isNotDone();

        arrive(SOUNDS.subList(1, 3));
        lesserWork.join();
        assertThat(chosen().finding()).as("the first in view").isEqualTo(SOUNDS.get(2));
        arrive(SOUNDS);
        assertThat(textOf("#proposals-left")).isEqualTo("Found so far: 5 sounds");
        assertThat(chosen().finding()).isEqualTo(SOUNDS.get(2));
        assertThat(onFx(timeline().state()::visible)).isEqualTo(Span.ofSeconds(6, 10));
        doFx(() -> atWork.set(false));
        click("Accept  A");
        assertThat(textOf("#proposals-left")).isEqualTo("To review: 4 sounds");
        assertThat(stored(rowsOf("annotations"))).containsExactly(row(SOUNDS.get(2), "accepted"));
    }

    private void arrive(List<Finding> findings) {
        propose(session().study(), name -> findings.stream()
                .map(finding -> Proposal.of(finding, 0.9))
                .toList());
        settle();
    }

    @Test
    void speechAndCoughsAreShownOutsideTheQueueAndDecidedWhenClicked() {
        Finding speech = Finding.event(Label.SPEECH, Span.ofSeconds(4, 6));
        Finding cough = Finding.event(Label.COUGH, Span.ofSeconds(9, 10));
        importSimulated(WHEEZING);
        propose(name -> Stream.of(SOUNDS.get(0), speech, SOUNDS.get(2), cough)
                .map(finding -> Proposal.of(finding, 0.9))
                .toList());
        openWindow(study);
        assertThat(textOf("#proposals-left")).isEqualTo("To review: 2 sounds");
        push(KeyCode.D);
        assertThat(chosen().finding()).isEqualTo(SOUNDS.get(2));
        robot.clickOn(named("Propose Wheezes", CheckBox.class));
        assertThat(textOf("#proposals-left")).isEqualTo("To review: 2 hidden");
        List<Mark> others = marks(MarkKind.PROPOSAL);
        assertThat(others).extracting(Mark::finding).containsExactly(speech, cough);
        robot.clickOn(named("Propose Crackles", CheckBox.class));
        assertThat(marks(MarkKind.PROPOSAL)).isEmpty();
        robot.clickOn(named("Propose Crackles", CheckBox.class));
        settle();

        click(on(others.get(1), cough.span().middleMicros()));
        click("Accept  A");
        click("Finish  F");
        assertThat(textOf("#progress")).isEqualTo("1 of 1 finished");
        assertThat(stored(rowsOf("annotations"))).containsExactly(row(cough, "accepted"));
    }

    @Test
    void eachRaterHasTheirOwnWork() {
        openOn(WHEEZING);
        int proposed = marks(MarkKind.PROPOSAL).size();
        String first = session().rater().name();
        click("Accept  A");

        run("Add a rater…");
        type("Name or initials. Each rater's annotations are kept apart.", "Rater B");
        click("Add");
        assertThat(marks(MarkKind.ANNOTATION)).isEmpty();
        assertThat(marks(MarkKind.PROPOSAL)).hasSize(proposed);
        click("Reject  X");

        assertThat(stored("SELECT rater FROM annotations")).containsExactly(first);
        assertThat(stored("SELECT rater FROM reviews")).containsExactlyInAnyOrder(first, "Rater B");
    }

    private double[] numbers(String sql) {
        return stored(sql).stream()
                .flatMap(row -> Arrays.stream(row.split("\\|")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
