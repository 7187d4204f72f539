package org.auscult.ui.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.Recording;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.MarkKind;
import org.auscult.render.timeline.Selection;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.ui.timeline.Timeline;
import org.auscult.workflow.proposing.Propose;
import org.junit.jupiter.api.Test;

/** With the built-in model on clear simulated sounds. No test rests on how many of them it finds, or where exactly. */
class LearningInTheReviewTest extends DeskTest {
    private List<Mark> proposed(Family family) {
        return marks(MarkKind.PROPOSAL).stream()
                .filter(mark -> mark.finding().family() == family)
                .toList();
    }

    /** Opens on crackles that the detector is made to have missed, and returns where the first run is. */
    private Span openOnMissedCrackles() {
        importSimulated(CRACKLING);
        Span first;
        try (Study opened = Study.open(study)) {
            Recording recording =
                    opened.read(tables -> tables.recordings().all().get(0));
            Propose.run(opened, recording, Propose.defaultDetector(opened), Progress.NONE);
            first = opened.write(tables -> {
                List<Proposal> all = tables.proposals().current(recording);
                tables.proposals()
                        .store(
                                recording.id(),
                                tables.proposals().runs(recording).get(0),
                                all.stream().filter(ProposalQueue::isPhase).toList());
                return all.stream()
                        .map(Proposal::finding)
                        .filter(finding -> finding.family() == Family.CRACKLE)
                        .findFirst()
                        .orElseThrow()
                        .span();
            });
        }
        openWindow(study);
        assertThat(proposed(Family.CRACKLE)).isEmpty();
        return first;
    }

    private void markCrackles(Span span) {
        doFx(() -> robot.lookup("#timeline").queryAs(Timeline.class).state().select(Selection.of(span)));
        push(KeyCode.C);
    }

    /** Returns how many it rejected. */
    private int rejectWheezesUntilSomeWithdraw() {
        importSimulated(WHEEZING);
        openWindow(study);
        int wheezes = proposed(Family.CONTINUOUS).size();
        int rejected = 0;
        while (!textOf("#learned").contains("withdrawn")) {
            assertThat(chosen().finding().family()).isEqualTo(Family.CONTINUOUS);
            push(KeyCode.X);
            rejected++;
        }
        int withdrawn = wheezes - rejected - proposed(Family.CONTINUOUS).size();
        assertThat(textOf("#learned")).contains(withdrawn + " withdrawn");
        return withdrawn;
    }

    @Test
    void oneMarkedRunBringsItsLikeWhichARestartKeepsAndUndoTakesBack() {
        markCrackles(openOnMissedCrackles());
        List<Mark> alike = proposed(Family.CRACKLE);
        assertThat(alike).hasSizeGreaterThan(2);
        assertThat(textOf("#learned")).startsWith(alike.size() + " more like this");
        closeWindow();

        openWindow(study);
        assertThat(proposed(Family.CRACKLE)).isEqualTo(alike);
        Mark inHand = chosen();
        assertThat(inHand).isEqualTo(alike.get(0));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf("#learned")).contains(alike.size() + " withdrawn");
        assertThat(proposed(Family.CRACKLE))
                .as("the one in hand stays as it is")
                .containsExactly(inHand);
        push(KeyCode.D);
        assertThat(proposed(Family.CRACKLE)).isEmpty();
    }

    @Test
    void withdrawnProposalsCanBeShownStayOutsideTheQueueAndCanBeAccepted() {
        int withdrawn = rejectWheezesUntilSomeWithdraw();
        String left = textOf("#proposals-left");
        assertThat(marks(MarkKind.WITHDRAWN)).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf("#learned")).contains(withdrawn + " proposed again");
        push(KeyCode.X);
        click("Withdrawn (" + withdrawn + ")");
        assertThat(marks(MarkKind.WITHDRAWN)).hasSize(withdrawn);
        assertThat(textOf("#proposals-left")).isEqualTo(left);
        push(KeyCode.D);
        assertThat(chosen().kind()).isEqualTo(MarkKind.PROPOSAL);

        Mark wanted = marks(MarkKind.WITHDRAWN).get(0);
        click(on(wanted, wanted.span().middleMicros()));
        push(KeyCode.A);
        assertThat(stored(rowsOf("annotations"))).containsExactly(row(wanted.finding(), "accepted"));
    }

    @Test
    void theSwitchGivesTheDetectorsOwnProposalsAndIsKept() {
        markCrackles(openOnMissedCrackles());
        List<Mark> alike = proposed(Family.CRACKLE);
        click("Learn from me");
        assertThat(proposed(Family.CRACKLE)).isEmpty();
        closeWindow();

        openWindow(study);
        assertThat(textOf("#learned")).isEqualTo("Learning is off.");
        click("Learn from me");
        assertThat(proposed(Family.CRACKLE)).isNotEmpty().isEqualTo(alike);
    }

    @Test
    void anAssignedReviewSaysThatItsProposalsAreFixed() {
        Span run = openOnMissedCrackles();
        String rater = session().rater().name();
        closeWindow();
        assertThat(Call.auscult("assign", study, "--raters", rater, "--show-proposals")
                        .exitCode())
                .isZero();
        openWindow(study);
        markCrackles(run);

        assertThat(marks(MarkKind.ANNOTATION)).hasSize(1);
        assertThat(proposed(Family.CRACKLE)).isEmpty();
        assertThat(textOf("#learned")).isEqualTo("The protocol keeps proposals fixed.");
        assertThat(named("Learn from my decisions", CheckBox.class).isDisabled())
                .isTrue();
    }

    @Test
    void aLabelsKeyOnABreathMarksTheSoundAndTheNextBreathsNeedOneKeyEach() {
        openOnMissedCrackles();
        push(KeyCode.SHIFT, KeyCode.B);
        push(KeyCode.D);
        Span breath = chosen().span();
        push(KeyCode.C);
        Finding marked = marks(MarkKind.ANNOTATION).get(0).finding();
        assertThat(marked.scope()).isEqualTo(Scope.EVENT);
        assertThat(breath.contains(marked.span())).isTrue();
        assertThat(textOf("#breath"))
                .as("nothing is added to the breath in hand")
                .matches("Breath 2 of \\d+: crackle");
        push(KeyCode.A);
        assertThat(textOf("#breath")).startsWith("Breath 3").contains("? crackle");
    }
}
