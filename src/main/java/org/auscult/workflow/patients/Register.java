package org.auscult.workflow.patients;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.ChestSite;
import org.auscult.model.Patient;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Task;
import org.auscult.model.Visit;
import org.auscult.model.Wording;
import org.auscult.study.Tables;
import org.auscult.workflow.blinding.Blinding;

/**
 * A study's recordings in the order of their visits, and the ways from one to those that it is compared with.
 *
 * @param hidden whether it is empty because the reader has assigned reviews to finish, whose terms may hide patients, proposals or the spectrogram
 * @param proposing whether the protocol shows proposals
 */
public record Register(List<Recording> recordings, Map<Long, Patient> patients, boolean hidden, boolean proposing) {
    public static final Register EMPTY = new Register(List.of(), Map.of(), false, false);

    public static Register read(Tables tables, Rater reader) {
        if (Blinding.terms(tables, reader).onlyOwnWork()) {
            return new Register(List.of(), Map.of(), true, false);
        }
        return new Register(
                tables.recordings().all().stream()
                        .collect(Collectors.groupingBy(Recording::datedVisit))
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.comparingByKey())
                        .flatMap(visit -> visit.getValue().stream())
                        .toList(),
                tables.patients().allById(),
                false,
                tables.protocols().get().task() == Task.EVENTS);
    }

    public Optional<Recording> byId(long id) {
        return recordings.stream().filter(recording -> recording.id() == id).findFirst();
    }

    public Optional<Patient> patientOf(Recording recording) {
        return Optional.ofNullable(recording.patientId()).map(patients::get);
    }

    /** Those who have a recording, by code. */
    public List<Patient> recorded() {
        return recordings.stream()
                .flatMap(recording -> patientOf(recording).stream())
                .distinct()
                .sorted(Comparator.comparing(Patient::code, Wording::compareNumbered))
                .toList();
    }

    /** In the order of their visits. */
    public List<Recording> of(Patient patient) {
        return recordings.stream()
                .filter(recording -> Objects.equals(recording.patientId(), patient.id()))
                .toList();
    }

    /** In the same visit. */
    public Optional<Recording> otherSide(Recording recording, List<Recording> preferred) {
        return recording
                .chestSite()
                .flatMap(ChestSite::opposite)
                .flatMap(site -> likest(
                        recording,
                        preferred,
                        ofSamePatient(recording)
                                .filter(other -> other.datedVisit().equals(recording.datedVisit())
                                        && other.chestSite().equals(Optional.of(site)))));
    }

    /**
     * The same site in the nearest visit that has it. Before the first comes the last.
     *
     * @param step -1 for the previous visit, 1 for the next
     */
    public Optional<Recording> otherVisit(Recording recording, int step, List<Recording> preferred) {
        List<Recording> atSite = ofSamePatient(recording)
                .filter(other -> !other.site().isEmpty() && other.siteTitle().equalsIgnoreCase(recording.siteTitle()))
                .toList();
        List<Visit> visits =
                atSite.stream().map(Recording::datedVisit).distinct().toList();
        if (visits.size() < 2) {
            return Optional.empty();
        }
        Visit visit = visits.get(Math.floorMod(visits.indexOf(recording.datedVisit()) + step, visits.size()));
        return likest(recording, preferred, atSite.stream().filter(other -> other.datedVisit()
                .equals(visit)));
    }

    /** The recording, its other side and its site in the previous visit, as far as there are such. */
    public List<Recording> comparison(Recording recording) {
        return Stream.of(
                        Optional.of(recording),
                        otherSide(recording, List.of()),
                        otherVisit(recording, -1, List.of())
                                .filter(other -> other.datedVisit().compareTo(recording.datedVisit()) < 0))
                .flatMap(Optional::stream)
                .toList();
    }

    private Stream<Recording> ofSamePatient(Recording recording) {
        return patientOf(recording).stream().flatMap(patient -> of(patient).stream());
    }

    /** Of several takes: a preferred one, else one that may be simultaneous, else one by the same device. */
    private static Optional<Recording> likest(Recording recording, List<Recording> preferred, Stream<Recording> takes) {
        return takes.min(Comparator.comparing((Recording take) -> !preferred.contains(take))
                .thenComparing(take -> !take.audio().equals(recording.audio()))
                .thenComparing(take -> !take.extent().equals(recording.extent()))
                .thenComparing(take -> !take.device().equals(recording.device())));
    }
}
