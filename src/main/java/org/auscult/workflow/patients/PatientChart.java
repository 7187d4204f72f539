package org.auscult.workflow.patients;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Taxonomy;
import org.auscult.model.Visit;
import org.auscult.report.HeardRecording;
import org.auscult.report.SiteSummary;
import org.auscult.report.SourceFindings;
import org.auscult.report.Standing;
import org.auscult.report.VisitSummary;
import org.auscult.report.VisitWords;
import org.auscult.study.Study;
import org.auscult.workflow.blinding.Blinding;
import org.auscult.workflow.blinding.Viewpoint;
import org.auscult.workflow.blinding.VisibleWork;
import org.auscult.workflow.reporting.Summaries;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/**
 * What was heard in one patient, visit by visit and site by site.
 *
 * @param patient null for recordings of nobody
 * @param heard by ID: the patient's recordings, and those that were asked for beside them
 * @param cautions what the findings do not show by themselves, in sentences
 */
public record PatientChart(
        Register register,
        @Nullable Patient patient,
        Taxonomy taxonomy,
        Map<Long, HeardRecording> heard,
        List<VisitSummary> visits,
        List<String> cautions) {
    public static final PatientChart EMPTY =
            new PatientChart(Register.EMPTY, null, Taxonomy.STANDARD, Map.of(), List.of(), List.of());

    private static final int MOST_NAMED = 3;

    /**
     * @param recordingIds the chart is of the first one's patient
     * @param earlier saves timing crackles again where nothing has changed
     */
    public static PatientChart read(
            Blinding blinding, Rater reader, Viewpoint viewpoint, List<Long> recordingIds, PatientChart earlier) {
        record Read(
                Register register,
                @Nullable Patient patient,
                Taxonomy taxonomy,
                List<SourceFindings> found,
                List<String> cautions) {}
        Read read = blinding.show(work -> {
            Register register = Register.read(work.tables(), reader);
            List<Recording> asked = recordingIds.stream()
                    .flatMap(id -> register.byId(id).stream())
                    .toList();
            Optional<Patient> patient = asked.stream().findFirst().flatMap(register::patientOf);
            List<SourceFindings> found = Stream.concat(
                            patient.map(register::of).orElse(List.of()).stream(), asked.stream())
                    .distinct()
                    .map(recording -> viewpoint.findings(work, recording))
                    .toList();
            return new Read(
                    register,
                    patient.orElse(null),
                    work.tables().labels().taxonomy(),
                    found,
                    cautions(work, reader, viewpoint, found));
        });
        List<HeardRecording> heard = read.found().stream()
                .map(found -> earlier.of(found.recording())
                        .filter(known -> known.found().equals(found))
                        .orElseGet(() -> heard(blinding.study(), found, read.taxonomy())))
                .toList();
        Patient patient = read.patient();
        return new PatientChart(
                read.register(),
                patient,
                read.taxonomy(),
                heard.stream()
                        .collect(Collectors.toMap(one -> one.found().recording().id(), one -> one)),
                patient == null
                        ? List.of()
                        : VisitSummary.of(heard.stream()
                                .filter(one ->
                                        Objects.equals(one.found().recording().patientId(), patient.id()))
                                .toList()),
                read.cautions());
    }

    private static List<String> cautions(
            VisibleWork work, Rater reader, Viewpoint viewpoint, List<SourceFindings> shown) {
        return Stream.of(
                        where(
                                "Your review differs from gold",
                                shown.stream().filter(found -> isOwnAndNotGold(work, reader, found))),
                        where(
                                "A review differs from what is shown",
                                shown.stream().filter(found -> !viewpoint
                                        .differing(work, found)
                                        .isEmpty())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** It tells no more of the gold than the heading in Annotate does, so it does not count as seeing it. */
    private static boolean isOwnAndNotGold(VisibleWork work, Rater reader, SourceFindings found) {
        Review review = found.review();
        return review != null
                && review.raterId() == reader.id()
                && review.state() == ReviewState.DONE
                && ReviewSheet.read(work.tables(), review.recordingId(), reader, review.round())
                        .filter(sheet -> sheet.gold() != null && !sheet.matchesGold())
                        .isPresent();
    }

    private static Optional<String> where(String caution, Stream<SourceFindings> found) {
        List<String> places = found.map(SourceFindings::recording)
                .map(recording -> (recording.site().isBlank() ? recording.name() : recording.siteTitle())
                        + (recording.visit().isEmpty() ? "" : ", " + VisitWords.title(recording.datedVisit())))
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(caution + ": " + places.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                        + (places.size() > MOST_NAMED ? "; and " + (places.size() - MOST_NAMED) + " more." : "."));
    }

    /** They are the stored ones, from which Annotate's differ once they have learned from the rater. */
    public boolean showsProposals() {
        return heard.values().stream().anyMatch(one -> one.found().standing() == Standing.PROPOSED);
    }

    /** Where the audio is lost, crackles go uncounted and the rest still stands. */
    private static HeardRecording heard(Study study, SourceFindings found, Taxonomy taxonomy) {
        try {
            return Summaries.heard(study, found, taxonomy);
        } catch (Problem noAudio) {
            return new HeardRecording(found, taxonomy);
        }
    }

    public Optional<HeardRecording> of(Recording recording) {
        return Optional.ofNullable(heard.get(recording.id()));
    }

    /** A site of the last visit: one with a finding, and one with another side, if there is such. */
    public Optional<Recording> firstToHear() {
        Optional<Visit> latest =
                VisitSummary.latest(visits.stream().map(VisitSummary::visit).toList());
        return visits.stream()
                .filter(visit -> latest.equals(Optional.of(visit.visit())))
                .findFirst()
                .flatMap(last -> last.sites().stream()
                        .min(Comparator.comparing(
                                        (SiteSummary site) -> site.signs().isEmpty())
                                .thenComparing(site -> register.otherSide(site.recording(), List.of())
                                        .isEmpty())))
                .map(SiteSummary::recording);
    }

    /** The patient's recordings that have neither a review nor proposals. */
    public List<Recording> unheard() {
        return visits.stream()
                .flatMap(visit -> visit.recordings().stream())
                .map(HeardRecording::found)
                .filter(found -> found.standing() == Standing.NOT_REVIEWED)
                .map(SourceFindings::recording)
                .toList();
    }

    /** Whether both have the same findings on the same visits. */
    public boolean hasVisitsOf(PatientChart other) {
        return visits.stream()
                .map(VisitSummary::recordings)
                .toList()
                .equals(other.visits.stream().map(VisitSummary::recordings).toList());
    }
}
