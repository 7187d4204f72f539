package org.auscult.study;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Recording;
import org.auscult.study.PatientRows.Trace;

/**
 * Removes a patient from a study's backups, audio and database, in that order: while anything of them is left, their
 * code is still there to erase them by.
 */
public final class Erasure {
    /** Set from the deleting of the rows until their bytes are gone too. */
    static final String UNFINISHED = "erasure.unfinished";

    /**
     * What erasing would remove.
     *
     * @param recordings counts removed ones, and those that only the history or a backup has
     * @param sounds the hashes of their audio
     * @param sharedWith the recordings of others that have the same audio, which therefore stays
     * @param frozenGold the versions that lose a recording
     * @param unreadableBackups cannot be searched, so they are deleted whole
     */
    public record Extent(
            boolean known,
            int recordings,
            Set<String> sounds,
            List<String> sharedWith,
            List<String> frozenGold,
            int backups,
            List<Backup> unreadableBackups) {}

    private record Findings(Trace trace, List<DatabaseFile> readable, Extent extent) {}

    private final Study study;
    private final Backups backups;
    private final String code;

    public Erasure(Study study, String code) {
        this.study = study;
        this.backups = new Backups(study.folder());
        this.code = code;
    }

    public Extent extent(Progress progress) {
        return backups.alone(() -> search(progress).extent());
    }

    private Findings search(Progress progress) {
        List<Backup> all = backups.all();
        List<DatabaseFile> readable = new ArrayList<>();
        List<Backup> unreadable = new ArrayList<>();
        for (Backup backup : all) {
            progress.report((readable.size() + unreadable.size()) / (double) all.size());
            DatabaseFile file = new DatabaseFile(backup.file());
            if (backup.reason() != Backup.Reason.DAMAGED
                    && Backups.contents(backup).isPresent()
                    && file.isSound()) {
                readable.add(file);
            } else {
                unreadable.add(backup);
            }
        }
        Set<Long> ids = new HashSet<>(study.read(tables -> tables.patientRows().patientsCoded(code)));
        readable.forEach(file -> ids.addAll(file.with(handle -> new PatientRows(handle).patientsCoded(code))));
        // The code may once have been that of someone who is now in the study under another.
        study.read(tables -> tables.patients().all()).stream()
                .filter(patient -> !patient.code().equals(code))
                .forEach(patient -> ids.remove(patient.id()));

        Trace seed = new Trace(ids, Set.of(), Set.of());
        Trace found = study.read(tables -> tables.patientRows().follow(seed));
        for (DatabaseFile file : readable) {
            found = found.and(file.with(handle -> new PatientRows(handle).follow(seed)));
        }
        return sparingOthers(found, readable, unreadable);
    }

    /** The study as it is now decides whose a recording is. */
    private Findings sparingOthers(Trace found, List<DatabaseFile> readable, List<Backup> unreadable) {
        List<Recording> others = study.read(tables -> Stream.concat(
                        tables.recordings().all().stream(), tables.recordings().removed().stream())
                .filter(recording ->
                        recording.patientId() == null || !found.patients().contains(recording.patientId()))
                .filter(recording -> found.hashes().contains(recording.audio().sha256()))
                .toList());
        Set<Long> recordings = new HashSet<>(found.recordings());
        Set<String> hashes = new HashSet<>(found.hashes());
        for (Recording other : others) {
            recordings.remove(other.id());
            hashes.remove(other.audio().sha256());
        }
        return new Findings(
                new Trace(found.patients(), recordings, hashes),
                readable,
                new Extent(
                        !found.patients().isEmpty(),
                        recordings.size(),
                        found.hashes(),
                        others.stream().map(Recording::name).toList(),
                        study.read(tables -> tables.frozenGold().holding(recordings)),
                        readable.size(),
                        unreadable));
    }

    /** It can be cancelled while it searches, and no longer once it has begun to delete. */
    public Extent run(Progress progress) {
        if (study.isReadOnly()) {
            throw Problem.in(study.folder(), "the study is read-only, so nothing can be erased from it");
        }
        return backups.alone(() -> {
            Findings findings = search(progress);
            if (findings.extent().known()) {
                findings.extent().unreadableBackups().forEach(backup -> new DatabaseFile(backup.file()).delete());
                findings.readable().forEach(file -> eraseFromBackup(file, findings.trace()));
                study.audio().delete(findings.trace().hashes());
                study.write(tables -> {
                    tables.patientRows().delete(findings.trace());
                    tables.settings().set(UNFINISHED, "");
                    return true;
                });
                study.finishErasure();
            }
            return findings.extent();
        });
    }

    private static void eraseFromBackup(DatabaseFile file, Trace trace) {
        File backup = file.path().toFile();
        long date = backup.lastModified();
        file.with(handle -> {
            handle.useTransaction(writing -> new PatientRows(writing).delete(trace));
            return handle.execute("VACUUM");
        });
        // Some backups have no other date.
        backup.setLastModified(date);
    }
}
