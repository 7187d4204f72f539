package org.auscult.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auscult.sound.WavWriter;
import org.auscult.testing.Call;
import org.auscult.testing.Signals;
import org.auscult.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupsTest {
    private static final int PAGE = 4096;

    @TempDir
    Path temp;

    private Path folder;
    private Path database;
    private Backups backups;

    @BeforeEach
    void makeStudy() {
        folder = temp.resolve("s.auscult");
        database = folder.resolve(Study.DATABASE);
        backups = new Backups(folder);
        add("first");
    }

    private void add(String recording) {
        try (Study study = Study.openOrCreate(folder)) {
            Studies.addRecording(study, recording);
        }
    }

    private List<String> recordings() {
        return Studies.query(folder, "SELECT recording FROM recordings ORDER BY 1");
    }

    private void overwrite(long offset) throws IOException {
        try (FileChannel file = FileChannel.open(database, StandardOpenOption.WRITE)) {
            file.write(ByteBuffer.wrap("x".repeat(PAGE).getBytes(UTF_8)), offset);
        }
    }

    private void damageTable(String table) throws IOException {
        overwrite(PAGE
                * (Long.parseLong(
                                Studies.query(folder, "SELECT rootpage FROM sqlite_schema WHERE name = '" + table + "'")
                                        .get(0))
                        - 1));
    }

    @Test
    void anAutomaticBackupWaitsForBothAChangeAndTheInterval() throws IOException {
        Instant start = Instant.parse("2025-01-01T12:00:00Z");
        Files.setLastModifiedTime(database, FileTime.from(start.minusSeconds(1)));
        assertThat(backups.roll(start)).isPresent();
        assertThat(backups.roll(start.plus(Duration.ofDays(1)))).isEmpty();

        Files.setLastModifiedTime(database, FileTime.from(start.plusSeconds(60)));
        assertThat(backups.roll(start.plus(Duration.ofMinutes(14)))).isEmpty();
        assertThat(backups.roll(start.plus(Duration.ofMinutes(15)))).isPresent();
    }

    @Test
    void halfAYearOfWorkLeavesTheLatestFourAWeekOfDaysAndThreeMonths() {
        List<Backup> kept = new ArrayList<>(List.of(Backup.in(folder, Instant.EPOCH, Backup.Reason.MANUAL)));
        for (Instant time = Instant.parse("2025-01-01T00:00:00Z");
                time.isBefore(Instant.parse("2025-06-21T00:00:00Z"));
                time = time.plus(Duration.ofHours(4))) {
            kept.add(0, Backup.in(folder, time, Backup.Reason.AUTOMATIC));
            kept.removeAll(Rotation.surplus(kept));
        }
        assertThat(kept.stream().map(backup -> backup.madeAt().toString().substring(5, 13)))
                .containsExactly(
                        "06-20T20",
                        "06-20T16",
                        "06-20T12",
                        "06-20T08",
                        "06-19T20",
                        "06-18T20",
                        "06-17T20",
                        "06-16T20",
                        "06-15T20",
                        "06-14T20",
                        "05-31T20",
                        "04-30T20",
                        "01-01T00");
    }

    @Test
    void rollingDeletesTheSurplusFiles() throws IOException {
        for (int hour = 1; hour <= 6; hour++) {
            Instant now = Instant.parse("2025-01-01T00:00:00Z").plus(Duration.ofHours(hour));
            assertThat(backups.roll(now)).isPresent();
        }
        assertThat(backups.restorable()).hasSize(4);
    }

    @Test
    void aRestoreCanBeTakenBack() {
        Backup earlier = backups.make();
        add("second");

        Backup replaced = backups.restore(earlier).orElseThrow();
        assertThat(recordings()).containsExactly("first");
        backups.restore(replaced);
        assertThat(recordings()).containsExactly("first", "second");
    }

    @Test
    void aBackupOfAnOpenStudyHasItsLatestEditAndRestoringIsRefusedUntilItIsClosed() {
        Backup backup;
        try (Study study = Study.open(folder)) {
            Studies.addRecording(study, "second");
            backup = backups.make();
            assertThatThrownBy(() -> backups.restore(backup)).hasMessageContaining("open in another window");
            Studies.addRecording(study, "third");
        }
        assertThat(recordings()).hasSize(3);
        backups.restore(backup);
        assertThat(recordings()).containsExactly("first", "second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"header", "recording", "annotation", "cut", "empty", "missing"})
    void checkNamesTheCommandThatMendsADamagedDatabase(String damage) throws IOException {
        Backup sound = backups.make();
        Files.writeString(folder.resolve("backups/2999-01-01T000000.000Z-automatic.db"), "torn");
        switch (damage) {
            case "header" -> overwrite(0);
            case "cut" -> Files.write(database, Arrays.copyOf(Files.readAllBytes(database), 3 * PAGE));
            case "empty" -> Files.write(database, new byte[0]);
            case "missing" -> Files.delete(database);
            default -> damageTable(damage);
        }

        Call check = Call.auscult("check", folder);
        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.err()).contains("study.db", "'auscult restore \"" + folder + "\"'");
        assertThatThrownBy(backups::make).isInstanceOf(DamagedStudy.class);

        Call restore = Call.auscult("restore", folder);
        assertThat(restore.err()).contains("Restored the backup of " + sound.localTime(), "1 recording");
        assertThat(recordings()).containsExactly("first");
        assertThat(backups.all().stream().filter(kept -> kept.reason() == Backup.Reason.DAMAGED))
                .hasSize(damage.equals("missing") ? 0 : 1);
    }

    @Test
    void aDamagedBackupIsRefusedAndChangesNothing() throws IOException {
        Backup backup = backups.make();
        Files.write(backup.file(), Arrays.copyOf(Files.readAllBytes(backup.file()), 3 * PAGE));

        assertThat(Call.auscult("backup", folder, "--list").out()).contains(backup.name(), "(damaged)");
        assertThat(Call.auscult("restore", folder, backup.name()).err()).contains("this backup is damaged");
        assertThat(Call.auscult("restore", folder).err()).contains("no sound backup");
        assertThat(recordings()).containsExactly("first");
    }

    @Test
    void aCommandBacksUpAStudyThatItChangedAndWarnsOfASyncedFolder() {
        Path synced = temp.resolve("OneDrive - Hospital/s.auscult");
        Path sound = temp.resolve("a.wav");
        WavWriter.write(sound, Signals.tone(200, 0.3, 1, 4000));

        Call call = Call.auscult("import", synced, sound);
        assertThat(call.exitCode()).isZero();
        assertThat(call.err()).contains("warning: This study is in a synced folder");
        assertThat(new Backups(synced).restorable().stream().map(Backups::contents))
                .containsExactly(Optional.of("1 recording, 0 annotations"));
        assertThat(Call.auscult("check", synced).err()).containsOnlyOnce("synced folder");

        assertThat(Call.auscult("export", folder).err()).doesNotContain("synced");
        assertThat(backups.restorable()).isEmpty();
    }

    @Test
    void importingTheOriginalAgainMendsAlteredAudioAsCheckSays() throws IOException {
        Path study = temp.resolve("t.auscult");
        Path sound = temp.resolve("a.wav");
        WavWriter.write(sound, Signals.tone(200, 0.3, 1, 4000));
        Call.auscult("import", study, sound);
        Files.writeString(Folders.entries(study.resolve("audio")).get(0), "altered");
        assertThat(Call.auscult("check", study).err()).contains("import its original file again");

        Call.auscult("import", study, sound);
        assertThat(Call.auscult("check", study).exitCode()).isZero();
    }
}
