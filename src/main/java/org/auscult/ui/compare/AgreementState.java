package org.auscult.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.auscult.agreement.analysis.AgreementFigure;
import org.auscult.agreement.analysis.AgreementOptions;
import org.auscult.agreement.analysis.AgreementRun;
import org.auscult.agreement.analysis.ComparedLabel;
import org.auscult.agreement.analysis.Comparison;
import org.auscult.model.Rater;
import org.auscult.study.AgreementRuns;
import org.auscult.study.Study;
import org.auscult.workflow.agreement.RunOnView;
import org.jspecify.annotations.Nullable;

/** Which run the agreement page shows, and what is chosen in it. It knows no widget, and is for one thread. */
final class AgreementState {
    /** @param comparable whether a run could be made */
    record Loaded(Optional<RunOnView> view, boolean comparable) {}

    /** One label of a run, between one choice of raters. */
    record Shown(RunOnView view, Comparison comparison, ComparedLabel label) {
        List<AgreementFigure> figures() {
            return view.run().figuresOf(comparison, label);
        }

        /** What leads may be another comparison in the next run, such as the blind reviews once some are assisted. */
        private boolean leads() {
            return view.run().leadingComparison().equals(Optional.of(comparison));
        }

        /** Empty if the run is not stored. */
        Optional<AgreementRuns.Listed> listed() {
            return view.runs().stream()
                    .filter(listed -> listed.id() == view.run().id())
                    .findFirst();
        }

        /** Empty while the figures of this comparison still hold. */
        Optional<String> outOfDate() {
            return view.staleness().touches(comparison)
                    ? Optional.of("Out of date: " + view.staleness().cause()
                            + ". Press Compute. Only the confusion matrix, Bland–Altman plot and ranking are current.")
                    : Optional.empty();
        }
    }

    private @Nullable Shown shown;

    /** Null follows the latest run. */
    private @Nullable Long wantedRun;

    /** A read-only study cannot store a run, so the one that was made here is kept. */
    private @Nullable AgreementRun unstored;

    private boolean nothingToCompare;
    private boolean triedUnasked;

    Optional<Shown> shown() {
        return Optional.ofNullable(shown);
    }

    /** False until the study has been read. */
    boolean hasNothingToCompare() {
        return nothingToCompare;
    }

    /** For the next run. */
    AgreementOptions options() {
        return shown == null ? AgreementOptions.DEFAULT : shown.view().options();
    }

    /** The read that {@link #take} is to be given the result of. It may run on any thread. */
    Function<Study, Loaded> query(Rater viewer) {
        Long runId = wantedRun;
        Optional<AgreementRun> kept = Optional.ofNullable(runId == null ? unstored : null);
        return study -> study.read(tables -> new Loaded(
                kept.map(run -> RunOnView.of(tables, viewer, run)).or(() -> RunOnView.read(tables, viewer, runId)),
                RunOnView.hasAnythingToCompare(tables)));
    }

    /** Returns whether a first run should be made unasked. That is so once a visit, or a failure would repeat for ever. */
    boolean take(Loaded loaded) {
        shown = loaded.view().map(this::keepingChoices).orElse(null);
        nothingToCompare = shown == null && !loaded.comparable();
        boolean firstRun = shown == null && loaded.comparable() && !triedUnasked;
        triedUnasked |= firstRun;
        return firstRun;
    }

    private Shown keepingChoices(RunOnView view) {
        AgreementRun run = view.run();
        return new Shown(
                view,
                shown().filter(before -> !before.leads())
                        .map(Shown::comparison)
                        .filter(run.comparisons()::contains)
                        .or(run::leadingComparison)
                        .orElseThrow(),
                shown().map(Shown::label)
                        .filter(run.comparedLabels()::contains)
                        .orElse(run.comparedLabels().get(0)));
    }

    void beginVisit() {
        triedUnasked = false;
    }

    /** The next read shows this run. Returns what to tell the user. */
    String made(AgreementRun run) {
        wantedRun = null;
        unstored = run.id() == 0 ? run : null;
        return unstored == null
                ? "The figures are stored in the study as run " + run.id() + "."
                : "The study is read-only, so these figures are not stored.";
    }

    /** The next read shows this run. Choosing the newest follows whichever is newest from then on. */
    void choose(AgreementRuns.Listed run) {
        boolean newest = shown != null && run.equals(shown.view().runs().get(0));
        wantedRun = newest && unstored == null ? null : Long.valueOf(run.id());
    }

    void choose(Comparison comparison) {
        if (shown != null) {
            shown = new Shown(shown.view(), comparison, shown.label());
        }
    }

    void choose(ComparedLabel label) {
        if (shown != null) {
            shown = new Shown(shown.view(), shown.comparison(), label);
        }
    }
}
