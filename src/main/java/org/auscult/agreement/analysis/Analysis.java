package org.auscult.agreement.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.auscult.agreement.Bootstrap;
import org.auscult.model.Family;
import org.auscult.model.Progress;
import org.auscult.model.Span;
import org.auscult.model.Task;

/** Computes every figure that a study has data for. All of them share one set of resampled patients. */
public final class Analysis {
    private final RatedStudy study;
    private final AgreementOptions options;
    private final SortedMap<Comparison, List<Case>> cases;
    private final Map<String, Integer> patients = new HashMap<>();
    private final Map<RatedRecording, List<Span>> breaths = new IdentityHashMap<>();
    private final Bootstrap bootstrap;
    private final AtomicInteger scenesDone = new AtomicInteger();

    private Analysis(RatedStudy study, AgreementOptions options) {
        this.study = study;
        this.options = options;
        cases = Case.allOf(study);
        cases.values()
                .forEach(list ->
                        list.forEach(each -> breaths.computeIfAbsent(each.recording(), RatedRecording::breaths)));
        breaths.keySet().stream()
                .map(RatedRecording::patient)
                .distinct()
                .sorted()
                .forEachOrdered(patient -> patients.put(patient, patients.size()));
        bootstrap = new Bootstrap(patients.size(), options.rounds(), options.seed());
    }

    /** By subject, then by comparison. There are none if no recording has two finished opinions. */
    public static List<AgreementFigure> of(RatedStudy study, AgreementOptions options, Progress progress) {
        Analysis analysis = new Analysis(study, options);
        List<Subject> subjects = study.subjects();
        Runnable sceneDone = () -> progress.report(
                analysis.scenesDone.incrementAndGet() / (double) (subjects.size() * analysis.cases.size()));
        // One task a subject: a parallel stream would hand all the families, which take longest, to one thread.
        List<ForkJoinTask<List<AgreementFigure>>> tasks = subjects.stream()
                .map(subject -> ForkJoinTask.adapt(() -> analysis.of(subject, sceneDone)))
                .toList();
        return ForkJoinTask.invokeAll(tasks).stream()
                .flatMap(task -> task.join().stream())
                .toList();
    }

    private List<AgreementFigure> of(Subject subject, Runnable sceneDone) {
        Map<Rating, Marks> marks = new IdentityHashMap<>();
        breaths.forEach((rated, spans) -> rated.ratings()
                .forEach(rating -> marks.put(rating, new Marks(rating, subject, rated.recording(), spans, options))));
        boolean confidenceStated = marks.values().stream().anyMatch(each -> each.confidence() > 0);
        List<AgreementFigure> figures = new ArrayList<>();
        cases.forEach((comparison, all) -> {
            List<Case> listening =
                    all.stream().filter(each -> each.listensFor(subject)).toList();
            if (!listening.isEmpty()) {
                Scene scene = new Scene(
                        comparison,
                        subject,
                        Case.sidesOf(comparison, listening),
                        listening.stream().map(each -> item(each, marks)).toList(),
                        bootstrap);
                count(scene, confidenceStated && comparison.kind() != Comparison.Kind.DETECTOR);
                figures.addAll(scene.figures());
            }
            sceneDone.run();
        });
        return figures;
    }

    private Scene.Item item(Case each, Map<Rating, Marks> marks) {
        List<Marks> sides = new ArrayList<>(each.ratings().size());
        each.ratings().forEach(rating -> sides.add(Objects.requireNonNull(marks.get(rating))));
        return new Scene.Item(
                Objects.requireNonNull(patients.get(each.recording().patient())),
                Objects.requireNonNull(breaths.get(each.recording())).size(),
                sides);
    }

    private void count(Scene scene, boolean confidenceStated) {
        CategoryFigures.byRecording(scene);
        if (scene.subject().equals(Subject.of(Family.BREATH_SOUND))) {
            CategoryFigures.byGrade(scene, Unit.LOUDNESS, Marks::loudness);
        }
        if (study.task() == Task.RECORDINGS) {
            return;
        }
        if (scene.subject().family() != Family.PHASE) {
            CategoryFigures.byBreath(scene);
        }
        if (study.task() == Task.EVENTS) {
            EventFigures.ofEvents(scene);
        }
        if (scene.subject().isFamily()) {
            EventFigures.ofLabels(scene);
        }
        if (study.task() == Task.EVENTS) {
            TimeFigures.of(scene);
            ScoreFigures.of(scene, Unit.SHARE, Marks::percentOfTime);
        }
        ScoreFigures.of(scene, Unit.COUNT, Marks::count);
        CategoryFigures.byGrade(scene, Unit.AMOUNT, Marks::amount);
        if (confidenceStated) {
            CategoryFigures.byGrade(scene, Unit.CONFIDENCE, Marks::confidence);
        }
    }
}
