package org.auscult.workflow.patients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.model.ChestSite.POSTERIOR_LEFT_LOWER;
import static org.auscult.model.ChestSite.POSTERIOR_RIGHT_LOWER;
import static org.auscult.model.ChestSite.TRACHEA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.auscult.model.Arm;
import org.auscult.model.Assignment;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.render.plot.PlotPoint;
import org.auscult.report.VisitSummary;
import org.auscult.sound.Clip;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Clinic;
import org.auscult.testing.Studies;
import org.auscult.workflow.blinding.Blinding;
import org.auscult.workflow.blinding.Viewpoint;
import org.auscult.workflow.gold.MakeGold;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatientChartTest {
    @TempDir
    Path temp;

    private Study study;
    private Rater rater;
    private Recording left;
    private Recording right;
    private Recording earlier;

    /** By name, October would come before September. */
    @BeforeEach
    void twoVisits() {
        study = Study.openOrCreate(temp.resolve("Clinic.auscult"));
        rater = Studies.addRater(study, "Simulated A");
        left = Clinic.add(study, "48213", "2 Oct 2026", POSTERIOR_LEFT_LOWER, Clinic.noise(1, 0.1, 9, 4000));
        right = Clinic.add(study, "48213", "2 Oct 2026", POSTERIOR_RIGHT_LOWER, Clinic.noise(2, 0.1, 9, 4000));
        earlier = Clinic.add(study, "48213", "9 Sep 2026", POSTERIOR_LEFT_LOWER, Clinic.noise(3, 0.1, 9, 4000));
    }

    @AfterEach
    void close() {
        study.close();
    }

    private PatientChart chart(Rater reader, Viewpoint viewpoint) {
        return PatientChart.read(Blinding.of(study, reader), reader, viewpoint, List.of(left.id()), PatientChart.EMPTY);
    }

    private void review(Recording recording, int breathSeconds, Finding... sounds) {
        Reviewing reviewing = new Reviewing(study, recording, rater, 1, false);
        reviewing.draw(Finding.event(Label.CYCLE, Span.ofSeconds(0, breathSeconds)));
        reviewing.draw(Finding.event(Label.CYCLE, Span.ofSeconds(breathSeconds, 2 * breathSeconds)));
        Stream.of(sounds).forEach(reviewing::draw);
        reviewing.finish();
    }

    private static Finding crackle(double seconds) {
        return Finding.event(Label.CRACKLE, Span.ofSeconds(seconds, seconds));
    }

    private static List<Double> values(Trend trend, PatientChart chart, String site) {
        return trend.plot(chart, List.of(site)).series().get(0).points().stream()
                .map(PlotPoint::y)
                .toList();
    }

    @Test
    void trendsFollowEachSiteInTimeOrderAndWhatWasNotReviewedIsNoZero() {
        review(earlier, 4, Finding.event(Label.WHEEZE, Span.ofSeconds(1, 3)));
        review(left, 3, crackle(0.5), crackle(0.7), crackle(3.5));
        PatientChart chart = chart(rater, Viewpoint.ownElseProposals(rater));

        assertThat(chart.visits())
                .extracting(VisitSummary::title)
                .containsExactly("9 September 2026", "2 October 2026");
        assertThat(values(Trend.CRACKLES, chart, "Left base")).containsExactly(0.0, 1.5);
        assertThat(values(Trend.WHEEZE, chart, "Left base")).containsExactly(25.0, 0.0);
        assertThat(values(Trend.RATE, chart, "Left base")).containsExactly(15.0, 20.0);
        assertThat(values(Trend.CRACKLES, chart, "Right base")).hasSize(2).allMatch(value -> value.isNaN());
        assertThat(chart.firstToHear()).contains(left);
        assertThat(chart.unheard()).containsExactly(right);
    }

    @Test
    void onlyAskingForAnothersFindingsShowsThemAndCountsAsSeeingThem() {
        review(left, 3, crackle(0.5));
        Rater other = Studies.addRater(study, "Simulated B");
        Supplier<Boolean> seen = () -> study.read(tables -> tables.exposures().hasSeen(left.id(), other));

        assertThat(chart(other, Viewpoint.ownElseProposals(other)).unheard()).contains(left);
        assertThat(seen.get()).isFalse();
        assertThat(chart(other, Viewpoint.FIRMEST).unheard()).doesNotContain(left);
        assertThat(seen.get()).isTrue();
    }

    @Test
    void aReviewThatWasEditedAfterItBecameGoldIsNamed() {
        review(left, 3, crackle(0.5));
        Reviewing reviewing = new Reviewing(study, left, rater, 1, false);
        MakeGold.whereMissing(study, rater);
        assertThat(chart(rater, Viewpoint.ownElseProposals(rater)).cautions()).isEmpty();

        reviewing.draw(crackle(3.5));
        assertThat(chart(rater, Viewpoint.ownElseProposals(rater)).cautions())
                .containsExactly("Your review differs from gold: Left base, 2 October 2026.");
        assertThat(chart(rater, Viewpoint.of(Rater.GOLD)).cautions())
                .containsExactly("A review differs from what is shown: Left base, 2 October 2026.");
    }

    @Test
    void nothingIsShownToARaterUntilTheirAssignmentIsFinished() {
        study.change(Edit.by(null, "assign"), tables -> tables.assignments()
                .add(new Assignment(left.id(), rater.id(), 1, 1, Arm.BLIND, 0, false)));
        PatientChart withheld = chart(rater, Viewpoint.FIRMEST);
        assertThat(withheld.register().hidden()).isTrue();
        assertThat(withheld.register().recordings()).isEmpty();
        assertThat(withheld.patient()).isNull();

        review(left, 3);
        assertThat(chart(rater, Viewpoint.FIRMEST).visits()).hasSize(2);
    }

    @Test
    void aComparisonStaysWithItsPatientAndSkipsAVisitThatLacksTheSite() {
        Clip sound = Clinic.noise(4, 0.1, 1, 4000);
        Recording neck = Clinic.add(study, "48213", "20 Sep 2026", TRACHEA, sound);
        Clinic.add(study, "482137", "9 Sep 2026", POSTERIOR_RIGHT_LOWER, sound);
        Register register = chart(rater, Viewpoint.FIRMEST).register();

        assertThat(register.comparison(left)).containsExactly(left, right, earlier);
        assertThat(register.comparison(earlier)).containsExactly(earlier);
        assertThat(register.comparison(neck)).containsExactly(neck);
        assertThat(register.otherVisit(earlier, -1, List.of())).contains(left);
        assertThat(register.otherVisit(right, -1, List.of())).isEmpty();
    }

    @Test
    void farSitesAreSimultaneousThroughOneBetweenThemAsInAnnotate() {
        float[] one = Clinic.noise(5, 0.1, 9, 4000).samples();
        float[] other = Clinic.noise(6, 0.1, 9, 4000).samples();
        float[] both = new float[one.length];
        for (int index = 0; index < both.length; index++) {
            both[index] = one[index] + other[index];
        }
        Recording farLeft = Clinic.add(study, "7", "1", POSTERIOR_LEFT_LOWER, new Clip(one, 4000));
        Recording farRight = Clinic.add(study, "7", "1", POSTERIOR_RIGHT_LOWER, new Clip(other, 4000));
        Clinic.add(study, "7", "1", TRACHEA, new Clip(both, 4000));
        SoundStack stack = SoundStack.EMPTY.changedTo(study, List.of(farLeft, farRight), problem -> {});

        assertThat(stack.simultaneous(stack.layers().get(0)))
                .extracting(SoundStack.Layer::recording)
                .containsExactly(farLeft);
        stack.closeAllBut(SoundStack.EMPTY);
    }

    @Test
    void takesOfOneLengthAreSimultaneousOnlyIfTheySoundSoAndLostAudioIsNamed() throws IOException {
        Recording neck = Clinic.add(study, "48213", "2 Oct 2026", TRACHEA, Clinic.noise(1, 0.03, 9, 4000));
        Files.delete(study.audio().path(earlier.audio()));
        List<Problem> failures = new ArrayList<>();
        SoundStack stack = SoundStack.EMPTY.changedTo(study, List.of(left, earlier, right, neck), failures::add);

        assertThat(stack.recordings()).containsExactly(neck, right, left);
        assertThat(stack.simultaneous(stack.layers().get(2)))
                .extracting(SoundStack.Layer::recording)
                .containsExactly(neck);
        assertThat(failures)
                .singleElement()
                .extracting(Problem::getMessage)
                .asString()
                .startsWith(earlier.name());
        stack.closeAllBut(SoundStack.EMPTY);
    }
}
