package org.auscult.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.auscult.testing.Call;
import org.auscult.testing.Studies;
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
    @ValueSource(strings = {"schema-3.zip", "schema-4.zip"})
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
