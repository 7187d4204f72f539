package org.auscult.ui.annotate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.auscult.detect.Detector;
import org.auscult.model.DetectorRun;
import org.auscult.model.Problem;
import org.auscult.model.Progress;
import org.auscult.model.Recording;
import org.auscult.model.Span;
import org.auscult.study.Study;
import org.auscult.ui.shell.Tasks;
import org.auscult.workflow.adapting.AdaptationState;
import org.auscult.workflow.adapting.Adapting;
import org.auscult.workflow.proposing.Propose;
import org.auscult.workflow.proposing.ProposeBySections;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** Has the default detector listen to the open recording, and to the next few before the rater gets to them. */
final class AutoProposer {
    private static final int AHEAD = 2;

    private final Desk desk;
    private final IntFunction<List<Recording>> upcoming;
    private final ReadOnlyBooleanWrapper listening = new ReadOnlyBooleanWrapper();

    /** Each is tried once, so one that fails or is cancelled does not come round again. */
    private final Set<Recording> tried = new HashSet<>();

    /** Where the rater looks, for the thread that searches. */
    private volatile Map<Long, Span> views = Map.of();

    private @Nullable Recording atWork;
    private Tasks.@Nullable Running task;

    AutoProposer(Desk desk, IntFunction<List<Recording>> upcoming) {
        this.desk = desk;
        this.upcoming = upcoming;
        desk.sheetProperty().subscribe((before, now) -> advance());
        desk.filter().onChange(this::advance);
        desk.timeline().state().visibleProperty().subscribe(this::noteView);
        desk.session().tasks().running().subscribe(() -> {
            if (task != null && !desk.session().tasks().running().contains(task)) {
                task = null;
                atWork = null;
                Platform.runLater(this::advance);
            }
        });
    }

    /** Whether proposals for the open recording are still to come. */
    ReadOnlyBooleanProperty listening() {
        return listening.getReadOnlyProperty();
    }

    private void noteView() {
        views = desk.sheet()
                .map(open ->
                        Map.of(open.recording().id(), desk.timeline().state().visible()))
                .orElse(Map.of());
    }

    private Span inView(Recording recording) {
        return views.getOrDefault(recording.id(), Span.at(0));
    }

    private void advance() {
        noteView();
        Study study = desk.session().study();
        Optional<ReviewSheet> sheet = desk.sheet()
                .filter(open ->
                        open.briefing().showsProposals() && desk.filter().wantsAny() && !study.isReadOnly());
        Optional<Recording> open = sheet.filter(it -> !it.review().state().isFinished()
                        && desk.timeline().soundProperty().get() != null)
                .map(ReviewSheet::recording);
        Optional<Recording> urgent = open.filter(recording -> !tried.contains(recording));
        listening.set(urgent.isPresent() || (atWork != null && open.equals(Optional.of(atWork))));
        if (task == null) {
            urgent.or(() -> sheet.flatMap(it -> upcoming.apply(AHEAD).stream()
                            .filter(next -> !tried.contains(next))
                            .findFirst()))
                    .ifPresent(recording -> start(study, recording));
        } else if (urgent.isPresent() && tried.remove(atWork)) {
            task.cancel();
        }
    }

    private void start(Study study, Recording recording) {
        tried.add(recording);
        atWork = recording;
        boolean mayLearn = desk.sheet()
                .map(open -> open.adaptation().state())
                .filter(state -> state != AdaptationState.OFF && state != AdaptationState.FIXED_BY_PROTOCOL)
                .isPresent();
        Runnable giveWay = desk.timeline().givingWay();
        task = desk.session()
                .tasks()
                .start(
                        "Finding sounds",
                        progress -> {
                            giveWay.run();
                            Detector detector = Propose.defaultDetector(study);
                            try {
                                if (mayLearn) {
                                    Adapting.hearAhead(study, recording, progress.part(0, 0));
                                }
                                return Propose.isDue(study, recording, detector)
                                        ? propose(study, recording, detector, progress)
                                        : detector.caveat().orElse("");
                            } catch (Problem problem) {
                                return "No proposals for " + recording.name() + ": " + problem.getMessage();
                            }
                        },
                        news -> {
                            if (!news.isEmpty()) {
                                desk.session().say(news);
                            }
                        });
    }

    /** Returns what the rater should know of it; empty if nothing. */
    private String propose(Study study, Recording recording, Detector detector, Progress progress) {
        List<String> others = study.read(tables -> tables.proposals().wholeRuns(recording)).stream()
                .map(DetectorRun::detector)
                .takeWhile(id -> !id.equals(detector.id()))
                .distinct()
                .toList();
        ProposeBySections.run(study, recording, detector, () -> inView(recording), progress);
        String replaced = others.isEmpty()
                ? ""
                : "The proposals of " + detector.id() + " are shown in place of those of " + String.join(", ", others)
                        + ". Tools > Run a detector brings them back. ";
        return (replaced + detector.caveat().orElse("")).strip();
    }
}
