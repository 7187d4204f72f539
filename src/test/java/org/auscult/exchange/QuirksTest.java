package org.auscult.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.auscult.exchange.catalog.Formats;
import org.auscult.model.Band;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Patient;
import org.auscult.model.ReviewState;
import org.auscult.model.Sex;
import org.auscult.model.Span;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuirksTest {
    @TempDir
    Path temp;

    private LabelFile read(String content) throws IOException {
        return Formats.read(Files.writeString(temp.resolve("rec.txt"), content));
    }

    @Test
    void audacityHasBandsInstantsAndEmptyLabels() throws IOException {
        assertThat(read("1,5\t2,5\tWheezes\n\\\t-1,000000\t400,5\n3\t3\t\n\\\t-1\t-1\n4\t5\t7\n")
                        .findings())
                .containsExactly(
                        Finding.event(Label.WHEEZE, Span.ofSeconds(1.5, 2.5)).withBand(new Band(0, 400.5)),
                        Finding.event(new Label("", Family.OTHER), Span.ofSeconds(3, 3)),
                        Finding.event(new Label("7", Family.OTHER), Span.ofSeconds(4, 5)));
    }

    @Test
    void ravenGivesOneAnnotationASelectionAtItsOffsetInItsOwnFile() throws IOException {
        LabelFile file = read(
                """
                Selection\tView\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\tHigh Freq (Hz)\tBegin File\tFile Offset (s)\tAnnotation
                1\tWaveform 1\t1\t2\t0\t4000\ta.wav\t1\twheeze
                1\tSpectrogram 1\t1\t2\t100\t300\ta.wav\t1\twheeze
                2\tSpectrogram 1\t21.5\t22\t100\t300\tb.wav\t1.5\trales
                """);
        assertThat(file.reviews()).extracting(FiledReview::recording).containsExactly("a", "b");
        assertThat(file.findings())
                .containsExactly(
                        Finding.event(Label.WHEEZE, Span.ofSeconds(1, 2)).withBand(new Band(100, 300)),
                        Finding.event(Label.CRACKLE, Span.ofSeconds(1.5, 2)).withBand(new Band(100, 300)));
    }

    @Test
    void elanShiftsByItsOriginAndSpreadsSlotsWithoutATime() throws IOException {
        String annotation =
                "<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID='%s' TIME_SLOT_REF1='%s' TIME_SLOT_REF2='%s'>"
                        + "<ANNOTATION_VALUE>%1$s</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>";
        LabelFile file = read(
                """
                <ANNOTATION_DOCUMENT><HEADER><MEDIA_DESCRIPTOR MEDIA_URL='file:///C:/left%20base.wav' MIME_TYPE='audio/x-wav' TIME_ORIGIN='500'/></HEADER>
                <TIME_ORDER><TIME_SLOT TIME_SLOT_ID='a' TIME_VALUE='1000'/><TIME_SLOT TIME_SLOT_ID='b'/><TIME_SLOT TIME_SLOT_ID='c' TIME_VALUE='3000'/></TIME_ORDER>
                <TIER TIER_ID='breaths' ANNOTATOR='Ann'>"""
                        + annotation.formatted("I", "a", "b") + annotation.formatted("E", "b", "c")
                        + "</TIER></ANNOTATION_DOCUMENT>");
        assertThat(file.reviews())
                .extracting(FiledReview::recording, FiledReview::rater)
                .containsExactly(tuple("left base", "Ann"));
        assertThat(file.findings())
                .containsExactly(
                        Finding.event(Label.INSPIRATION, Span.ofSeconds(1.5, 2.5)),
                        Finding.event(Label.EXPIRATION, Span.ofSeconds(2.5, 3.5)));
    }

    @Test
    void tiersAreOneRatersWithAWarningUnlessTheyAreSaidToBeRaters() throws IOException {
        LabelFile joined = read(
                "\"ooTextFile\" \"TextGrid\" -0 2 <exists> 2 \"IntervalTier\" \"Ann\" 0 2 1 -0 2e0 \"w\" \"TextTier\" \"Bo\" 0 2 1 1 \"c\"");
        assertThat(joined.reviews()).hasSize(1);
        assertThat(joined.warnings()).singleElement().asString().contains("'Ann' and 'Bo'");
        assertThat(Formats.read(new Source(joined.path(), new Reading(null, null, true)), LabelSpellings.STANDARD)
                        .reviews())
                .extracting(FiledReview::rater)
                .containsExactly("Ann", "Bo");
    }

    @Test
    void aRatersEmptyTierFoundNothing() throws IOException {
        Path file =
                read("\"ooTextFile\" \"TextGrid\" 0 2 <exists> 2 \"IntervalTier\" \"A\" 0 2 1 0 2 \"w\" \"IntervalTier\" \"B\" 0 2 1 0 2 \"\"")
                        .path();
        LabelFile tiers = Formats.read(new Source(file, new Reading(null, null, true)), LabelSpellings.STANDARD);
        assertThat(tiers.reviews())
                .map(filed -> filed.rater() + filed.marks().size())
                .containsExactly("A1", "B0");
        assertThat(tiers.warnings()).singleElement().asString().contains("empty tier 'B'");
    }

    @Test
    void labelStudiosCancelledAnnotationsAndPredictionsAreNoOnes() throws IOException {
        String result = "\"result\": [{\"value\": {\"start\": 1, \"end\": 2, \"labels\": [\"Wheeze\"]}}]";
        LabelFile file = read(
                """
                [{"data": {"audio": "/data/upload/1/0a1b2c3d-left.wav"}, "predictions": [{%1$s}], "annotations": [
                {"completed_by": 1, %1$s}, {"completed_by": 2, "result": []}, {"completed_by": 3, "was_cancelled": true, %1$s}]}]"""
                        .formatted(result));
        assertThat(file.reviews())
                .extracting(FiledReview::recording, FiledReview::rater, filed -> filed.marks()
                        .size())
                .containsExactly(tuple("left", "annotator 1", 1), tuple("left", "annotator 2", 0));
        assertThat(file.warnings()).singleElement().asString().contains("1 cancelled annotation and 1 prediction");
    }

    @Test
    void sonicVisualiserCountsFramesAndDurations() throws IOException {
        assertThat(read("<sv><data><model sampleRate='8000' dataset='0' subtype='box'/><dataset id='0'>"
                                + "<point frame='4000' duration='2000' value='100' extent='50' label='wheeze'/></dataset></data></sv>")
                        .findings())
                .containsExactly(
                        Finding.event(Label.WHEEZE, Span.ofSeconds(0.5, 0.75)).withBand(new Band(100, 150)));
    }

    @Test
    void sprSoundKeepsItsVerdictUnderEitherKey() throws IOException {
        assertThat(read("{\"recording_annotation\": \"CAS & DAS\", \"event_annotation\": []}")
                        .reviews()
                        .get(0)
                        .review()
                        .verdicts())
                .containsExactly("continuous", "crackle");
        assertThat(read("{\"record_annotation\": \"Poor Quality\", \"event_annotation\": []}")
                        .reviews()
                        .get(0)
                        .review()
                        .state())
                .isEqualTo(ReviewState.UNUSABLE);
    }

    @Test
    void eventsAreWrittenToIcbhiAsTheBreathsThatHoldThem() throws IOException {
        List<FiledMark> marks = List.of(
                Examples.mark(Label.INSPIRATION, 0, 1),
                Examples.mark(Label.EXPIRATION, 1, 3),
                Examples.mark(Label.WHEEZE, 1.5, 2),
                Examples.mark(Label.INSPIRATION, 3, 4));
        assertThat(Examples.bytes(Examples.format("icbhi"), List.of(FiledReview.finished("rec", "", marks))))
                .asString()
                .isEqualTo("0\t3\t0\t1\n3\t4\t0\t0\n");
    }

    @ParameterizedTest
    @CsvSource({
        "'WHEEZE ',wheeze",
        "Fine Crackles,crackle-fine",
        "crepitations,crackle",
        "rhonchi,rhonchus",
        "insp,inspiration",
        "I,inspiration",
        "Wheeze+Crackle,wheeze crackle",
        "wheeze?,''",
        "D,''"
    })
    void knownSpellingsAreMappedAndOthersAreNot(String typed, String labels) {
        assertThat(LabelSpellings.STANDARD.known(typed).stream()
                        .map(Label::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(labels);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "107_2b3_Lr_mc_AKGC417L|107|||lateral-right|AKGC417L|''",
                "40638274_9.7_1_p2_1729|40638274|9.7|FEMALE|lateral-left|Yunting II|''",
                "BP101_Asthma,E W,P L M,12,F|P101|12|FEMALE|posterior-left|Litt3200 bell|Asthma",
                "EP3_N,N,A R U ,70,M|P3|70|MALE|anterior-right-upper|Litt3200 extended|Normal"
            })
    void aFilesNameTellsItsPatientSiteAndDevice(
            String name, String code, Double age, Sex sex, String site, String device, String diagnosis) {
        RecordingName parsed = RecordingName.parse(RecordingName.ofAudio(Path.of(name + ".WAV")))
                .orElseThrow();
        assertThat(parsed.patient()).isEqualTo(new Patient(0, code, age, sex, null, null, null, diagnosis, ""));
        assertThat(List.of(parsed.site(), parsed.device())).containsExactly(site, device);
    }

    @Test
    void praatOpensOurTextGridAndWeReadWhatItSavesOfIt() throws IOException, InterruptedException {
        Path praat = Path.of("/usr/bin/praat");
        Assumptions.assumeTrue(praat.isAbsolute() && Files.isExecutable(praat), "Praat is not installed");
        Files.write(
                temp.resolve("ours.TextGrid"), Examples.bytes(Examples.format("textgrid"), List.of(Examples.varied())));
        Path script = Files.writeString(
                temp.resolve("resave.praat"),
                "Read from file: \"ours.TextGrid\"\nSave as short text file: \"theirs.TextGrid\"\n");
        Process process = new ProcessBuilder(praat.toString(), "--no-pref-files", "--run", script.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(Formats.read(temp.resolve("theirs.TextGrid")).findings())
                .isEqualTo(Examples.varied().findings().stream()
                        .map(finding -> finding.withBand(null))
                        .toList());
    }

    @Test
    void rowsWhoseSecondNumberCannotBeAnEndHoldDurationsWhateverPartsThem() throws IOException {
        LabelFile file = read("2;0,5;a\n4;0,5;b\n6;1;c\n");
        assertThat(file.findings())
                .extracting(Finding::span)
                .containsExactly(Span.ofSeconds(2, 2.5), Span.ofSeconds(4, 4.5), Span.ofSeconds(6, 7));
        assertThat(file.warnings()).singleElement().asString().contains("start, duration and label");
        assertThatThrownBy(() -> read("1\t2\ta\n4\t3\tb\n")).hasMessageContaining("line 2: ends at 3 s");
    }

    @Test
    void aHeaderOverIcbhiRowsSaysWhichFlagIsWhich() throws IOException {
        assertThat(read("start,end,wheezes,crackles\n0,2,1,0\n").findings())
                .extracting(Finding::label)
                .containsExactly(Label.CYCLE, Label.WHEEZE);
    }
}
