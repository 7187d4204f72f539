package org.auscult.workflow.raters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Span;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.Test;

/** Which reviews of a returned pack the study takes. */
class MergeTest extends PackHandedOut {
    @Test
    void mergingTwiceChangesNothingALaterPackUpdatesAndAnEarlierOneDoesNot() {
        reviewFirstItem(theirs, WHEEZE);
        Path first = sendBack();
        assertThat(merge(first).taken()).isEqualTo(1);
        long revision = revision();
        assertThat(merge(first).unchanged()).isEqualTo(1);
        assertThat(revision()).isEqualTo(revision);
        assertThat(marks()).containsExactly("Rater A|wheeze|0.2|300.0");

        reviewFirstItem(theirs, CRACKLES);
        assertThat(merge(sendBack()).taken()).isEqualTo(1);
        assertThat(merge(first).older()).isEqualTo(1);
        assertThat(marks()).containsExactly("Rater A|crackle|0.1|null");
        assertThat(Studies.query(study.folder(), "SELECT state FROM assignments ORDER BY position"))
                .containsExactly("done", "not-started");
    }

    @Test
    void aConflictIsShownAndTheStudysReviewStandsUntilThePacksIsAskedFor() {
        reviewFirstItem(study, CRACKLES);
        reviewFirstItem(theirs, WHEEZE);
        Path pack = sendBack();

        Call shown = Call.auscult("merge", study.folder(), pack);
        assertThat(shown.exitCode()).isEqualTo(1);
        assertThat(shown.err()).contains("the study has 1 × crackle (done); the pack has 1 × wheeze (done)");
        assertThat(marks()).containsExactly("Rater A|crackle|0.1|null");
        assertThat(Call.auscult(
                                "merge",
                                study.folder(),
                                pack,
                                "--take",
                                merge(pack).conflicts().get(0).name())
                        .exitCode())
                .isZero();
        assertThat(marks()).containsExactly("Rater A|wheeze|0.2|300.0");
    }

    @Test
    void aConflictIsHiddenFromWhoeverHasThatRecordingToFinishAndElseCountsAsSeen() {
        reviewFirstItem(study, CRACKLES);
        reviewFirstItem(theirs, WHEEZE);
        Path pack = sendBack();
        Assign.run(study, null, Assign.Plan.blind(List.of("Rater B")));

        MergeResult blind = Merge.run(study, Studies.addRater(study, "Rater B"), pack, name -> false);
        assertThat(blind.conflicts().get(0).text()).contains("hidden until").doesNotContain("wheeze", "crackle");
        assertThat(Studies.query(study.folder(), "SELECT * FROM exposure")).isEmpty();

        MergeResult free = Merge.run(study, Studies.addRater(study, "Coordinator"), pack, name -> false);
        assertThat(free.conflicts().get(0).text()).contains("wheeze", "crackle");
        assertThat(Studies.query(study.folder(), "SELECT * FROM exposure")).hasSize(1);
    }

    @Test
    void takingWhatIsNoReviewFailsAndWhatIsNoConflictWarns() {
        reviewFirstItem(theirs, WHEEZE);
        Path pack = sendBack();

        Call unknown = Call.auscult("merge", study.folder(), pack, "--take", "ward-9");
        assertThat(unknown.exitCode()).isEqualTo(1);
        assertThat(unknown.err()).contains("no pack has a review of 'ward-9'");
        assertThat(marks()).hasSize(1);
        Call needless = Call.auscult("merge", study.folder(), pack, "--take", "ward-1");
        assertThat(needless.exitCode()).isZero();
        assertThat(needless.err()).contains("no conflict on 'ward-1'");
    }

    @Test
    void aPackThatIsOutGoesToItsRaterEvenWhenAnotherHasTakenTheirName() {
        Rater renamed = RenameRater.run(study, null, Studies.addRater(study, "Rater A"), "Rater B");
        Assign.run(study, null, Assign.Plan.blind(List.of("Rater A")));
        reviewFirstItem(theirs, WHEEZE);

        assertThat(merge(sendBack()).rater()).isEqualTo(renamed.name());
        assertThat(marks()).containsExactly("Rater B|wheeze|0.2|300.0");
        assertThatThrownBy(() -> RenameRater.run(theirs, null, Studies.addRater(theirs, "Rater A"), "Rater C"))
                .hasMessageContaining("its coordinator names its rater");
    }

    @Test
    void workForAnotherStudyIsRefused() {
        reviewFirstItem(theirs, WHEEZE);
        try (Study other = Study.openOrCreate(temp.resolve("Other.auscult"))) {
            Studies.addRater(other, "Rater A");
            assertThatThrownBy(() -> Merge.run(other, null, sendBack(), name -> true))
                    .hasMessageContaining("belongs to another study");
        }
        assertThatThrownBy(() -> merge(assignment)).hasMessageContaining("with no work in it");
    }

    @Test
    void oneImpossibleMarkKeepsTheWholePackOut() {
        reviewFirstItem(theirs, WHEEZE);
        SimulatedRater.finish(
                theirs,
                "Rater A",
                theirs.read(tables -> tables.recordings().all()).get(1),
                1,
                List.of(Finding.event(Label.WHEEZE, Span.ofSeconds(5, 6))));

        assertThatThrownBy(() -> merge(sendBack()))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("a mark lies outside its recording");
        assertThat(marks()).isEmpty();
    }

    @Test
    void aReviewKeepsTheArmInWhichItsPackWentOut() {
        reviewFirstItem(theirs, WHEEZE);
        Call.auscult("assign", study.folder(), "--withdraw", "Rater A", "--raters", "Rater A", "--show-proposals");

        assertThat(merge(sendBack()).summary()).contains("1 moved back to the arm in which the pack went out");
        assertThat(Studies.query(study.folder(), "SELECT proposals FROM review_proposals WHERE rater = 'Rater A'"))
                .containsExactly("none");
    }
}
