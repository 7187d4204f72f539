package org.auscult.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.agreement.analysis.AgreementOptions;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.ComparedLabel;
import org.auscult.agreement.analysis.Comparison;
import org.auscult.agreement.analysis.Methods;
import org.auscult.agreement.analysis.ReviewChoice;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.study.Study;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.workflow.agreement.Agree;
import org.auscult.workflow.raters.Assign;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreementStateTest {
    private static final Finding WHEEZE = Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2));
    private static final Finding CRACKLE = Finding.event(Label.CRACKLE, Span.ofSeconds(4, 5));

    @TempDir
    Path temp;

    private final AgreementState state = new AgreementState();
    private Study study;
    private List<Recording> recordings;
    private Rater viewer;
    private long seed;

    @BeforeEach
    void openStudy() {
        study = Study.openOrCreate(temp.resolve("s.auscult"));
        recordings = Stream.of("a", "b")
                .map(name -> Studies.addRecording(study, name))
                .toList();
        viewer = Studies.addRater(study, "Coordinator");
    }

    @AfterEach
    void closeStudy() {
        study.close();
    }

    private void finishAll(String... raters) {
        for (String rater : raters) {
            recordings.forEach(
                    recording -> SimulatedRater.finish(study, rater, recording, 1, List.of(WHEEZE, CRACKLE)));
        }
    }

    private boolean read() {
        return state.take(state.query(viewer).apply(study));
    }

    /** Each under a seed of its own, as a run that equals the last is not stored again. */
    private AgreementRun store(String... without) {
        AgreementOptions usual = AgreementOptions.DEFAULT;
        AgreementOptions options = new AgreementOptions(
                usual.rule(),
                usual.binMicros(),
                AgreementOptions.FEWEST_ROUNDS,
                ++seed,
                ReviewChoice.ALL.leavingOut(List.of(without)));
        return Agree.run(study, options, Progress.NONE).run();
    }

    private void compute(String... without) {
        state.made(store(without));
        read();
    }

    private AgreementState.Shown shown() {
        return state.shown().orElseThrow();
    }

    private AgreementRun run() {
        return shown().view().run();
    }

    @Test
    void aFirstRunIsAskedForOnceAVisitAsSoonAsTwoRatersHaveFinished() {
        assertThat(state.hasNothingToCompare()).isFalse();
        finishAll("A");
        assertThat(read()).isFalse();
        assertThat(state.hasNothingToCompare()).isTrue();

        finishAll("B");
        assertThat(List.of(read(), read())).containsExactly(true, false);
        assertThat(state.hasNothingToCompare()).isFalse();
        state.beginVisit();
        assertThat(read()).isTrue();

        compute();
        state.beginVisit();
        assertThat(read()).isFalse();
        assertThat(state.shown().orElseThrow().view().raters()).containsExactly("A", "B");
    }

    @Test
    void theBlindReviewsTakeTheLeadOnceOthersAreAssisted() {
        finishAll("A", "B");
        compute();
        assertThat(shown().comparison().title()).isEqualTo("All raters");

        Assign.run(study, null, new Assign.Plan(List.of("C", "D"), 100, 100, 0, 0, 1, false, true));
        finishAll("C", "D");
        compute();
        assertThat(shown().comparison().title()).isEqualTo("Only blind reviews");
        assertThat(String.join(" ", Methods.cautions(run(), shown().comparison())))
                .startsWith("4 of 8 reviews were not blind.")
                .doesNotContain("overstated");
    }

    @Test
    void choicesOutlastANewRunUnlessItLacksThem() {
        finishAll("A", "B", "C");
        compute();
        ComparedLabel crackles = run().comparedLabels().stream()
                .filter(label -> label.family() == Family.CRACKLE)
                .findFirst()
                .orElseThrow();
        Comparison withC = run().comparisons().stream()
                .filter(comparison -> comparison.second().equals("C"))
                .findFirst()
                .orElseThrow();
        assertThat(shown().label()).isNotEqualTo(crackles);
        state.choose(crackles);
        state.choose(withC);

        compute();
        assertThat(shown().figures()).isNotEmpty().allSatisfy(figure -> {
            assertThat(figure.comparison()).isEqualTo(withC);
            assertThat(figure.comparedLabel()).isEqualTo(crackles);
        });

        compute("C");
        assertThat(run().leadingComparison()).contains(shown().comparison());
        assertThat(shown().label()).isEqualTo(crackles);
        assertThat(state.options().without()).containsExactly("C");
    }

    @Test
    void anOlderRunStaysChosenAndTheNewestIsFollowed() {
        finishAll("A", "B");
        compute();
        compute();
        state.choose(shown().view().runs().get(1));
        store();
        read();
        assertThat(shown().listed().orElseThrow().id()).isEqualTo(1);

        state.choose(shown().view().runs().get(0));
        store();
        read();
        assertThat(run().id()).isEqualTo(4);
    }

    @Test
    void aChangedReviewPutsTheRunOutOfDateUntilItIsComputedAgain() {
        finishAll("A", "B");
        compute();
        assertThat(shown().outOfDate()).isEmpty();
        SimulatedRater.finish(study, "B", recordings.get(0), 1, List.of());
        read();
        assertThat(shown().outOfDate().orElseThrow()).startsWith("Out of date");
        compute();
        assertThat(shown().outOfDate()).isEmpty();
    }

    @Test
    void aRunThatCouldNotBeStoredOutlastsReadingAgainAndAStoredOneCanStillBeChosen() {
        finishAll("A", "B");
        compute();
        assertThat(state.made(study.read(tables -> Agree.afresh(tables, Progress.NONE))))
                .contains("not stored");
        read();
        read();
        assertThat(shown().listed()).isEmpty();

        state.choose(shown().view().runs().get(0));
        read();
        assertThat(run().id()).isEqualTo(1);
    }

    @Test
    void thePlotsLeaveOutWhatTheViewerHasYetToFinish() {
        finishAll("A", "B");
        new Reviewing(study, recordings.get(0), viewer, 1, false).draw(WHEEZE);
        compute();
        assertThat(shown().view().data().recordings())
                .extracting(rated -> rated.recording().name())
                .containsExactly("b");
    }
}
