package org.auscult.ui.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.auscult.agreement.MatchRule;
import org.auscult.agreement.analysis.AgreementOptions;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.ComparedLabel;
import org.auscult.agreement.analysis.Comparison;
import org.auscult.agreement.analysis.RatedStudy;
import org.auscult.agreement.analysis.Staleness;
import org.auscult.agreement.gold.GoldRule;
import org.auscult.detect.Detector;
import org.auscult.detect.catalog.Detectors;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Progress;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.StoredAudio;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.auscult.testing.SimulatedRater;
import org.auscult.testing.Studies;
import org.auscult.ui.WindowTest;
import org.auscult.workflow.agreement.Agree;
import org.auscult.workflow.agreement.RunOnView;
import org.auscult.workflow.agreement.StudyRatings;
import org.auscult.workflow.gold.DraftGold;
import org.auscult.workflow.proposing.Propose;
import org.junit.jupiter.api.Test;

/** The dialogs of agreement, and what makes a run out of date. The raters are simulated. */
class AgreementDialogsTest extends WindowTest {
    private Path twoRaters() {
        Path folder = temp.resolve("Two.auscult");
        try (Study study = Study.openOrCreate(folder)) {
            for (int number = 0; number < 3; number++) {
                StoredAudio audio = Studies.addAudio(study, Signals.noise(number, 0.1, 3, 4000));
                String name = "r" + number;
                Recording recording = study.edit(Edit.by(null, "add recording"), tables -> tables.recordings()
                        .add(new Recording(0, name, audio, 0, null, "", "", "", "", true)));
                SimulatedRater.finish(
                        study, "Rater A", recording, 1, List.of(Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2))));
                SimulatedRater.finish(
                        study, "Rater B", recording, 1, List.of(Finding.event(Label.WHEEZE, Span.ofSeconds(1.1, 2))));
            }
        }
        return folder;
    }

    private void fill(String field, Object text) {
        TextField found = named(field, TextField.class);
        doFx(() -> found.setText(text.toString()));
    }

    @Test
    void newProposalsTouchOnlyTheComparisonsWithADetectorThatIsInTheRun() {
        try (Study study = Study.open(twoRaters())) {
            List<Recording> recordings =
                    study.read(tables -> tables.recordings().all());
            Detector detector = Detectors.all().stream()
                    .filter(one -> one.id().equals("taplidou"))
                    .findFirst()
                    .orElseThrow();
            AgreementRun people =
                    Agree.run(study, AgreementOptions.DEFAULT, Progress.NONE).run();
            Propose.run(study, recordings.get(0), detector, Progress.NONE);
            AgreementRun withDetector =
                    Agree.run(study, AgreementOptions.DEFAULT, Progress.NONE).run();
            Propose.run(study, recordings.get(1), detector, Progress.NONE);

            RatedStudy now = study.read(tables -> new StudyRatings(tables).all(Progress.NONE));
            assertThat(people.staleness(now)).isEqualTo(Staleness.NONE);
            assertThat(withDetector.comparisons().stream()
                            .filter(withDetector.staleness(now)::touches)
                            .map(Comparison::title))
                    .containsExactly("Rater A against detector taplidou", "Rater B against detector taplidou");

            SimulatedRater.finish(study, "Rater A", recordings.get(2), 1, List.of());
            RatedStudy later = study.read(tables -> new StudyRatings(tables).all(Progress.NONE));
            assertThat(List.of(people.staleness(later), withDetector.staleness(later)))
                    .containsOnly(Staleness.REVIEWS);
        }
    }

    @Test
    void aFamilyThatTheProtocolDoesNotAskForIsNeitherComparedNorDisputed() {
        try (Study study = Study.open(twoRaters())) {
            SimulatedRater.finish(
                    study,
                    "Rater A",
                    study.read(tables -> tables.recordings().all()).get(0),
                    1,
                    List.of(
                            Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2)),
                            Finding.event(Label.CYCLE, Span.ofSeconds(0, 3))));
            AgreementRun free =
                    Agree.run(study, AgreementOptions.DEFAULT, Progress.NONE).run();
            assertThat(study.read(tables -> RunOnView.of(tables, Rater.GOLD, free))
                            .cautions())
                    .singleElement()
                    .asString()
                    .startsWith("Rater B marked no breath phases at all.");
            assertThat(Call.auscult("gold", study.folder(), "--rule", "unanimous")
                            .err())
                    .contains("3 kept by the rule, 1 dispute");

            assertThat(Call.auscult("protocol", study.folder(), "--labels", "wheeze,crackle")
                            .exitCode())
                    .isZero();

            Agree.Result asked = Agree.run(study, AgreementOptions.DEFAULT, Progress.NONE);
            assertThat(asked.run().comparedLabels().stream()
                            .map(ComparedLabel::family)
                            .distinct())
                    .containsExactly(Family.CONTINUOUS, Family.CRACKLE);
            assertThat(free.staleness(asked.data())).isEqualTo(Staleness.REVIEWS);
            assertThat(Call.auscult("gold", study.folder(), "--rule", "unanimous")
                            .err())
                    .contains("1 kept by the rule, 0 disputes");
        }
    }

    @Test
    void theLaneOfARaterWhoWasLeftOutOfTheDraftDoesNotDropASoundThatTheyMarked() {
        Path folder = twoRaters();
        try (Study study = Study.open(folder)) {
            SimulatedRater.finish(
                    study,
                    "Rater C",
                    study.read(tables -> tables.recordings().all()).get(0),
                    1,
                    List.of());
            DraftGold.run(
                    study,
                    null,
                    GoldRule.UNANIMOUS,
                    MatchRule.HALF_OVERLAP,
                    Set.of("Rater B", "Rater C"),
                    false,
                    Progress.NONE);
        }
        openWindow(folder);
        click("Compare raters");
        click("Lanes and gold");
        push(KeyCode.D);

        push(KeyCode.DIGIT1);
        assertThat(textOf("#disputes-left")).isEqualTo("1 open dispute");
        push(KeyCode.DIGIT2);

        closeWindow();
        assertThat(Studies.query(folder, "SELECT outcome FROM disputes")).containsExactly("taken");
    }

    @Test
    void otherSettingsMakeAnotherRunWhichIsExported() {
        Path folder = twoRaters();
        try (Study study = Study.open(folder)) {
            SimulatedRater.finish(
                    study,
                    "Rater C",
                    study.read(tables -> tables.recordings().all()).get(0),
                    1,
                    List.of());
        }
        openWindow(folder);
        click("Compare raters");
        assertThat(textOf("#agreement-lead")).isNotEqualTo("1.00");
        click("Settings…");
        fill("Time bins, ms", "0");
        click("Compute");
        assertThat(dialogText()).contains("Time bins, ms: '0' is not a number from 1");
        fill("Time bins, ms", "20");
        CheckBox third = onFx(() -> robot.lookup(".check-box").lookup("Rater C").queryAs(CheckBox.class));
        doFx(third::fire);
        click("Compute");
        assertThat(textOf("#agreement-lead")).isEqualTo("1.00");
        run("Export agreement tables and figures…");
        click("Export");

        assertThat(temp.resolve("Two agreement run 2/methods.txt"))
                .content(UTF_8)
                .contains("2 raters took part", "The reviews of Rater C were not used.");
        closeWindow();
        assertThat(Studies.query(
                        folder,
                        "SELECT parameters ->> 'bin_ms', parameters ->> 'without' FROM agreement_runs WHERE latest"))
                .containsExactly("20.0|[\"Rater C\"]");
        assertThat(Call.auscult("agree", folder, "--run", 2).err()).doesNotContain("out of date");
        assertThat(Call.auscult("agree", folder, "--without", "Rater Z").err())
                .contains("the raters are Rater A, Rater B, Rater C");
    }

    @Test
    void aPlainTableNeedsNoStudyAndARefusedOneIsTriedAgainWithItsGrades() throws IOException {
        Path table = Files.writeString(
                temp.resolve("grades.csv"), "item;A;B\n1;none;none\n2;mild;none\n3;severe;severe\n4;mild;mild\n");
        openWindow(twoRaters());
        run("Close study");
        run("Agreement in a table of ratings…");
        fill("Table of ratings", table);
        ChoiceBox<?> level = named("The ratings are", ChoiceBox.class);
        doFx(() -> level.getSelectionModel().select(1));
        click("Compute");
        assertThat(dialogText()).contains("'none' is not a number");

        fill("Grades, lowest first", "none, mild, severe");
        click("Compute");

        assertThat(dialogText()).contains("2 raters, 4 items with two or more ratings, ordinal level");
        click("Copy the figures");
        // Agreement is 12/16, and 5/16 by chance, so kappa is 7/11.
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).containsPattern("Cohen's \\S+\t0.64");
    }

    @Test
    void anUnclearTableComesBackToTheFormWhereItsLayoutOrItsHeadingsSettleIt() throws IOException {
        StringBuilder rows = new StringBuilder("Clip;Who;Heard;Session\n");
        for (int clip = 1; clip <= 6; clip++) {
            for (String who : List.of("P", "Q")) {
                rows.append("clip %d;%s;%s;%d\n".formatted(clip, who, clip % 2 == 0 ? "wheeze" : "none", clip / 4));
            }
        }
        openWindow(twoRaters());
        run("Agreement in a table of ratings…");
        fill("Table of ratings", Files.writeString(temp.resolve("long.csv"), rows));
        click("Compute");
        assertThat(dialogText())
                .contains("Line 1: ", "such as \"Clip,Who,Heard\"")
                .doesNotContain("--", "long.csv");
        fill("Headings of item, rater, rating", "Clip, Who, Heard");
        click("Compute");
        assertThat(dialogText()).contains("2 raters, 6 items");
        click("Close");

        run("Agreement in a table of ratings…");
        ChoiceBox<?> layout = named("Layout", ChoiceBox.class);
        doFx(() -> layout.getSelectionModel().select(1));
        assertThat(onFx(named("Headings of item, rater, rating", TextField.class)::isDisabled))
                .isTrue();
        click("Compute");
        assertThat(dialogText()).contains("3 raters, 12 items");
    }
}
