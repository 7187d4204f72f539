package org.auscult.ui.annotate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.auscult.model.ChestSite;
import org.auscult.model.Named;
import org.auscult.model.Recording;
import org.auscult.model.ReviewState;
import org.auscult.model.Wording;
import org.auscult.report.ClinicalWords;
import org.auscult.report.VisitWords;
import org.auscult.workflow.blinding.Worklist;

/** What the list of recordings is narrowed to, and its order. */
record RecordingQuery(String words, Shown shown, Comparator<Worklist.Entry> order, boolean masked) {

    enum Shown implements Named {
        ALL,
        TO_DO,
        FINISHED,
        UNUSABLE,
        GOLD,
        NO_GOLD;

        boolean holds(Worklist.Entry entry) {
            return switch (this) {
                case ALL -> true;
                case TO_DO -> !entry.state().isFinished();
                case FINISHED -> entry.state().isFinished();
                case UNUSABLE -> entry.state() == ReviewState.UNUSABLE;
                case GOLD -> entry.hasGold();
                case NO_GOLD -> !entry.hasGold();
            };
        }
    }

    /** The order in which the list has headings. */
    static final String BY_PATIENT = "By patient";

    /** By ID, as looking a site up by its name is too slow for sorting. */
    private static final Map<String, ChestSite> SITES =
            Arrays.stream(ChestSite.values()).collect(Collectors.toMap(ChestSite::id, site -> site));

    /** The orders of a masked list. Any other would put a repeat beside its first pass, or one patient's items together. */
    static final List<String> BLIND_ORDERS = List.of("By name", "By state");

    /** By title. Sorting is stable, so ties stay in the worklist's own order. */
    static Map<String, Comparator<Worklist.Entry>> orders() {
        Map<String, Comparator<Worklist.Entry>> orders = new LinkedHashMap<>();
        orders.put("By name", (one, other) -> 0);
        orders.put(BY_PATIENT, RecordingQuery::byPatient);
        orders.put("By site", Comparator.comparing(entry -> entry.recording().site()));
        orders.put("By state", Comparator.comparing(Worklist.Entry::state));
        orders.put(
                "By length",
                Comparator.comparingLong(entry -> entry.recording().extent().endMicros()));
        orders.put("Newest first", Comparator.comparingLong(entry -> -entry.recording()
                .id()));
        return orders;
    }

    /** Then by visit and site. Recordings of no patient come last. */
    private static int byPatient(Worklist.Entry one, Worklist.Entry other) {
        int order = Boolean.compare(one.patient() == null, other.patient() == null);
        order = order != 0 ? order : Wording.compareNumbered(patientCode(one), patientCode(other));
        order = order != 0
                ? order
                : one.recording().datedVisit().compareTo(other.recording().datedVisit());
        return order != 0 ? order : Integer.compare(placeOfSite(one), placeOfSite(other));
    }

    private static int placeOfSite(Worklist.Entry entry) {
        ChestSite site = SITES.get(entry.recording().site());
        return site == null ? SITES.size() : site.ordinal();
    }

    /** Of the rater's own review, in a clinician's words. Empty where the list is masked. */
    static String findings(Worklist.Entry entry, boolean masked) {
        if (masked) {
            return "";
        }
        if (entry.state() == ReviewState.UNUSABLE) {
            return "unusable";
        }
        return entry.findings().isEmpty() && entry.state() == ReviewState.DONE
                ? "nothing found"
                : entry.findings().stream().map(ClinicalWords::ofLabel).collect(Collectors.joining(", "));
    }

    /** As {@link Recording#siteTitle}, but quick enough to search a long list. */
    static String site(Recording recording) {
        ChestSite site = SITES.get(recording.site());
        return site == null ? recording.siteTitle() : site.title();
    }

    Predicate<Worklist.Entry> filter() {
        Predicate<String> matches = Wording.holdingAll(words);
        return entry -> shown.holds(entry) && (words.isBlank() || matches.test(searched(entry)));
    }

    List<Worklist.Entry> apply(List<Worklist.Entry> entries) {
        return entries.stream().filter(filter()).sorted(order).toList();
    }

    private static String patientCode(Worklist.Entry entry) {
        return entry.patient() == null ? "" : entry.patient().code();
    }

    private String searched(Worklist.Entry entry) {
        Recording recording = entry.recording();
        return String.join(
                " ",
                recording.name(),
                patientCode(entry),
                entry.patient() == null ? "" : entry.patient().diagnosis(),
                recording.site(),
                site(recording),
                recording.device(),
                recording.visit(),
                recording.visitDate() == null ? "" : VisitWords.of(recording.visitDate()),
                recording.notes(),
                findings(entry, masked),
                String.join(" ", entry.findings()));
    }
}
