package org.auscult.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.auscult.model.Recording;
import org.auscult.model.Visit;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each archive holds a study of simulated sounds as one schema version wrote it, and under {@code views} what its views gave then:
 * the columns on the first line, then the rows. An archive is never made anew; a new schema version adds one.
 */
class ReleasedStudyTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"schema-3.zip", "schema-4.zip", "schema-9.zip"})
    void aStudyOfAnEarlierReleaseOpensWhole(String archive) throws IOException {
        unpack(archive);
        Path study = temp.resolve("Stored.auscult");

        assertThat(Call.auscult("check", study).exitCode()).isZero();
        try (Stream<Path> views = Files.list(temp.resolve("views"))) {
            assertThat(views.toList()).hasSizeGreaterThan(10).allSatisfy(view -> {
                List<String> lines = Files.readAllLines(view);
                assertThat(Studies.query(study, "SELECT " + lines.get(0) + " FROM " + view.getFileName()))
                        .containsExactlyInAnyOrderElementsOf(lines.subList(1, lines.size()));
            });
        }
        assertThat(Call.auscult("export", study, "--rater", "Simulated A").out())
                .contains("901_1b1_Al_sc_Simulated,Simulated A,wheeze,1.5,2.5,350,450");
        assertThat(Call.auscult("gold", study, "--export", "v1").out())
                .contains("901_1b1_Al_sc_Simulated,gold,wheeze,1.55,2.55");
        assertThat(Call.auscult("agree", study, "--run", "1").out()).containsPattern("Event F1 +0\\.67");
    }

    /** Beside its study, the archive holds an assignment of pack format 2 and the work that came back. */
    @Test
    void packsOfTheSecondFormatOpenAndMergeWithTheirTerms() throws IOException {
        unpack("schema-9.zip");
        Path study = temp.resolve("Stored.auscult");

        assertThat(Call.auscult("unpack", temp.resolve("assignment.auscultpack"))
                        .exitCode())
                .isZero();
        assertThat(Studies.query(
                        temp.resolve("assignment.auscult"), "SELECT rater, recording, practice FROM assignment_arms"))
                .containsExactlyInAnyOrder("Simulated D|Practice 0001|1", "Simulated D|Item 0002|0");

        assertThat(Call.auscult("merge", study, temp.resolve("work.auscultpack"))
                        .out())
                .contains("took 1 review");
        String ofD = " WHERE rater = 'Simulated D'";
        assertThat(Studies.query(study, "SELECT label, count(*) FROM annotations" + ofD + " GROUP BY label"))
                .containsExactlyInAnyOrder("crackle|7", "wheeze|3");
        assertThat(Studies.query(study, "SELECT active_seconds, share_heard FROM review_efforts" + ofD))
                .containsExactly("7.5|0.25");
        assertThat(Studies.query(study, "SELECT proposals FROM review_proposals" + ofD))
                .containsExactly("learning");
        assertThat(Studies.query(study, "SELECT text FROM impression")).containsExactly("Simulated wheeze.");
    }

    /** The archive has a run of simulated raters with gold, repeats, a detector and a rater left out. */
    @Test
    void anAgreementRunOfTheLastReleaseOpensIsCurrentAndExports() throws IOException {
        unpack("agreement-run.zip");
        Path study = temp.resolve("Runs.auscult");
        String stored =
                "SELECT comparison, first, second, family, label, unit, statistic, n, round(value, 9) FROM agreement_figure WHERE run_id = ";
        List<String> figures = Studies.query(study, stored + 1);

        Call shown = Call.auscult("agree", study, "--run", 1, "--json", "-o", temp.resolve("out"));
        JsonNode run = new ObjectMapper().readTree(shown.out());
        assertThat(run.get("out_of_date").asBoolean()).isFalse();
        assertThat(run.at("/parameters/without/0").asText()).isEqualTo("Simulated C");
        assertThat(run.get("figures"))
                .hasSize(968)
                .noneMatch(figure ->
                        figure.get("low").isNumber() && figure.get("low").equals(figure.get("high")));
        assertThat(run.at("/headlines/0/value").asDouble(-1)).isZero();
        assertThat(temp.resolve("out/irr/continuous-by-recording.csv"))
                .content()
                .startsWith("Simulated A,Simulated B\n");

        assertThat(Call.auscult("agree", study, "--rounds", 200, "--without", "Simulated C")
                        .out())
                .startsWith("Run 2");
        assertThat(Studies.query(study, stored + 1)).isEqualTo(figures);
        assertThat(Studies.query(study, stored + 2)).containsAll(figures);
    }

    @Test
    void everyRowOfTheLastReleaseIsKeptAndItsVisitsComeInTimeOrder() throws IOException {
        unpack("schema-4.zip");
        Path folder = temp.resolve("Stored.auscult");
        Studies.query(
                folder,
                "UPDATE recording SET visit = CASE id WHEN 1 THEN '2 Oct 2026' ELSE '9 Sep 2026' END RETURNING id");
        Map<String, List<String>> before = Studies.query(
                        folder,
                        """
                SELECT 'SELECT ' || group_concat('"' || c.name || '"') || ' FROM ' || t.name
                FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' GROUP BY t.name""")
                .stream()
                .collect(Collectors.toMap(sql -> sql, sql -> Studies.query(folder, sql)));
        assertThat(before.values()).filteredOn(rows -> !rows.isEmpty()).hasSizeGreaterThan(15);

        try (Study study = Study.openOrCreate(folder)) {
            assertThat(study.read(tables -> tables.recordings().all()).stream()
                            .map(Recording::datedVisit)
                            .distinct()
                            .sorted())
                    .containsExactly(
                            new Visit("9 Sep 2026", LocalDate.of(2026, 9, 9)),
                            new Visit("2 Oct 2026", LocalDate.of(2026, 10, 2)));
        }
        before.forEach((sql, rows) ->
                assertThat(Studies.query(folder, sql)).as(sql).containsExactlyInAnyOrderElementsOf(rows));
    }

    private void unpack(String archive) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = temp.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
    }
}
