package org.auscult.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.detect.Best;
import org.auscult.detect.Detector;
import org.auscult.detect.learned.FrameDetector;
import org.auscult.evaluate.Evaluation;
import org.auscult.evaluate.Question;
import org.auscult.evaluate.Reference;
import org.auscult.evaluate.Trial;
import org.auscult.exchange.RecordingName;
import org.auscult.model.Annotation;
import org.auscult.model.DetectorRun;
import org.auscult.model.Patient;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Taxonomy;
import org.auscult.model.Wording;
import org.auscult.sound.AudioFile;
import org.auscult.sound.Clip;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.auscult.workflow.training.StudyModel;
import org.jspecify.annotations.Nullable;

/** Scores a detector against a rater's finished reviews. It stores nothing, so no one's proposals change. */
public final class Evaluate {
    /**
     * @param evaluation with every proposal, whatever its score
     * @param notes what was left out, and what makes the figures flatter the detector
     */
    public record Outcome(Detector detector, String reference, Evaluation evaluation, List<String> notes) {
        public List<Question> questions() {
            return evaluation.questions(detector.families());
        }
    }

    public record Reviewed(Recording recording, @Nullable Patient patient, Reference reference, boolean assisted) {}

    private Evaluate() {}

    /** Those who have a review that is done, gold first. */
    public static List<Rater> references(Tables tables) {
        return tables.raters().all().stream()
                .filter(rater -> tables.reviews().ofRater(rater).stream().anyMatch(Evaluate::counts))
                .sorted(Comparator.comparing(rater -> !rater.isGold()))
                .toList();
    }

    /** The rater of this name or, without one, gold, or else the only rater who has finished a review. */
    public static Rater reference(Study study, @Nullable String name) {
        List<Rater> possible = study.read(Evaluate::references);
        if (possible.isEmpty()) {
            throw new Problem(study.name() + ": no review is finished, so there is nothing to score against");
        }
        String choices = "; choose from " + possible.stream().map(Rater::name).collect(Collectors.joining(", "));
        if (name != null) {
            return study.read(tables -> tables.raters().byName(name))
                    .filter(possible::contains)
                    .orElseThrow(() -> new Problem(study.name() + ": '" + name + "' has no finished review" + choices));
        }
        if (possible.size() > 1 && !possible.get(0).isGold()) {
            throw new Problem(study.name() + ": there is no gold, and several raters to score against" + choices);
        }
        return possible.get(0);
    }

    /** Takes the stored proposals where this very detector made them, and runs it elsewhere, on every core. */
    public static Outcome study(
            Study study, Detector detector, Rater rater, Progress progress, Consumer<Problem> onFailure) {
        List<Reviewed> reviewed = study.read(tables -> reviewed(tables, rater));
        List<Trial> trials = EachRecording.map(
                reviewed,
                one -> one.recording().name(),
                (one, alive) -> new Trial(
                        one.recording().name(),
                        one.patient(),
                        one.recording().site(),
                        one.recording().device(),
                        one.reference(),
                        proposals(study, one.recording(), detector, alive)),
                progress,
                onFailure);
        int all = study.read(tables -> tables.recordings().all().size());
        List<String> notes = notes(all, reviewed);
        notes.addAll(alreadyHeard(detector, trials));
        if (detector instanceof Best && StudyModel.file(study).isPresent()) {
            notes.add(
                    "The study's own model is flattered by any recordings that it learned from; its card has figures on held-out patients.");
        }
        return new Outcome(detector, rater.name(), Evaluation.of(trials), notes);
    }

    /** Runs the detector on each file, on every core. */
    public static Outcome files(
            LabelledFiles files, Detector detector, Progress progress, Consumer<Problem> onFailure) {
        if (files.items().isEmpty()) {
            throw new Problem(
                    "no audio file came with a label file of a finished review, so there is nothing to score against");
        }
        List<Trial> trials = EachRecording.map(
                files.items(),
                item -> item.trial().recording(),
                (item, alive) -> item.trial()
                        .withProposals(detect(item.audio().path(), item.audio().channel(), detector, alive)),
                progress,
                onFailure);
        return new Outcome(
                detector,
                files.rater(),
                Evaluation.of(trials),
                Stream.concat(
                                leftOut(files.recordings() - files.items().size()).stream(),
                                alreadyHeard(detector, trials).stream())
                        .toList());
    }

    /** The built-in models learned from two public sets, whose recordings are known by their names. */
    private static List<String> alreadyHeard(Detector detector, List<Trial> trials) {
        boolean learned = detector instanceof FrameDetector
                || detector instanceof Best best && best.model().isPresent();
        long heard = trials.stream()
                .filter(trial -> RecordingName.isOfIcbhiOrSprsound(trial.recording()))
                .count();
        return learned && heard > 0
                ? List.of("The built-in models learned from SPRSound and ICBHI, which flatters them on "
                        + Wording.count(heard, "recording") + " here; their card has figures on unheard patients.")
                : List.of();
    }

    private static List<String> leftOut(int recordings) {
        return recordings == 0
                ? List.of()
                : List.of("Left out as unreviewed, unfinished or unusable: " + Wording.count(recordings, "recording")
                        + ".");
    }

    private static List<String> notes(int recordings, List<Reviewed> reviewed) {
        List<String> notes = new ArrayList<>(leftOut(recordings - reviewed.size()));
        long assisted = reviewed.stream().filter(Reviewed::assisted).count();
        if (assisted > 0) {
            notes.add("Proposals were in view for " + Wording.count(assisted, "review")
                    + " of the reference, which flatters the detector that made them.");
        }
        long simulated =
                reviewed.stream().filter(one -> one.recording().simulated()).count();
        if (simulated > 0) {
            notes.add("Simulated, and easier than a patient's sounds: " + Wording.count(simulated, "recording") + ".");
        }
        return notes;
    }

    /** A repeat of a recording would count it twice. */
    private static boolean counts(Review review) {
        return review.round() == 1 && review.state() == ReviewState.DONE;
    }

    public static List<Reviewed> reviewed(Tables tables, Rater rater) {
        Map<Long, Review> reviews = tables.reviews().ofRater(rater).stream()
                .filter(Evaluate::counts)
                .collect(Collectors.toMap(Review::recordingId, review -> review));
        Map<Long, Patient> patients = tables.patients().allById();
        Taxonomy taxonomy = tables.labels().taxonomy();
        List<Reviewed> reviewed = new ArrayList<>();
        for (Recording recording : tables.recordings().all()) {
            Review review = reviews.get(recording.id());
            if (review != null) {
                List<Annotation> annotations = tables.annotations().of(review);
                boolean assisted = review.assisted() || annotations.stream().anyMatch(one -> one.proposalId() != null);
                Patient patient = recording.patientId() == null ? null : patients.get(recording.patientId());
                Reference.of(
                                review,
                                annotations.stream().map(Annotation::finding).toList(),
                                taxonomy,
                                recording.extent().endMicros())
                        .ifPresent(reference -> reviewed.add(new Reviewed(recording, patient, reference, assisted)));
            }
        }
        return reviewed;
    }

    private static List<Proposal> proposals(Study study, Recording recording, Detector detector, Progress progress) {
        DetectorRun run = Propose.describe(detector, recording);
        return study.read(tables -> tables.proposals().runs(recording).contains(run)
                        ? tables.proposals().latest(recording, detector.id())
                        : Optional.<List<Proposal>>empty())
                .orElseGet(
                        () -> detect(study.audio().path(recording.audio()), recording.channel(), detector, progress));
    }

    private static List<Proposal> detect(Path file, int channel, Detector detector, Progress progress) {
        try (AudioFile audio = AudioFile.open(file)) {
            return detector.detect(Clip.ifShort(audio.channel(channel)), progress)
                    .proposals();
        }
    }
}
