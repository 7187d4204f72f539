package org.auscult.ui.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.DetectorRun;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Micros;
import org.auscult.model.Proposal;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.study.Study;
import org.auscult.testing.Studies;
import org.auscult.workflow.adapting.AdaptationState;
import org.auscult.workflow.adapting.Adapted;
import org.auscult.workflow.adapting.ReviewBreath;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskStateTest {
    private static final Proposal BREATH = proposal(Label.INSPIRATION, 0, 0.9);
    private static final Proposal WHEEZE = proposal(Label.WHEEZE, 2, 0.9);
    private static final Proposal COUGH = proposal(Label.COUGH, 4, 0.9);
    private static final Proposal CRACKLES = proposal(Label.CRACKLE, 6, 0.4);

    private final DeskState state = new DeskState();
    private Study study;
    private Recording recording;
    private Reviewing reviewing;

    private static Proposal proposal(Label label, double start, double score) {
        return Proposal.of(Finding.event(label, Span.ofSeconds(start, start + 1)), score);
    }

    @BeforeEach
    void open(@TempDir Path temp) {
        study = Study.openOrCreate(temp.resolve("Desk.auscult"));
        recording = Studies.addRecording(study, "one");
        reviewing = new Reviewing(study, recording, Studies.addRater(study, "A"), 1, true);
        store(BREATH, WHEEZE, COUGH, CRACKLES);
        state.open(reviewing.sheet().orElseThrow());
    }

    @AfterEach
    void close() {
        study.close();
    }

    private void store(Proposal... proposals) {
        DetectorRun run = new DetectorRun("some", "1", Map.of(), EnumSet.allOf(Family.class), 0);
        study.write(tables -> {
            tables.proposals().store(recording.id(), run, List.of(proposals));
            return run;
        });
    }

    private void update() {
        state.update(reviewing.sheet().orElseThrow());
    }

    private Proposal take(Proposal wanted) {
        state.take(state.items().stream()
                .filter(item -> item.finding().equals(wanted.finding()))
                .findFirst()
                .orElseThrow()
                .key());
        return state.proposalInHand().orElseThrow();
    }

    private static List<Finding> findings(Proposal... proposals) {
        return Stream.of(proposals).map(Proposal::finding).toList();
    }

    private Finding step(boolean forwards, double cursorSeconds) {
        return state.step(forwards, Micros.ofSeconds(cursorSeconds))
                .orElseThrow()
                .finding();
    }

    @Test
    void soundsComeBeforePhasesAndACoughIsShownButNotQueued() {
        assertThat(state.items()).extracting(Item::finding).isEqualTo(findings(BREATH, WHEEZE, COUGH, CRACKLES));
        assertThat(state.queue().waiting()).extracting(Proposal::finding).isEqualTo(findings(WHEEZE, CRACKLES, BREATH));
        assertThat(state.summary(false)).isEqualTo("To review: 2 sounds · 1 phase");
        assertThat(state.batch(Span.ofSeconds(2, 8)))
                .extracting(Proposal::finding)
                .isEqualTo(findings(WHEEZE, CRACKLES));
    }

    @Test
    void aStepGoesFromWhatIsInHandOrFromTheCursorAndRoundTheEnds() {
        assertThat(List.of(step(true, 3), step(false, 3))).isEqualTo(findings(CRACKLES, WHEEZE));
        take(WHEEZE);
        assertThat(List.of(step(true, 9), step(false, 9))).isEqualTo(findings(CRACKLES, BREATH));
        take(BREATH);
        assertThat(step(true, 9)).isEqualTo(WHEEZE.finding());
        take(COUGH);
        assertThat(List.of(step(true, 0), step(false, 0))).isEqualTo(findings(CRACKLES, WHEEZE));
    }

    @Test
    void aDecisionEmptiesTheHandAndWhatFollowedItComesNext() {
        Proposal decided = take(WHEEZE);
        reviewing.accept(List.of(decided));
        update();

        assertThat(state.inHand()).isEmpty();
        assertThat(state.queue().after(decided).map(Proposal::finding)).contains(CRACKLES.finding());
        reviewing.reject(state.queue().waiting());
        update();
        assertThat(state.queue().after(decided)).isEmpty();
        assertThat(state.summary(false)).isEqualTo("No proposals to review");
        assertThat(state.summary(true)).isEqualTo("Finding sounds…");
    }

    @Test
    void theProposalInHandStaysWhileMoreArrive() {
        take(CRACKLES);
        store(proposal(Label.WHEEZE, 0, 0.9), BREATH, WHEEZE, CRACKLES, proposal(Label.CRACKLE, 9, 0.9));
        update();

        assertThat(state.summary(true)).isEqualTo("Found so far: 4 sounds · 1 phase");
        assertThat(state.proposalInHand().map(Proposal::finding)).contains(CRACKLES.finding());
        reviewing.accept(List.of(state.proposalInHand().orElseThrow()));
        update();
        assertThat(state.annotations()).extracting(Annotation::finding).containsExactly(CRACKLES.finding());
    }

    /** As learning would hand it over. */
    private ReviewSheet learned(List<Proposal> pending, List<Proposal> withdrawn) {
        ReviewSheet fixed = reviewing.sheet().orElseThrow();
        List<ReviewBreath> breaths =
                List.of(new ReviewBreath(Span.ofSeconds(0, 5), false), new ReviewBreath(Span.ofSeconds(5, 20), false));
        return new ReviewSheet(
                fixed.recording(),
                null,
                fixed.rater(),
                fixed.review(),
                fixed.annotations(),
                pending,
                fixed.decided(),
                new Adapted(AdaptationState.ON, recording.extent(), withdrawn, breaths, List.of()),
                null,
                List.of(),
                fixed.taxonomy(),
                fixed.briefing());
    }

    private static Proposal added(Label label, double start) {
        return new Proposal(
                -Micros.ofSeconds(start), proposal(label, start, 0.8).finding(), 0.8);
    }

    @Test
    void phasesThatFollowTheRaterAreToldApartFromSounds() {
        take(WHEEZE);
        reviewing.draw(Finding.event(Label.INSPIRATION, Span.ofSeconds(16, 17)));
        state.update(learned(List.of(added(Label.INSPIRATION, 12), added(Label.EXPIRATION, 13)), List.of()));

        assertThat(state.news()).isEqualTo("2 phases moved to fit yours");
    }

    @Test
    void learningChangesTheProposalInHandOnlyOnceItIsLetGo() {
        Proposal crackles = take(CRACKLES);
        Proposal wheeze = take(WHEEZE);
        Proposal rhonchus = new Proposal(wheeze.id(), wheeze.finding().withLabel(Label.RHONCHUS), 0.7);
        Proposal more = added(Label.RHONCHUS, 12);
        reviewing.draw(Finding.event(Label.RHONCHUS, Span.ofSeconds(16, 17)));
        state.update(learned(List.of(rhonchus, more), List.of(crackles)));

        assertThat(state.news()).isEqualTo("1 more like this; 1 withdrawn; 1 relabelled");
        assertThat(state.proposalInHand()).contains(wheeze);
        assertThat(state.queue().waiting()).containsExactly(wheeze, more);
        assertThat(state.take(new Item.Proposed(more).key())).isTrue();
        assertThat(state.queue().waiting()).containsExactly(rhonchus, more);
    }

    @Test
    void theBreathInHandNeitherGainsNorLosesAProposalUntilItIsLeft() {
        Proposal wheeze = take(WHEEZE);
        state.open(learned(List.of(wheeze), List.of()));
        state.goByBreath(true);
        state.take(DeskState.keyOf(state.breaths().get(0)));
        Proposal here = added(Label.CRACKLE, 3.5);
        Proposal later = added(Label.CRACKLE, 8);
        reviewing.draw(Finding.event(Label.CRACKLE, Span.ofSeconds(0.5, 1)));
        state.update(learned(List.of(here, later), List.of(wheeze)));

        assertThat(BreathWording.summary(state)).isEqualTo("Breath 1 of 2: crackle, ? wheeze");
        assertThat(state.queue().waiting()).containsExactly(wheeze, later);
        state.take(DeskState.keyOf(state.breaths().get(1)));
        assertThat(state.queue().waiting()).containsExactly(here, later);
    }

    @Test
    void hiddenProposalsAreCountedAndAReviewThatSawNoneIsNotAssisted() {
        state.offerOnly(proposal -> proposal.score() > 0.5);
        assertThat(state.summary(false)).isEqualTo("To review: 1 sound · 1 phase · 1 hidden");
        assertThat(state.queue().firstIn(Span.ofSeconds(5, 9))).isEmpty();
        state.offerOnly(proposal -> false);
        assertThat(state.isAssisted()).isTrue();
        state.open(reviewing.sheet().orElseThrow());
        assertThat(state.isAssisted()).isFalse();
    }
}
