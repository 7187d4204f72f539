package org.auscult.agreement.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.agreement.Bootstrap;
import org.auscult.agreement.Statistic;
import org.auscult.model.Release;
import org.auscult.model.Wording;

/** A run in words: what a reader must be warned of, and how it was computed. */
public final class Methods {
    private static final int FEW_PATIENTS = 20;

    private static final List<Map.Entry<Statistic, String>> CITED = List.of(
            Map.entry(Statistic.COHEN_KAPPA, "Cohen's κ for two raters (Cohen, 1960)"),
            Map.entry(Statistic.FLEISS_KAPPA, "Fleiss' κ (Fleiss, 1971)"),
            Map.entry(Statistic.KRIPPENDORFF_ALPHA, "Krippendorff's α (Krippendorff, 2004)"),
            Map.entry(Statistic.GWET_AC1, "Gwet's AC1 (Gwet, 2014)"));

    private Methods() {}

    public static List<String> cautions(AgreementRun run) {
        return cautions(run, Comparison.OVERALL);
    }

    /** Those that bear on the figures of this comparison. */
    public static List<String> cautions(AgreementRun run, Comparison comparison) {
        Design design = run.design();
        List<String> cautions = new ArrayList<>();
        boolean blind = comparison.equals(Comparison.BLIND);
        if (blind) {
            cautions.add(ofReviews(design, design.assistedReviews() + design.revisedReviews())
                    + " not blind. These figures are of the others.");
        }
        if (!blind && design.assistedReviews() > 0) {
            cautions.add(
                    ofReviews(design, design.assistedReviews())
                            + " made with a detector's proposals in view; these are not independent, so their agreement is overstated.");
        }
        if (!blind && design.revisedReviews() > 0) {
            cautions.add(ofReviews(design, design.revisedReviews())
                    + " changed after the rater had seen other raters' work or gold.");
        }
        if (design.mixedScopes()) {
            cautions.add(
                    "Some marks cover the sound itself and others a whole breath, so figures on events, time and counts understate agreement.");
        }
        if (design.recordingsWithoutPatient() > 0) {
            cautions.add(
                    "The patient was not known for " + Wording.count(design.recordingsWithoutPatient(), "recording")
                            + "; each was counted as a patient of its own, so intervals are too narrow if some share one.");
        }
        if (design.patients() > 0 && design.patients() < FEW_PATIENTS) {
            cautions.add("With " + Wording.count(design.patients(), "patient") + ", intervals are rough"
                    + (design.patients() < Bootstrap.FEWEST_PATIENTS ? " to the point that none is given." : "."));
        }
        if (design.simulatedRecordings() > 0) {
            cautions.add(design.simulatedRecordings() + " of the recordings "
                    + (design.simulatedRecordings() == 1 ? "is" : "are") + " simulated.");
        }
        return cautions;
    }

    private static String ofReviews(Design design, int count) {
        return count + " of " + (design.blindReviews() + design.assistedReviews() + design.revisedReviews())
                + " reviews " + (count == 1 ? "was" : "were");
    }

    /** All of the methods that the run itself knows. */
    public static String paragraph(AgreementRun run) {
        return (run.design().recordings() > 0 ? material(run.design()) + " " : "") + statistics(run);
    }

    /** Names only what the run has figures of. */
    public static String statistics(AgreementRun run) {
        List<String> sentences = new ArrayList<>(run.options().choice().sentences());
        if (run.design().unfinishedReviews() + run.design().unusableReviews() > 0) {
            sentences.add("We left out " + Wording.count(run.design().unfinishedReviews(), "unfinished review")
                    + " and " + run.design().unusableReviews() + " that judged the recording unusable.");
        }
        Set<Statistic> used = run.figures().stream()
                .map(figure -> figure.measure().statistic())
                .collect(Collectors.toSet());
        List<Comparison> comparisons = run.comparisons();
        sentences.add("Agreement on whether a " + (run.design().unit() == Unit.BREATH ? "breath" : "recording")
                + " held a sound was computed for each family of labels and each subtype, as observed agreement, "
                + CITED.stream()
                        .filter(cited -> used.contains(cited.getKey()))
                        .map(Map.Entry::getValue)
                        .collect(Collectors.joining(", "))
                + " and the prevalence.");
        if (used.contains(Statistic.F1)) {
            sentences.add("Marks of one family were paired one to one by maximum matching; two could be paired if "
                    + run.options().rule().description()
                    + (run.design().raters().size() > 2 ? ", and F1 pools all pairs of raters." : "."));
        }
        if (used.contains(Statistic.ICC_2_1)) {
            sentences.add("Counts and shares of time were compared by intraclass correlation (Shrout and Fleiss, 1979)"
                    + (used.contains(Statistic.BIAS) ? " and limits of agreement (Bland and Altman, 1986)." : "."));
        }
        if (used.contains(Statistic.SENSITIVITY)) {
            sentences.add("Sensitivity and specificity were taken against the reference standard.");
        }
        if (comparisons.contains(Comparison.ALL_SELF)) {
            sentences.add(
                    "Agreement of raters with themselves pools each first pass with its repeat; repeats count for nothing else.");
        }
        if (comparisons.stream().anyMatch(comparison -> comparison.shape() == Comparison.Shape.DIFFERENCE)) {
            sentences.add(
                    "Differences between groups or arms were computed within each resample, and were not adjusted for multiple comparisons.");
        }
        if (used.contains(Statistic.PULL)) {
            sentences.add(
                    "The pull towards the proposals is the share of the answers that would have differed from them, judged by the arm without proposals, that seeing them turned.");
        }
        if (run.figures().stream().anyMatch(figure -> figure.estimate().low() != null)) {
            sentences.add("The 95% confidence intervals (CI) are expanded percentile intervals (Hesterberg, 2015) from "
                    + run.options().rounds() + " bootstrap resamples of patients (seed "
                    + run.options().seed()
                    + "); that of a proportion is at least as wide as Wilson's (1927).");
        }
        sentences.add("The analysis was made with " + Release.name() + ".");
        return String.join(" ", sentences);
    }

    static String material(Design design) {
        String work =
                switch (design.unit()) {
                    case EVENT -> " marked the sounds in ";
                    case BREATH -> " labelled the breaths of ";
                    default -> " judged ";
                };
        return Wording.count(design.raters().size(), "rater")
                + work
                + Wording.count(design.recordings(), "recording")
                + (design.recordingsWithoutPatient() == 0 ? " from " + Wording.count(design.patients(), "patient") : "")
                + (design.complete()
                        ? "; every rater finished every recording."
                        : "; each recording was finished by at least two of them.");
    }
}
