package org.auscult.workflow.raters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.model.Arm;
import org.auscult.model.Assignment;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Task;
import org.auscult.model.Wording;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Shares recordings out among raters. The same plan on the same recordings gives the same lists, and no assignment that
 * is there already is changed.
 */
public final class Assign {
    /**
     * @param overlapPercent of the sample, how many go to several raters of an arm; the rest go to one each
     * @param ratersEach how many raters of an arm an overlapping recording gets; 0 for all of them
     * @param repeatPercent of each rater's recordings, how many come a second time
     */
    public record Plan(
            List<String> raters,
            Sampling sample,
            double overlapPercent,
            int ratersEach,
            double repeatPercent,
            long seed,
            List<Arm> arms,
            Allocation allocation,
            boolean hidePatient) {
        public Plan {
            arms = arms.stream().distinct().sorted().toList();
        }

        /** A simple random sample in one arm, with the spectrogram. */
        public Plan(
                List<String> raters,
                double sharePercent,
                double overlapPercent,
                int ratersEach,
                double repeatPercent,
                long seed,
                boolean hideProposals,
                boolean hidePatient) {
            this(
                    raters,
                    Sampling.share(sharePercent),
                    overlapPercent,
                    ratersEach,
                    repeatPercent,
                    seed,
                    List.of(hideProposals ? Arm.BLIND : new Arm(Arm.Assistance.FIXED, true)),
                    Allocation.PARALLEL,
                    hidePatient);
        }

        /** Everything to everyone, blind. */
        public static Plan blind(List<String> raters) {
            return new Plan(raters, 100, 100, 0, 0, 1, true, true);
        }
    }

    /**
     * @param added how many reviews are new
     * @param notes what was drawn, and who has which arms
     * @param withoutProposals those that are to be shown with proposals, and that no detector has heard yet
     */
    public record Result(int added, List<String> notes, List<String> warnings, List<Recording> withoutProposals) {}

    private final Tables tables;
    private final Plan plan;
    private final Random random;
    private final List<Rater> raters;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Rater, Integer> positions = new HashMap<>();
    private int added;
    private int otherTerms;

    private Assign(Tables tables, Plan plan) {
        this.tables = tables;
        this.plan = plan;
        random = new Random(plan.seed());
        raters = plan.raters().stream()
                .map(tables.raters()::named)
                .distinct()
                .sorted(Comparator.comparing(Rater::name))
                .toList();
        if (raters.isEmpty() || raters.stream().anyMatch(Rater::isGold)) {
            throw new Problem("Name the raters. \"gold\" stands for the reference annotations, and cannot be one.");
        }
        if (plan.arms().size() < (plan.allocation() == Allocation.CROSSOVER ? 2 : 1)) {
            throw new Problem("Choose at least two arms.");
        }
        if (plan.arms().size() > 1
                && plan.arms().stream().anyMatch(Arm::showsProposals)
                && tables.protocols().get().task() != Task.EVENTS) {
            throw new Problem(
                    "Proposals are offered only where raters mark each sound, so no arm can have them. Change the protocol's task, or the arms.");
        }
    }

    public static Result run(Study study, @Nullable Rater by, Plan plan) {
        return study.edit(Edit.by(by, "assign recordings"), tables -> new Assign(tables, plan).counted());
    }

    /**
     * Gives the whole sample to every rater as practice, in the plan's first arm.
     *
     * @param answersFrom a rater's name, or {@code gold}
     */
    public static Result practice(Study study, @Nullable Rater by, Plan plan, String answersFrom) {
        return study.edit(Edit.by(by, "assign practice"), tables -> new Assign(tables, plan)
                .practice(StudyRaters.orGold(tables, answersFrom)));
    }

    private Result counted() {
        List<Assignment> before = tables.assignments().all();
        Set<Long> practised = before.stream()
                .filter(Assignment::isPractice)
                .map(Assignment::recordingId)
                .collect(Collectors.toSet());
        Sampling.Drawn sample =
                draw(recording -> !practised.contains(recording.id()), "There are no recordings to assign.");
        if (!practised.isEmpty()) {
            notes.add("Left out, as they are for practice: " + Wording.count(practised.size(), "recording") + ".");
        }
        Map<Rater, List<Arm>> sequences = plan.allocation().draw(tables, raters, plan.arms(), random);
        Shares shares = new Shares(plan, random);
        Map<Long, Integer> periods = shares.periods(sample, before);
        Map<List<Arm>, List<Rater>> cohorts = raters.stream()
                .collect(Collectors.groupingBy(
                        rater -> Objects.requireNonNull(sequences.get(rater)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        cohorts.forEach((sequence, cohort) -> {
            if (plan.arms().size() > 1) {
                notes.add(Wording.capitalised(sequence.stream().map(Arm::words).collect(Collectors.joining("; then ")))
                        + ": " + cohort.stream().map(Rater::name).collect(Collectors.joining(", ")) + ".");
            }
            shares.shareOut(sample.recordings(), cohort)
                    .forEach((rater, share) -> list(rater, share, sequence, periods));
        });
        if (added > 0) {
            tables.protocols().addSampling(sample.method() + " (seed " + plan.seed() + ").");
        }
        warnOfDesign(sequences.size());
        return result(sample);
    }

    private Result practice(Rater source) {
        if (raters.contains(source)) {
            throw new Problem(source.name() + " cannot practise on their own answers.");
        }
        if (tables.assignments().all().stream().anyMatch(Assignment::isPractice)
                && tables.protocols().answersFrom() != source.id()) {
            throw new Problem("The study's practice has its answers from "
                    + tables.raters()
                            .byId(tables.protocols().answersFrom())
                            .map(Rater::name)
                            .orElse("another rater")
                    + " already, and all practice has one source.");
        }
        // Whoever has seen the answer is no longer blind, so no recording is both practice and counted.
        Set<Long> counted = Stream.concat(
                        tables.assignments().all().stream()
                                .filter(assignment -> !assignment.isPractice())
                                .map(Assignment::recordingId),
                        raters.stream()
                                .flatMap(rater -> tables.reviews().ofRater(rater).stream())
                                .filter(review -> !review.isPractice())
                                .map(Review::recordingId))
                .collect(Collectors.toSet());
        Predicate<Recording> open = recording -> !counted.contains(recording.id())
                && tables.reviews().of(recording.id(), source.id(), 1).state() == ReviewState.DONE;
        Sampling.Drawn sample = draw(
                open,
                "Practice needs recordings with a finished review by " + source.name()
                        + " that are not assigned to be counted, and none of those chosen is. Assign the practice first.");
        tables.protocols().setAnswersFrom(source);
        for (Rater rater : raters) {
            sample.recordings()
                    .forEach(recording ->
                            store(rater, recording, Review.PRACTICE, plan.arms().get(0), 0));
        }
        return result(sample);
    }

    private Sampling.Drawn draw(Predicate<Recording> open, String ifNone) {
        Sampling.Drawn sample = plan.sample().draw(tables, open, random);
        if (sample.recordings().isEmpty()) {
            boolean unmet = !plan.sample().where().isEmpty()
                    && plan.sample()
                            .draw(tables, any -> true, random)
                            .recordings()
                            .isEmpty();
            throw new Problem(unmet ? "No recording meets the conditions." : ifNone);
        }
        if (!plan.sample().strata().isEmpty()) {
            notes.add("Strata: "
                    + sample.byStratum().entrySet().stream()
                            .map(stratum ->
                                    stratum.getKey() + " " + stratum.getValue().size())
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        if (sample.passedOver() > 0) {
            warnings.add(
                    "Listed, but not used, as practice and counted recordings are kept apart and practice needs an answer: "
                            + Wording.count(sample.passedOver(), "recording") + ".");
        }
        long nameless = sample.recordings().stream()
                .filter(recording -> recording.patientId() == null)
                .count();
        if (plan.sample().onePerPatient() && nameless > 0) {
            warnings.add("Without a patient, and so each taken for another person: "
                    + Wording.count(nameless, "recording") + ".");
        }
        return sample;
    }

    /** Period by period. A repeat has the terms of its first pass. */
    private void list(Rater rater, List<Recording> share, List<Arm> sequence, Map<Long, Integer> periods) {
        Predicate<Recording> repeated =
                recording -> tables.assignments().of(recording.id(), rater, 2).isPresent();
        share.stream()
                .collect(Collectors.groupingBy(
                        recording -> periods.getOrDefault(recording.id(), 0), TreeMap::new, Collectors.toList()))
                .forEach((period, recordings) -> {
                    for (RaterList.Turn turn : RaterList.of(recordings, plan.repeatPercent(), repeated, random)) {
                        Optional<Assignment> first = tables.assignments()
                                .of(turn.recording().id(), rater, 1)
                                .filter(pass -> turn.round() > 1);
                        store(
                                rater,
                                turn.recording(),
                                turn.round(),
                                first.map(Assignment::arm).orElse(sequence.get(Math.max(0, period - 1))),
                                first.map(Assignment::period).orElse(period));
                    }
                });
    }

    private void store(Rater rater, Recording recording, int round, Arm wanted, int period) {
        Optional<Assignment> there = tables.assignments().of(recording.id(), rater, round);
        Review review = tables.reviews().of(recording.id(), rater.id(), round);
        Arm arm = there.map(Assignment::arm).orElseGet(() -> review.state().isFinished() ? armOf(review) : wanted);
        if (!arm.equals(wanted)
                || there.filter(old -> old.hidePatient() != plan.hidePatient()).isPresent()) {
            otherTerms++;
        }
        if (there.isEmpty()) {
            int position = positions.compute(
                    rater,
                    (same, last) -> 1 + (last == null ? tables.assignments().lastPosition(rater) : last));
            tables.assignments()
                    .add(new Assignment(recording.id(), rater.id(), round, position, arm, period, plan.hidePatient()));
            added++;
        }
    }

    /** A review that was finished before it was assigned stays what it was. */
    private Arm armOf(Review review) {
        return new Arm(
                tables.adaptedReviews().contains(review)
                        ? Arm.Assistance.LEARNING
                        : review.assisted() ? Arm.Assistance.FIXED : Arm.Assistance.NONE,
                true);
    }

    private void warnOfDesign(int allocated) {
        int arms = plan.arms().size();
        if (plan.allocation() == Allocation.CROSSOVER && allocated % arms != 0) {
            warnings.add("With " + Wording.count(allocated, "rater")
                    + " the orders are not used equally often; a multiple of " + arms + " would balance them.");
        }
        List<Assignment> all = tables.assignments().all();
        for (Arm arm : arms > 1 ? plan.arms() : List.<Arm>of()) {
            Set<Long> seen = new HashSet<>();
            if (all.stream()
                    .filter(one -> one.round() == 1 && one.arm().equals(arm))
                    .allMatch(one -> seen.add(one.recordingId()))) {
                warnings.add("No recording has two raters in the arm with " + arm.words()
                        + ", so it will have no figure of agreement.");
            }
        }
    }

    private Result result(Sampling.Drawn sample) {
        if (otherTerms > 0) {
            warnings.add("Assigned or finished before on other terms, which stay: "
                    + Wording.count(otherTerms, "review") + ".");
        }
        boolean proposing = plan.arms().stream().anyMatch(Arm::showsProposals)
                && tables.protocols().get().task() == Task.EVENTS;
        return new Result(
                added,
                notes,
                warnings,
                sample.recordings().stream()
                        .filter(recording -> proposing
                                && tables.proposals().wholeRuns(recording).isEmpty())
                        .toList());
    }

    /** Takes back what the rater has not begun, and returns how many reviews that was. */
    public static int withdraw(Study study, @Nullable Rater by, Rater rater) {
        return study.edit(Edit.by(by, "withdraw assignments"), tables -> {
            List<Assignment> untouched = tables.assignments().ofRater(rater).stream()
                    .filter(assignment -> tables.reviews()
                                    .of(assignment.recordingId(), rater.id(), assignment.round())
                                    .state()
                            == ReviewState.NOT_STARTED)
                    .toList();
            untouched.forEach(tables.assignments()::remove);
            if (tables.assignments().withRemoved().stream().allMatch(Assignment::isPractice)) {
                tables.protocols().clearSampling();
            }
            return untouched.size();
        });
    }
}
