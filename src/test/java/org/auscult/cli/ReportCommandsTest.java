package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.auscult.model.AudioInfo;
import org.auscult.model.ChestSite;
import org.auscult.model.DetectorRun;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Patient;
import org.auscult.model.Proposal;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.model.StoredAudio;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.sound.WavWriter;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.SharedData;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.auscult.workflow.blinding.Blinding;
import org.auscult.workflow.blinding.Viewpoint;
import org.auscult.workflow.reviewing.Reviewing;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One patient, two visits and four recordings: gold, a rater's, only proposed and not reviewed. */
class ReportCommandsTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final Finding WHEEZE = Finding.event(Label.WHEEZE, Span.ofSeconds(1, 1.5));
    private static final Finding CRACKLES = Finding.event(Label.CRACKLE_FINE, Span.ofSeconds(2, 2.5));

    @TempDir
    static Path temp;

    private static Path folder;

    @BeforeAll
    static void makeStudy() {
        folder = temp.resolve("Clinic.auscult");
        try (Study study = Study.openOrCreate(folder)) {
            Rater one = Studies.addRater(study, "Rater A");
            Rater other = Studies.addRater(study, "Rater B");
            Recording settled = add(study, "settled", "10", ChestSite.TRACHEA, 400);
            Recording rated = add(study, "rated", "2", ChestSite.TRACHEA, 300);
            Recording proposed = add(study, "proposed", "2", ChestSite.POSTERIOR_LEFT, 500);
            add(study, "fresh", "2", ChestSite.POSTERIOR_RIGHT, 600);
            finish(study, settled, one, WHEEZE, CRACKLES);
            finish(study, settled, other, WHEEZE);
            finish(study, settled, Rater.GOLD, WHEEZE);
            finish(study, rated, one, WHEEZE);
            finish(study, rated, other);
            study.write(tables -> {
                tables.proposals()
                        .store(
                                proposed.id(),
                                new DetectorRun("taplidou", "1", Map.of(), Set.of(Family.CONTINUOUS), 0),
                                List.of(Proposal.of(WHEEZE, 1)));
                return true;
            });
        }
    }

    private static Recording add(Study study, String name, String visit, ChestSite site, double hz) {
        float[] samples = Signals.noise(1, 0.002, 4, 8000).samples();
        float[] tone = Signals.tone(hz, 0.3, 0.5, 8000).samples();
        IntStream.range(0, tone.length).forEach(frame -> samples[8000 + frame] += tone[frame]);
        Path wav = temp.resolve(name + ".wav");
        WavWriter.write(wav, new Clip(samples, 8000));
        StoredAudio audio = study.audio().add(wav, new AudioInfo(8000, 1, samples.length));
        Patient patient = new Patient(0, "P1", 61.0, null, null, null, null, MARKUP, "");
        return study.edit(Edit.by(null, "add"), tables -> tables.recordings()
                .add(new Recording(
                        0, name, audio, 0, tables.patients().addOrFill(patient).id(), visit, site.id(), "", "", true)));
    }

    private static void finish(Study study, Recording recording, Rater rater, Finding... findings) {
        Reviewing reviewing = new Reviewing(study, recording, rater, 1, false);
        Stream.of(findings).forEach(reviewing::draw);
        reviewing.finish();
    }

    private static Call call(String command, Path output, Object... options) {
        return Call.auscult(Stream.concat(Stream.of(command, folder, "-o", output), Stream.of(options))
                .toArray());
    }

    /** The PDF's text on one line. */
    private static String report(Object... options) throws IOException {
        Path file = temp.resolve("report.pdf");
        Call call = call("report", file, options);
        assertThat(call.exitCode()).as(call.err()).isZero();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void aRecordingsReportSaysWhoseFindingsItShowsAndMeasuresThem() throws IOException {
        assertThat(report("--recording", "settled"))
                .contains("These findings are gold", "wheeze 1.000 s 500 ms", "fundamental 400 Hz", "synthetic", MARKUP)
                .doesNotContain("crackle-fine");
        assertThat(report("--recording", "settled.wav", "--rater", "Rater A"))
                .contains("one rater, Rater A, and are not gold", "crackle-fine");
        assertThat(report("--recording", "proposed"))
                .contains("only proposed, by the detector “taplidou”", "fundamental 500 Hz");
    }

    @Test
    void nothingFoundDiffersFromNotLookedAtAndProposalsAreNeverARaters() throws IOException {
        assertThat(report("--recording", "rated", "--rater", "Rater B")).contains("Trachea: no added sounds.");
        assertThat(report("--recording", "proposed", "--rater", "Rater B"))
                .contains("has not been reviewed")
                .doesNotContain("wheeze", "no added sounds");
    }

    @Test
    void aPatientsVisitsStandSideBySideInOrder() throws IOException {
        assertThat(report("--patient", "P1"))
                .contains(
                        "Site Visit 2 Visit 10",
                        "Trachea wheeze (the review by Rater B differs) wheeze (the review by Rater A differs)",
                        "Left posterior chest wheeze (only proposed) not recorded",
                        "Right posterior chest not reviewed not recorded",
                        "rated 2 Trachea 4 s one rater: Rater A",
                        "settled 10 Trachea 4 s gold",
                        "W?");
    }

    /** Of three marks of a wheeze two pair up, so F1 is 2/3. */
    @Test
    void aStudysReportHasProgressFindingsAndAgreement() throws IOException {
        assertThat(report())
                .contains(
                        "Rater A 2 0 0 2 0",
                        "1 as gold, 1 as a rater's and 1 as only proposed. Left out: 1 not reviewed",
                        "On 2 recordings a rater's review differs from what is counted",
                        "Continuous sounds F1 0.67",
                        "Cohen's κ",
                        "Methods");
    }

    @Test
    void anEmptyStudyHasAReportToo() throws IOException {
        Path empty = temp.resolve("Empty.auscult");
        Study.openOrCreate(empty).close();
        Path page = temp.resolve("empty.html");
        assertThat(Call.auscult("report", empty, "-o", page).exitCode()).isZero();
        assertThat(Files.readString(page)).contains("nothing to compare");
    }

    @Test
    void htmlCarriesItsPicturesAndRefersToNothingElse() throws IOException {
        Path page = temp.resolve("report.HTML");
        assertThat(call("report", page, "--recording", "settled").exitCode()).isZero();
        assertThat(Files.readString(page))
                .contains("href='data:image/png;base64,", "&lt;img src=x", "These findings are gold")
                .doesNotContain("<img", "<script", "<link")
                .doesNotContainPattern("href=(?!'data:)");
    }

    @Test
    void aRaterWithAReviewToFinishIsShownOnlyTheirOwnFindings() {
        try (Study study = Study.openOrCreate(temp.resolve("Blind.auscult"))) {
            Recording recording = Studies.addRecording(study, "one");
            Rater reader = Studies.addRater(study, "Rater A");
            finish(study, recording, Rater.GOLD, WHEEZE);
            Reviewing own = new Reviewing(study, recording, reader, 1, false);
            own.draw(CRACKLES);
            Supplier<List<Finding>> shown = () -> Blinding.of(study, reader)
                    .export(work -> Viewpoint.FIRMEST.findings(work, recording))
                    .findings();
            assertThat(shown.get()).containsExactly(CRACKLES);
            own.finish();
            assertThat(shown.get()).containsExactly(WHEEZE);
        }
    }

    @Test
    void aPictureHasPrintResolution() throws IOException {
        Path png = temp.resolve("figure.png");
        Path svg = temp.resolve("figure.svg");
        assertThat(call("picture", png, "--recording", "settled", "--preset", "wheezes")
                        .exitCode())
                .isZero();
        assertThat(call("picture", svg, "--recording", "settled", "--start", 0.5, "--end", 2)
                        .exitCode())
                .isZero();
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(2125);
        assertThat(Files.readString(svg)).contains(">wheeze<", ">Frequency (Hz)<", "Hann window of 48 ms");
    }

    @Test
    void clipsHoldTheSamplesOfEachEventAndAreListedWithTheirSource() throws IOException {
        Path clips = temp.resolve("clips");
        assertThat(call("clips", clips, "--label", "continuous", "--margin", 0.25)
                        .exitCode())
                .isZero();
        assertThat(Files.readString(clips.resolve("clips.csv")))
                .hasLineCount(4)
                .contains(
                        "settled_wheeze_001.wav,settled,gold,wheeze,0.75,1.75",
                        "rated,one rater: Rater A,",
                        "proposed,only proposed,");
        try (Study study = Study.open(folder);
                AudioFile whole = AudioFile.open(study.audio()
                        .path(ViewpointOptions.recording(study, "settled").audio()));
                AudioFile clip = AudioFile.open(clips.resolve("settled_wheeze_001.wav"))) {
            assertThat(clip.info().frames()).isEqualTo(8000);
            assertThat(clip.channel(0).read(0, 8000)).isEqualTo(whole.channel(0).read(6000, 8000));
        }
    }

    @Test
    void aWrongCallOrAnUnknownNameWritesNothing() {
        Path file = temp.resolve("never.pdf");
        assertThat(call("report", temp.resolve("never.docx")).exitCode()).isEqualTo(2);
        assertThat(call("report", file, "--recording", "rated", "--patient", "P1")
                        .exitCode())
                .isEqualTo(2);
        for (String option : List.of("--recording", "--patient", "--rater")) {
            Call call = call("report", file, option, "nobody");
            assertThat(call.exitCode()).isEqualTo(1);
            assertThat(call.err()).contains("there is no " + option.substring(2) + " 'nobody'");
        }
        assertThat(call("picture", temp.resolve("never.png"), "--recording", "rated", "--start", 9)
                        .err())
                .contains("lasts 4 s");
        assertThat(temp.toFile().list()).noneMatch(name -> name.startsWith("never"));
    }

    @Test
    void theRealRecordingsOfAPatientGiveEachKindOfReport() throws IOException {
        Path real = temp.resolve("Real.auscult");
        String name = "40638274_9.7_1_p2_1801";
        Path originals = SharedData.path("originals");
        assertThat(Call.auscult("import", real, originals.resolve(name + ".wav"), originals.resolve(name + ".json"))
                        .exitCode())
                .isZero();
        Path page = temp.resolve("real.html");
        for (List<String> subject : List.of(List.of("--recording", name), List.of("--patient", "40638274"))) {
            assertThat(Call.auscult("report", real, subject.get(0), subject.get(1), "-o", page)
                            .exitCode())
                    .isZero();
            assertThat(Files.readString(page))
                    .contains("9.7 years", "Left axilla", "Fine crackles, in 3 of 4 labelled breaths", "one rater: ");
        }
    }
}
