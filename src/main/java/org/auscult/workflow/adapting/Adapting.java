package org.auscult.workflow.adapting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.detect.Runs;
import org.auscult.detect.Sections;
import org.auscult.detect.adaptation.Adaptation;
import org.auscult.detect.adaptation.BreathGrid;
import org.auscult.detect.adaptation.RaterWork;
import org.auscult.detect.catalog.Best;
import org.auscult.model.Label;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;
import org.auscult.model.ProposalChange;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.auscult.workflow.batch.Recent;
import org.auscult.workflow.blinding.Briefing;
import org.auscult.workflow.detectors.StudyModel;

/** Adapts the proposals of a study's reviews, and keeps what makes that quick. Any thread may use it. */
public final class Adapting {
    private static final int KEPT_SECTIONS = 8;
    /** Of the time that {@link #prepare} takes. */
    private static final double HEARING_SHARE = 0.8;

    /**
     * An unfinished review as it is stored.
     *
     * @param recording as the study has it, not masked
     * @param fixed the detector's undecided proposals, in time order
     */
    public record Underway(
            Recording recording, Rater rater, Review review, Briefing briefing, RaterWork work, List<Proposal> fixed) {}

    public record Offer(List<Proposal> pending, Adapted adapted) {}

    private record Whose(long recordingId, long raterId, int round) {
        Whose(Review review) {
            this(review.recordingId(), review.raterId(), review.round());
        }
    }

    private record Place(Whose whose, Recording recording, Span section, String version) {}

    private final Study study;
    private final EditStamps stamps = new EditStamps();
    private final OtherReviews otherReviews = new OtherReviews(stamps);
    private final Recent<Place, OpenSection> open = new Recent<>(KEPT_SECTIONS);
    private final Recent<Whose, Adapted> lastOffered = new Recent<>(KEPT_SECTIONS);

    private Adapting(Study study) {
        this.study = study;
    }

    public static Adapting of(Study study) {
        return study.cache(Adapting.class, () -> new Adapting(study));
    }

    /** The rater's own switch. It is no edit, so undo passes it by. */
    public static void setOn(Study study, Rater rater, boolean on) {
        study.write(tables -> {
            if (on) {
                tables.settings().remove(offKey(rater));
            } else {
                tables.settings().set(offKey(rater), "");
            }
            return on;
        });
    }

    public static boolean isOn(Tables tables, Rater rater) {
        return tables.settings().get(offKey(rater)).isEmpty();
    }

    /**
     * The slow part, for a background thread: runs the network on what it has yet to hear, and tightens ahead. Whoever
     * follows the study's writes is then told to read the sheet again.
     *
     * @return why recordings that the rater has worked on teach nothing
     * @throws Problem if this recording cannot be heard
     */
    public static List<Problem> prepare(
            Study study, Recording recording, Rater rater, int round, long focusMicros, Progress progress) {
        Adapting adapting = of(study);
        Best detector = StudyModel.detector(study);
        Optional<Recording> stored = study.read(tables -> tables.recordings().byId(recording.id()));
        if (stored.isEmpty() || detector.model().isEmpty()) {
            return List.of();
        }
        Span section = Sections.at(recording.extent(), focusMicros);
        List<Problem> problems =
                adapting.gather(stored.get(), rater, round, section, detector, progress.part(0, HEARING_SHARE));
        Place place =
                new Place(new Whose(recording.id(), rater.id(), round), stored.get(), section, detector.version());
        Optional<OpenSection> ready = study.read(tables -> {
            Optional<OpenSection> found = adapting.section(tables, place, rater);
            found.filter(own -> own.catchUp(
                            tables, work(tables, stored.get(), rater, round), adapting.stamps, adapting.otherReviews))
                    .ifPresent(own -> own.with(weighed -> true));
            return found;
        });
        if (!study.isReadOnly()) {
            study.write(tables -> true);
        }
        ready.ifPresent(own -> own.tightenAhead(progress.part(HEARING_SHARE, 1)));
        return problems;
    }

    /**
     * Hears a recording before the rater gets to it, so that its first proposals are adapted already. A long one is left
     * to {@link #prepare}, since the rater would wait a second for it.
     */
    public static void hearAhead(Study study, Recording recording, Progress progress) {
        Best detector = StudyModel.detector(study);
        if (Sections.of(recording.extent()).size() == 1 && detector.model().isPresent()) {
            StoredCues.ensure(study, recording, recording.extent(), detector, progress);
        }
    }

    /**
     * Hears a section and all that teaches it.
     *
     * @param detector must have its model
     * @return why recordings that the rater has worked on teach nothing
     */
    public List<Problem> gather(
            Recording recording, Rater rater, int round, Span section, Best detector, Progress progress) {
        Progress alive = progress.part(0, 0);
        StoredCues.ensure(study, recording, section, detector, alive);
        for (Span neighbour : study.read(
                tables -> OpenSection.neighbours(recording, work(tables, recording, rater, round), section))) {
            StoredCues.ensure(study, recording, neighbour, detector, alive);
        }
        return otherReviews.gather(study, recording, rater, detector, progress);
    }

    /** The proposals that the rater is to see, adapted in the section around a moment. It never runs the network. */
    public Offer offer(Tables tables, Underway review, long focusMicros) {
        Span stretch = Sections.at(review.recording().extent(), focusMicros);
        Map<Boolean, List<Proposal>> inside = review.fixed().stream()
                .collect(Collectors.partitioningBy(proposal -> isIn(stretch, review.recording(), proposal)));
        List<Proposal> fixed = inside.getOrDefault(true, List.of());
        Optional<LearnedRun> run = LearnedRun.of(tables, review.recording());
        AdaptationState state = state(tables, review, run.isPresent());
        Optional<OpenSection> section = state == AdaptationState.ON
                ? section(tables, place(review, stretch, run.orElseThrow()), review.rater())
                : Optional.empty();
        if (section.isEmpty()) {
            Adapted asIs = new Adapted(
                    state == AdaptationState.ON ? AdaptationState.PREPARING : state,
                    stretch,
                    List.of(),
                    breaths(review, stretch, fixed),
                    List.of());
            return new Offer(review.fixed(), lastOffered.put(new Whose(review.review()), asIs));
        }
        boolean complete = section.get().catchUp(tables, review.work(), stamps, otherReviews);
        Adaptation.Outcome outcome = section.get()
                .with(adaptation ->
                        adaptation.apply(fixed, review.work(), run.orElseThrow().thresholds()));
        Map<Long, Proposal> before = fixed.stream().collect(Collectors.toMap(Proposal::id, proposal -> proposal));
        List<Proposal> pending = allowed(outcome.pending(), before, review.briefing());
        Adapted adapted = new Adapted(
                complete ? AdaptationState.ON : AdaptationState.PREPARING,
                stretch,
                outcome.withdrawn(),
                breaths(review, stretch, pending),
                changes(pending, outcome.withdrawn(), before));
        return new Offer(
                Runs.inTimeOrder(Stream.concat(inside.getOrDefault(false, List.of()).stream(), pending.stream())
                        .toList()),
                lastOffered.put(new Whose(review.review()), adapted));
    }

    /** The sound in a breath that is likeliest to be of this label; empty if the model cannot tell. */
    public Optional<Proposal> likeliest(Tables tables, Underway review, Label label, Span breath) {
        Span stretch = Sections.at(review.recording().extent(), breath.middleMicros());
        return LearnedRun.of(tables, review.recording())
                .filter(run -> state(tables, review, true) == AdaptationState.ON)
                .flatMap(run -> section(tables, place(review, stretch, run), review.rater()))
                .flatMap(section -> section.with(adaptation -> adaptation.likeliest(label, breath, review.work())));
    }

    /** Records, for good, what learning had made of the proposals that the rater was last given. */
    public void noteShown(Tables tables, Review review) {
        lastOffered.get(new Whose(review)).filter(Adapted::isLearning).ifPresent(shown -> tables.adaptedReviews()
                .note(review, shown.changes()));
    }

    /** A proposal belongs to the section in which its middle lies. */
    public static boolean isIn(Span section, Recording recording, Proposal proposal) {
        return Sections.at(recording.extent(), proposal.finding().span().middleMicros())
                .equals(section);
    }

    private static AdaptationState state(Tables tables, Underway review, boolean learnedModel) {
        Briefing briefing = review.briefing();
        if (!briefing.showsProposals() || review.rater().isGold()) {
            return AdaptationState.UNAVAILABLE;
        }
        if (briefing.fixesProposals()) {
            return AdaptationState.FIXED_BY_PROTOCOL;
        }
        if (!isOn(tables, review.rater())) {
            return AdaptationState.OFF;
        }
        return learnedModel ? AdaptationState.ON : AdaptationState.UNAVAILABLE;
    }

    private static Place place(Underway review, Span section, LearnedRun run) {
        return new Place(new Whose(review.review()), review.recording(), section, run.version());
    }

    private Optional<OpenSection> section(Tables tables, Place place, Rater rater) {
        Recording recording = place.recording();
        return open.get(place).or(() -> StoredCues.stored(tables, recording, place.section(), place.version())
                .map(heard -> open.put(
                        place,
                        new OpenSection(
                                recording, study.audio().path(recording.audio()), rater, place.version(), heard))));
    }

    private static List<ReviewBreath> breaths(Underway review, Span stretch, List<Proposal> pending) {
        if (review.briefing().protocol().task() != Task.EVENTS) {
            return List.of();
        }
        RaterWork work = review.work().within(stretch);
        List<Span> judged = work.judged();
        return BreathGrid.of(
                        stretch, work, pending.stream().map(Proposal::finding).toList())
                .stream()
                .map(breath -> new ReviewBreath(breath, judged.stream().anyMatch(span -> span.contains(breath))))
                .toList();
    }

    /** A stored proposal keeps its own label where the protocol has none for the learned one. */
    private static List<Proposal> allowed(List<Proposal> adapted, Map<Long, Proposal> before, Briefing briefing) {
        return adapted.stream()
                .flatMap(proposal -> Stream.concat(
                                briefing.offered(List.of(proposal)).stream(),
                                Stream.ofNullable(before.get(proposal.id())))
                        .limit(1))
                .toList();
    }

    private static List<ProposalChange> changes(
            List<Proposal> pending, List<Proposal> withdrawn, Map<Long, Proposal> before) {
        List<ProposalChange> changes = new ArrayList<>();
        for (Proposal proposal : pending) {
            Proposal fixed = before.get(proposal.id());
            if (fixed == null) {
                changes.add(ProposalChange.of(ProposalChange.Kind.ADDED, proposal));
            } else if (!fixed.finding().label().equals(proposal.finding().label())) {
                changes.add(ProposalChange.of(ProposalChange.Kind.RELABELLED, proposal));
            }
        }
        withdrawn.forEach(proposal -> changes.add(ProposalChange.of(ProposalChange.Kind.WITHDRAWN, proposal)));
        return changes;
    }

    private static RaterWork work(Tables tables, Recording recording, Rater rater, int round) {
        Review review = tables.reviews().of(recording.id(), rater.id(), round);
        return StoredWork.inProgress(
                tables, review, tables.annotations().of(review), StoredWork.decided(tables, review));
    }

    private static String offKey(Rater rater) {
        return "adaptation.off." + rater.id();
    }
}
