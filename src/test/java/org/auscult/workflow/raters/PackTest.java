package org.auscult.workflow.raters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.model.DetectorRun;
import org.auscult.model.Effort;
import org.auscult.model.Family;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.ProposalChange;
import org.auscult.model.Protocol;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.sound.AudioFile;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.auscult.testing.Zips;
import org.auscult.workflow.blinding.Worklist;
import org.auscult.workflow.reviewing.EffortClock;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.Test;

/** What a pack carries to its rater and back. */
class PackTest extends PackHandedOut {
    @Test
    void aLaterPackUnderANewNameJoinsTheWorkThatIsBegun() {
        Rater rater = Studies.addRater(study, "Rater A");
        Path home = temp.resolve("home");
        Pack.assignment(study, rater, temp.resolve("Rater-A-assignment.auscultpack"), Progress.NONE);
        Path first = Unpack.into(temp.resolve("Rater-A-assignment.auscultpack"), home, Progress.NONE);
        Pack.assignment(
                study,
                RenameRater.run(study, null, rater, "Rater B"),
                temp.resolve("Rater-B-assignment.auscultpack"),
                Progress.NONE);

        assertThat(Unpack.into(temp.resolve("Rater-B-assignment.auscultpack"), home, Progress.NONE))
                .isEqualTo(first);
        assertThat(Studies.query(first, "SELECT rater, count(*) FROM assignments GROUP BY rater"))
                .containsExactly("Rater A|2");
    }

    @Test
    void openingThePackAgainKeepsTheWorkAndItsSoundIsTheOriginals() {
        reviewFirstItem(theirs, WHEEZE);

        assertThat(Unpack.into(assignment, temp.resolve("away"), Progress.NONE).toAbsolutePath())
                .isEqualTo(theirs.folder());
        assertThat(Studies.query(theirs.folder(), MARKS)).hasSize(1);
        assertThat(Stream.of(study, theirs)
                        .map(in -> {
                            Rater rater = Studies.addRater(in, "Rater A");
                            Recording first = in.read(tables -> Worklist.read(tables, rater, null))
                                    .entries()
                                    .get(0)
                                    .recording();
                            try (AudioFile audio = AudioFile.open(in.audio().path(first.audio()))) {
                                return Arrays.toString(audio.channel(0).read(0, 4000));
                            }
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void proposalsTravelOnlyIfShownAndTheirDecisionsComeBack() throws IOException {
        Rater rater = Studies.addRater(study, "Rater B");
        study.write(tables -> {
            tables.recordings().all().forEach(recording -> tables.proposals()
                    .store(
                            recording.id(),
                            new DetectorRun("best", "1", Map.of(), Set.of(Family.CONTINUOUS, Family.CRACKLE), 0),
                            List.of(Proposal.of(CRACKLES, 0.8), Proposal.of(WHEEZE, 0.9))));
            return true;
        });
        Pack.assignment(study, Studies.addRater(study, "Rater A"), assignment, Progress.NONE);
        assertThat(Zips.everyByte(assignment)).doesNotContain("wheeze");

        Assign.run(study, null, new Assign.Plan(List.of("Rater B"), 100, 100, 0, 0, 1, false, true));
        Pack.assignment(study, rater, assignment, Progress.NONE);
        try (Study assisted = Study.open(Unpack.into(assignment, temp.resolve("away"), Progress.NONE))) {
            Reviewing reviewing = new Reviewing(
                    assisted,
                    assisted.read(tables -> tables.recordings().all()).get(0),
                    Studies.addRater(assisted, "Rater B"),
                    1,
                    true);
            List<Proposal> pending = reviewing.sheet().orElseThrow().pending();
            reviewing.reject(pending.subList(0, 1));
            reviewing.accept(pending.subList(1, 2));
            merge(assisted.folder());
        }
        assertThat(Studies.query(study.folder(), "SELECT label, origin, proposal_id IS NOT NULL FROM annotation"))
                .containsExactly("wheeze|accepted|1");
        assertThat(Studies.query(study.folder(), "SELECT assisted, state FROM reviews WHERE rater = 'Rater B'"))
                .containsExactly("1|in-progress");
        assertThat(Studies.query(study.folder(), "SELECT accepted FROM decision ORDER BY 1"))
                .containsExactly("0", "1");
    }

    @Test
    void theChoiceOfLearningProposalsGoesOutAndWhatTheyShowedComesBack() {
        Assign.withdraw(study, null, Studies.addRater(study, "Rater A"));
        SetProtocol.run(study, null, new Protocol(Task.EVENTS, List.of(), "", true), List.of(), null);
        Call.auscult("assign", study.folder(), "--raters", "Rater A", "--show-proposals");
        Pack.assignment(study, Studies.addRater(study, "Rater A"), assignment, Progress.NONE);
        theirs.close();
        theirs = Study.open(Unpack.into(assignment, temp.resolve("again"), Progress.NONE));
        assertThat(Studies.query(theirs.folder(), "SELECT DISTINCT proposals FROM assignment_arms"))
                .containsExactly("learning");

        reviewFirstItem(theirs, WHEEZE);
        theirs.write(tables -> {
            tables.adaptedReviews()
                    .note(
                            tables.reviews().all().get(0),
                            List.of(ProposalChange.of(ProposalChange.Kind.ADDED, Proposal.of(CRACKLES, 0.75))));
            return true;
        });
        merge(sendBack());

        assertThat(Studies.query(study.folder(), "SELECT proposals FROM review_proposals WHERE rater = 'Rater A'"))
                .containsExactly("learning");
        assertThat(Studies.query(study.folder(), "SELECT rater, change, label, start, score FROM proposal_changes"))
                .containsExactly("Rater A|added|crackle|0.1|0.75");
    }

    @Test
    void timeAndShareHeardComeBackAndTheCoordinatorSeesWhatWasUnheard() throws IOException {
        reviewFirstItem(theirs, WHEEZE);
        Review review = theirs.read(tables -> tables.reviews().all()).get(0);
        EffortClock.store(theirs, review, new Effort(3_000_000, List.of(new Span(0, 1_000))));
        Path earlier = Files.copy(sendBack(), temp.resolve("earlier.auscultpack"));
        merge(earlier);
        assertThat(Call.auscult("assign", study.folder()).err())
                .contains("less than a tenth of the sound played: Rater A 1");

        EffortClock.store(theirs, review, new Effort(4_000_000, List.of(Span.ofSeconds(0, 999))));
        merge(sendBack());
        merge(earlier);
        Call board = Call.auscult("assign", study.folder(), "--reviews");
        assertThat(board.out()).containsPattern("done,7(\\.0*)?,1(\\.0)?,no");
        assertThat(board.err()).isEmpty();
    }
}
