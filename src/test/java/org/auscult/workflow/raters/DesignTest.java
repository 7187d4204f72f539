package org.auscult.workflow.raters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.Arm;
import org.auscult.model.AudioInfo;
import org.auscult.model.Patient;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.StoredAudio;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling, arms, repeats and raters' attributes, through the command line. */
class DesignTest {
    @TempDir
    Path temp;

    private Path folder;

    /** Patient p of 20 is 4p years old and has three recordings. Every fourth has asthma, and wheezes in the gold. */
    @BeforeEach
    void makeStudy() {
        folder = temp.resolve("Trial.auscult");
        StoredAudio audio = new StoredAudio("0".repeat(64), "wav", new AudioInfo(8000, 1, 160_000));
        try (Study study = Study.openOrCreate(folder)) {
            study.change(Edit.by(null, "add"), tables -> {
                for (int number = 0; number < 60; number++) {
                    int p = number / 3;
                    Patient patient = tables.patients()
                            .addOrFill(new Patient(
                                    0, "p" + p, 4.0 * p, null, null, null, null, p % 4 == 0 ? "Asthma" : "COPD", ""));
                    Recording recording = tables.recordings()
                            .add(new Recording(0, "r" + number, audio, 0, patient.id(), "", "", "", "", true));
                    tables.reviews()
                            .put(Review.notStarted(recording.id(), Rater.GOLD.id(), 1)
                                    .withState(ReviewState.DONE)
                                    .withVerdicts(p % 4 == 0 ? List.of("wheeze") : List.of()));
                }
            });
        }
    }

    private Call call(String command, String options) {
        return Call.auscult(Stream.concat(Stream.of(command, folder), Stream.of(options.split(" ")))
                .toArray());
    }

    private Call assign(String options) {
        Call call = call("assign", options);
        assertThat(call.exitCode()).as(call.err()).isZero();
        return call;
    }

    private List<String> query(String sql) {
        return Studies.query(folder, sql);
    }

    @Test
    void filtersAndOnePerPatientNarrowTheSample() {
        assign("--raters A --where age>=16 --where diagnosis=asthma|pneumonia --one-per-patient");

        assertThat(query("SELECT patient FROM assignments JOIN recordings USING (recording) ORDER BY age_years"))
                .containsExactly("p4", "p8", "p12", "p16");
        assertThat(call("assign", "--raters A --where colour=red").err()).contains("no field 'colour'");
        assertThat(call("assign", "--raters A --where age>old").err()).contains("needs a number");
        assertThat(call("assign", "--raters A --where age>99").err()).contains("meets the conditions");
        assertThat(call("assign", "--raters B --practice --answers-from A --where age>=16")
                        .err())
                .contains("Practice needs recordings");
        assertThat(call("assign", "--raters A --count 61").err()).contains("cannot be drawn from the 60");
    }

    @Test
    void strataAreDrawnInProportionOrEquallyWhileTheyLast() {
        assertThat(assign("--raters A --strata findings --count 20").err()).contains("continuous 5; neither 15");
        assertThat(assign("--raters B --strata findings --count 20 --equal-strata")
                        .err())
                .contains("continuous 10; neither 10");
        assign("--raters C --strata diagnosis --count 40 --equal-strata");

        assertThat(
                        query(
                                "SELECT rater, count(*) FROM assignments JOIN recordings USING (recording) WHERE diagnosis = 'Asthma' GROUP BY 1"))
                .containsExactly("A|5", "B|10", "C|15");
    }

    @Test
    void aListNamesRecordingsOrTheirFilesAndAnUnknownNameIsRefused() throws IOException {
        Path list = Files.writeString(temp.resolve("list.txt"), "R1\r\n\r\nC:\\sounds\\r2.wav\r\n");
        assertThat(Call.auscult("assign", folder, "--raters", "A", "--list", list)
                        .exitCode())
                .isZero();
        Files.writeString(list, "Chosen in May\nsite;Recording\nback;r3\nback;r99\n");

        assertThat(Call.auscult("assign", folder, "--raters", "A", "--list", list)
                        .err())
                .contains("no recording named 'r99'");
        assertThat(query("SELECT recording FROM assignments ORDER BY 1")).containsExactly("r1", "r2");
    }

    @Test
    void repeatsComeFromTheWholeListAndNeverAtOnce() {
        Map<Integer, Integer> byQuarter = new TreeMap<>();
        List<Recording> recordings;
        try (Study study = Study.open(folder)) {
            recordings = study.read(tables -> tables.recordings().all());
        }
        Random random = new Random(1);
        for (int draw = 0; draw < 500; draw++) {
            List<RaterList.Turn> turns = RaterList.of(recordings, 10, any -> false, random);
            List<RaterList.Turn> first =
                    turns.stream().filter(turn -> turn.round() == 1).toList();
            assertThat(turns).hasSize(66);
            turns.stream().filter(turn -> turn.round() == 2).forEach(repeat -> {
                RaterList.Turn pass = new RaterList.Turn(repeat.recording(), 1);
                int place = first.indexOf(pass);
                assertThat(turns.indexOf(repeat) - turns.indexOf(pass))
                        .isGreaterThanOrEqualTo(Math.max(5, Math.min(20, 60 - place)));
                byQuarter.merge(place / 14, 1, Integer::sum);
            });
        }
        assertThat(byQuarter.values()).hasSize(4).allSatisfy(count -> assertThat(count)
                .isBetween(675, 825));
    }

    @Test
    void anotherSeedAddsNoMoreRepeatsThanWereAskedFor() {
        assign("--raters A --repeats 10");
        assertThat(assign("--raters A --repeats 10 --seed 2").err()).contains("Assigned 0 new reviews");
    }

    @Test
    void aCrossoverIsBalancedWithinEachGroupAndALateRaterEvensItOut() throws IOException {
        Path table = Files.writeString(
                temp.resolve("raters.csv"),
                "rater,group\nA,doctors\nB,doctors\nC,students\nD,students\nE,students\nF,students\n");
        Call.auscult("raters", folder, "--import", table);
        assertThat(assign("--raters A,B,C,D,E --arms none,fixed-no-spectrogram --crossover --repeats 10")
                        .err())
                .contains("not used equally often", "No detector has run on 60");
        assertThat(assign("--raters F --arms fixed-no-spectrogram,none --crossover --repeats 10 --seed 9")
                        .err())
                .doesNotContain("not used equally");

        assertThat(
                        query(
                                "SELECT value, period, proposals, spectrogram, count(DISTINCT rater) FROM assignment_arms JOIN rater_attributes USING (rater) GROUP BY 1, 2, 3, 4"))
                .containsExactly(
                        "doctors|1|fixed|0|1",
                        "doctors|1|none|1|1",
                        "doctors|2|fixed|0|1",
                        "doctors|2|none|1|1",
                        "students|1|fixed|0|2",
                        "students|1|none|1|2",
                        "students|2|fixed|0|2",
                        "students|2|none|1|2");
        assertThat(query("SELECT count(*) FROM assignment_arms WHERE round = 1 GROUP BY recording, proposals"))
                .hasSize(120)
                .containsOnly("3");
        assertThat(query("SELECT period, min(position), max(position) FROM assignment_arms GROUP BY 1"))
                .containsExactly("1|1|33", "2|34|66");
        assertThat(query("SELECT count(DISTINCT proposals) FROM assignment_arms GROUP BY rater, recording"))
                .containsOnly("1");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void eachArmFollowsEachOtherEquallyOften(int count) {
        List<List<Arm>> sequences = Allocation.CROSSOVER.sequences(Arm.all().subList(0, count));
        Map<List<Arm>, Long> pairs = sequences.stream()
                .flatMap(sequence ->
                        IntStream.range(1, count).mapToObj(period -> sequence.subList(period - 1, period + 1)))
                .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));

        assertThat(pairs).hasSize(count * (count - 1));
        assertThat(pairs.values()).containsOnly(1L + count % 2);
        IntStream.range(0, count).forEach(period -> assertThat(sequences.subList(0, count))
                .extracting(sequence -> sequence.get(period))
                .doesNotHaveDuplicates());
    }

    @Test
    void inParallelArmsEachRaterHasOneAndAnArmOfOneIsWarnedOf() {
        assertThat(assign("--raters A,B,C --arms none,learning --count 4").err())
                .contains("No recording has two raters in the arm with proposals that learn");
        assertThat(query("SELECT proposals, count(DISTINCT rater), count(*) FROM assignment_arms GROUP BY 1"))
                .containsExactly("learning|1|4", "none|2|8");
        call("protocol", "--task recordings");
        assertThat(call("assign", "--raters D,E --arms none,fixed").err()).contains("no arm can have them");
    }

    @Test
    void practiceAndCountedRecordingsAreKeptApart() {
        assign("--raters A,B --count 50");
        assign("--raters A,B --practice --count 4");

        assertThat(assign("--raters A,B").out()).contains("A,56,0,0,0,56,0");
        assertThat(query("SELECT count(DISTINCT practice) FROM assignment_arms GROUP BY recording"))
                .containsOnly("1");
        assertThat(call("assign", "--raters A --reviews").out().lines().skip(1).limit(4))
                .allMatch(row -> row.contains(",0,none,"));
    }

    @Test
    void aTableOfRatersIsReadAsPeopleSaveItAndWhollyOrNotAtAll() throws IOException {
        Path table = Files.writeString(
                temp.resolve("raters.csv"),
                "Our raters\n\nName;GROUP;Years of practice\nÅse ; Students;1,5\nB;students;NA\n",
                Charset.forName("windows-1252"));
        assertThat(Call.auscult("raters", folder, "--import", table).out().lines())
                .containsExactlyInAnyOrder("rater,group,years of practice", "Åse,Students,1.5", "B,Students,");

        Files.writeString(table, "rater,group\nC,nurses\nb,nurses\nB,doctors\n");
        assertThat(Call.auscult("raters", folder, "--import", table).err())
                .contains("raters.csv", "4", "on line 3 too");
        assertThat(call("raters", "--rater b --set group= --set Hearing=normal")
                        .out()
                        .lines())
                .containsExactlyInAnyOrder("rater,group,hearing,years of practice", "Åse,Students,,1.5", "B,,normal,");
    }
}
