package org.auscult.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.testing.Studies;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MigrationsTest {
    @TempDir
    Path folder;

    private Path database() {
        return folder.resolve("study.db");
    }

    private void makeStudyOfFormat(int format) {
        try (Handle handle = Jdbi.open("jdbc:sqlite:" + database().toUri())) {
            new Migrations(database(), Migrations.SCRIPTS.subList(0, format)).apply(handle);
            handle.execute("INSERT INTO patient (code, diagnosis, notes) VALUES ('p1', 'asthma', '')");
        }
    }

    static IntStream olderFormats() {
        return IntStream.range(1, Migrations.SCRIPTS.size());
    }

    @ParameterizedTest
    @MethodSource("olderFormats")
    void anOlderStudyIsBackedUpAndThenOpensWithItsData(int format) throws IOException {
        makeStudyOfFormat(format);
        try (Study study = Study.open(folder)) {
            assertThat(study.<List<Patient>>read(tables -> tables.patients().all()))
                    .extracting(Patient::diagnosis)
                    .containsExactly("asthma");
        }
        assertThat(Studies.query(folder, "PRAGMA user_version")).containsExactly("" + Migrations.SCRIPTS.size());
        try (Stream<Path> files = Files.list(folder.resolve("backups"));
                Handle backup = Jdbi.open("jdbc:sqlite:"
                        + files.filter(file -> file.getFileName().toString().startsWith("format-"))
                                .findFirst()
                                .orElseThrow()
                                .toUri())) {
            assertThat(backup.createQuery("PRAGMA user_version")
                            .mapTo(Integer.class)
                            .one())
                    .isEqualTo(format);
            assertThat(backup.createQuery("SELECT code FROM patient")
                            .mapTo(String.class)
                            .list())
                    .containsExactly("p1");
        }
    }

    @Test
    void aStudyThatCannotBeBackedUpIsNotMigrated() throws IOException {
        makeStudyOfFormat(1);
        Files.writeString(folder.resolve("backups"), "a file where the folder should be");
        assertThatThrownBy(() -> Study.open(folder)).isInstanceOf(Problem.class).hasMessageContaining("backups");
        assertThat(Studies.query(folder, "PRAGMA user_version")).containsExactly("1");
    }
}
