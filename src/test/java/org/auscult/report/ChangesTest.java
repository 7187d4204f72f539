package org.auscult.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.model.Label;
import org.auscult.model.Patient;
import org.auscult.model.Protocol;
import org.auscult.model.ReviewState;
import org.auscult.model.SiteWords;
import org.auscult.model.Taxonomy;
import org.auscult.model.Visit;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static final String LEFT = "posterior-left-lower";
    private static final String RIGHT = "posterior-right-lower";
    private static final String MARCH = "2026-03-02";
    private static final String SEPTEMBER = "14 Sep 2026";

    private static Marked crackles(int breaths, Label label) {
        return Marked.breaths(8).runs(breaths, label, 0.1, 0.2);
    }

    private static Marked wheeze(int breaths) {
        return Marked.breaths(8).each(breaths, Label.WHEEZE, 1.2, 2.7);
    }

    /** The headings and sentences of the patient's report. */
    private static List<String> lines(String wanted, Marked... recordings) {
        ReportContext context = new ReportContext(
                "", Taxonomy.STANDARD, Protocol.FREE, new DifferingReviews(Taxonomy.STANDARD), SignOff.BLANK);
        return new PatientReport(
                        Patient.coded("48213"),
                        Stream.of(recordings).map(Marked::heard).toList(),
                        wanted == null ? null : Visit.named(wanted),
                        recording -> Optional.empty(),
                        context)
                .report().blocks().stream()
                        .flatMap(block -> block instanceof Block.Statements statements
                                ? statements.lines().stream().map(line -> line.subject() + ": " + line.text())
                                : block instanceof Block.Heading heading ? Stream.of(heading.text()) : Stream.empty())
                        .toList();
    }

    private static List<String> lines(Marked... recordings) {
        return lines(null, recordings);
    }

    @Test
    void aFindingIsNewSinceTheLastVisitAndAnotherIsGone() {
        assertThat(lines(
                        crackles(8, Label.CRACKLE_COARSE).at(LEFT, SEPTEMBER),
                        Marked.breaths(8).at(RIGHT, SEPTEMBER),
                        wheeze(3).at(LEFT, MARCH),
                        wheeze(3).at(RIGHT, MARCH)))
                .startsWith(
                        "Findings: 14 September 2026",
                        "Left base: coarse crackles in early inspiration, in 8 of 8 breaths; new since 2 March.",
                        "Right base: no added sounds.",
                        "Breathing rate: 20 a minute; 20 a minute on 2 March.",
                        "Changes since 2 March",
                        "New: coarse crackles at the left base.",
                        "No longer heard: wheeze at both bases.",
                        "Impression");
    }

    @Test
    void aFindingThatStaysIsComparedByItsBreathsAndAnotherSubtypeIsNotNew() {
        assertThat(lines(wheeze(2).at(LEFT, "2025-11-03"), wheeze(7).at(LEFT, SEPTEMBER)))
                .contains(
                        "Left base: wheeze throughout expiration, in 7 of 8 breaths; up from 2 of 8 on 3 November 2025.",
                        "In more breaths: wheeze at the left base.");
        assertThat(lines(wheeze(8).at(LEFT, "visit 9"), wheeze(1).at(LEFT, "visit 10")))
                .contains("Left base: wheeze throughout expiration, in 1 of 8 breaths; down from 8 of 8 at visit 9.");
        assertThat(lines(wheeze(6).at(LEFT, MARCH), wheeze(7).at(LEFT, SEPTEMBER)))
                .contains("Left base: wheeze throughout expiration, in 7 of 8 breaths; also on 2 March (6 of 8).");
        assertThat(lines(
                        crackles(4, Label.CRACKLE_FINE).at(LEFT, MARCH),
                        crackles(4, Label.CRACKLE_COARSE).at(LEFT, SEPTEMBER)))
                .contains(
                        "Left base: coarse crackles in early inspiration, in 4 of 8 breaths; fine crackles on 2 March (4 of 8).")
                .noneMatch(line -> line.startsWith("New") || line.startsWith("No longer"));
    }

    @Test
    void whatNobodyListenedForIsNeitherNewNorGone() {
        assertThat(lines(
                        Marked.breaths(8).at(LEFT, MARCH).by(Standing.PROPOSED, null),
                        wheeze(4).at(LEFT, SEPTEMBER),
                        wheeze(4).at(RIGHT, MARCH),
                        Marked.breaths(8)
                                .at(RIGHT, SEPTEMBER)
                                .by(Standing.RATER, Marked.DONE.withState(ReviewState.IN_PROGRESS)),
                        wheeze(4).at("trachea", MARCH)))
                .contains(
                        "Not compared: the right base (no finished review); the left base (no usable, finished review before); the trachea (not recorded this time).")
                .noneMatch(line -> line.matches("(?i).*(new|no longer|no change).*"));
    }

    @Test
    void aSiteThatWasLeftOutLastTimeIsComparedWithTheVisitBefore() {
        assertThat(lines(
                        Marked.breaths(8).at(LEFT, MARCH),
                        Marked.breaths(8).at(RIGHT, "2026-06-01"),
                        wheeze(4).at(LEFT, SEPTEMBER)))
                .contains("Changes since 1 June", "New: wheeze at the left base (since 2 March).");
    }

    @Test
    void visitsOfUnknownOrderAreAllReportedAndNotCompared() {
        for (List<String> names : List.of(
                List.of("before", "after"),
                List.of("03.04.2026", "04.03.2026"),
                List.of(MARCH + " pre", MARCH + " post"))) {
            List<String> lines =
                    lines(wheeze(8).at(LEFT, names.get(0)), Marked.breaths(8).at(LEFT, names.get(1)));
            assertThat(lines).filteredOn(line -> line.startsWith("Findings")).hasSize(2);
            assertThat(lines).noneMatch(line -> line.contains("since"));
        }
    }

    @Test
    void aReportOnAnEarlierVisitKnowsNothingOfLaterOnes() {
        assertThat(lines(
                        MARCH,
                        wheeze(3).at(LEFT, MARCH),
                        crackles(8, Label.CRACKLE).at(LEFT, SEPTEMBER)))
                .startsWith("Findings: 2 March 2026", "Left base: wheeze throughout expiration, in 3 of 8 breaths.")
                .doesNotContain("Visits side by side");
    }

    @Test
    void aSitesNameInAReportReadsBackAsThatSite() {
        for (ChestSite site : ChestSite.values()) {
            assertThat(SiteWords.read(site.title())).contains(site);
        }
    }
}
