package org.auscult.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.measure.SingleCrackles;
import org.auscult.model.Annotation;
import org.auscult.model.ChestSite;
import org.auscult.model.Confidence;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.Span;
import org.auscult.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What was heard at one site in one visit, in a clinician's terms. Several recordings of the site are pooled: those
 * that someone has reviewed, or else those with proposals. Its figures may also be taken over a whole visit.
 */
public final class SiteSummary {
    /** From the neck down, the front before the back, and right before left. */
    private static final List<ChestSite> ORDER = Stream.of(
                    "TRACHEA",
                    "ANTERIOR_%s_UPPER",
                    "ANTERIOR_%s",
                    "ANTERIOR_%s_LOWER",
                    "LATERAL_%s",
                    "POSTERIOR_%s_UPPER",
                    "POSTERIOR_%s",
                    "POSTERIOR_%s_LOWER")
            .flatMap(level -> Stream.of("RIGHT", "LEFT").map(side -> ChestSite.valueOf(level.replace("%s", side))))
            .distinct()
            .toList();

    public static final Comparator<Recording> BY_SITE = Comparator.comparingInt(
            recording -> recording.chestSite().map(ORDER::indexOf).orElse(ORDER.size()));

    private final List<HeardRecording> all;
    private final List<HeardRecording> counted;
    private final List<ClinicalSign> signs;

    private SiteSummary(List<HeardRecording> all) {
        this.all = List.copyOf(all);
        int best = all.stream().mapToInt(SiteSummary::rank).min().orElseThrow();
        counted = all.stream().filter(heard -> rank(heard) == best).toList();
        signs = labels().map(this::sign).toList();
    }

    /** Of one recording, or of several taken together. */
    public static SiteSummary of(List<HeardRecording> recordings) {
        return new SiteSummary(recordings);
    }

    /** One for each site of a visit's recordings. Those with no stated site are not pooled. */
    public static List<SiteSummary> bySite(List<HeardRecording> visit) {
        return visit.stream()
                .sorted(Comparator.comparing(heard -> heard.found().recording(), BY_SITE))
                .collect(Collectors.groupingBy(
                        heard -> title(heard.found().recording()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SiteSummary::new)
                .toList();
    }

    /** {@code Left base}, or the recording's name if it has no site. */
    public String title() {
        return title(recording());
    }

    /** {@code the left base}; the user's own words stay as they are. */
    String inSentence() {
        return site().isPresent() ? "the " + title().toLowerCase(Locale.ROOT) : title();
    }

    public Optional<ChestSite> site() {
        return recording().chestSite();
    }

    /** The first of those that count. */
    public Recording recording() {
        return counted.get(0).found().recording();
    }

    /** Those that count. */
    public List<SourceFindings> sources() {
        return counted.stream().map(HeardRecording::found).toList();
    }

    /** With those that do not count. */
    public List<HeardRecording> recordings() {
        return all;
    }

    /** The least firm of those that count. */
    public Standing standing() {
        return sources().stream()
                .map(SourceFindings::standing)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public boolean isUnusable() {
        return counted.get(0).found().isUnusable();
    }

    /** Whether finished reviews stand behind it, so that what it lacks was not heard. */
    public boolean isConclusive() {
        return !isUnusable() && sources().stream().allMatch(SourceFindings::isFinished);
    }

    /** Every abnormal sound that is marked, and every verdict but {@code normal}. */
    public List<ClinicalSign> signs() {
        return signs;
    }

    /** Without verdicts such as {@code artefact}. */
    public List<ClinicalSign> abnormalSigns() {
        return signs.stream()
                .filter(sign -> ClinicalWords.isAbnormal(sign.label()))
                .toList();
    }

    public boolean has(Family family) {
        return signs.stream().anyMatch(sign -> sign.label().family() == family);
    }

    /** For a list or a map: {@code coarse crackles 8/8, diminished breath sounds}, {@code nothing found}. */
    public String brief() {
        return signs.isEmpty()
                ? isConclusive() ? "nothing found" : withoutSigns()
                : signs.stream().map(ClinicalSign::brief).collect(Collectors.joining(", ")) + caveat();
    }

    /** {@code Left base: coarse crackles in early inspiration, in 8 of 8 breaths.} */
    public String sentence() {
        return title() + ": " + words() + ".";
    }

    /** The sentence without its site. */
    public String words() {
        return words(ClinicalSign::words);
    }

    String words(Function<ClinicalSign, String> wording) {
        List<String> parts = new ArrayList<>(signs.stream().map(wording).toList());
        if (abnormalSigns().isEmpty()) {
            parts.add(0, withoutSigns());
            return inSentences(parts);
        }
        if (isJudgedNormal()) {
            parts.add("judged normal as a whole");
        }
        return inSentences(parts) + caveat();
    }

    private static String inSentences(List<String> parts) {
        return parts.get(0)
                + parts.stream()
                        .skip(1)
                        .map(part -> ". " + Wording.capitalised(part))
                        .collect(Collectors.joining());
    }

    /** Single crackles over breaths; null unless every recording with breaths can give it. */
    public @Nullable Double cracklesPerBreath() {
        return pooled(HeardRecording::crackles, breath -> 1);
    }

    /** Whether the program counted the crackles of a run that was marked without them. */
    public boolean areCracklesCountedByProgram() {
        return cracklesPerBreath() != null && counted.stream().anyMatch(HeardRecording::isCountedByProgram);
    }

    /** The share of the breaths' time with a continuous sound, from 0 to 1; null as for crackles. */
    public @Nullable Double wheezeShare() {
        return pooled(HeardRecording::wheezeMicros, Span::durationMicros);
    }

    /** The median of the recordings' rates; null if none has one. */
    public @Nullable Double breathsPerMinute() {
        List<Double> rates = counted.stream()
                .flatMap(heard -> Stream.ofNullable(heard.measured().breathsPerMinute()))
                .sorted()
                .toList();
        return rates.isEmpty()
                ? null
                : Double.valueOf((rates.get((rates.size() - 1) / 2) + rates.get(rates.size() / 2)) / 2);
    }

    private @Nullable Double pooled(Function<HeardRecording, @Nullable Long> amount, ToLongFunction<Span> size) {
        long sum = 0;
        long whole = 0;
        for (HeardRecording heard : counted) {
            Long part = amount.apply(heard);
            if (part == null && !heard.breaths().all().isEmpty()) {
                return null;
            }
            sum += Objects.requireNonNullElse(part, 0L);
            whole += heard.breaths().all().stream().mapToLong(size).sum();
        }
        return whole == 0 ? null : Double.valueOf(sum / (double) whole);
    }

    private String withoutSigns() {
        Review review = counted.get(0).found().review();
        if (review != null && isUnusable()) {
            return "unusable" + (review.reason().isEmpty() ? "" : " (" + review.reason() + ")");
        }
        return switch (standing()) {
            case NOT_REVIEWED -> "not reviewed";
            case PROPOSED -> "not reviewed; nothing proposed";
            case GOLD, RATER ->
                !isConclusive()
                        ? "nothing so far (review unfinished)"
                        : isJudgedNormal() ? "normal breath sounds, no added sounds" : "no added sounds";
        };
    }

    String caveat() {
        return standing() == Standing.PROPOSED ? " (only proposed)" : isConclusive() ? "" : " (review unfinished)";
    }

    private boolean isJudgedNormal() {
        return counted.stream().allMatch(heard -> heard.verdicts().contains(Label.NORMAL));
    }

    /** A verdict that names only a family adds nothing to marks of that family. */
    private Stream<Label> labels() {
        List<Label> marked = counted.stream()
                .flatMap(heard -> heard.findings().stream())
                .map(Finding::label)
                .filter(ClinicalWords::isAbnormal)
                .distinct()
                .toList();
        Stream<Label> judged = counted.stream()
                .flatMap(heard -> heard.verdicts().stream())
                .filter(verdict -> !verdict.equals(Label.NORMAL))
                .filter(verdict -> !verdict.name().equals(verdict.family().id())
                        || marked.stream().noneMatch(label -> label.family() == verdict.family()));
        return Stream.concat(marked.stream(), judged)
                .distinct()
                .sorted(Comparator.comparing(Label::family).thenComparing(Label::name));
    }

    private ClinicalSign sign(Label label) {
        List<HeardRecording> holding =
                counted.stream().filter(heard -> !heard.marks(label).isEmpty()).toList();
        List<Annotation> marks =
                holding.stream().flatMap(heard -> heard.marks(label).stream()).toList();
        BreathTiming timing = new BreathTiming();
        holding.forEach(heard ->
                timing.add(heard.marks(label).stream().map(Annotation::finding).toList(), heard.findings()));
        boolean inBreaths =
                holding.stream().noneMatch(heard -> heard.breaths().all().isEmpty());
        boolean timed = marks.stream().noneMatch(mark -> SingleCrackles.areUntimed(mark.finding()));
        ClinicalSign.Count count = new ClinicalSign.Count(
                marks.size(),
                timed
                        ? marks.stream()
                                .mapToInt(mark ->
                                        SingleCrackles.of(mark.finding()).size())
                                .sum()
                        : 0,
                inBreaths
                        ? holding.stream()
                                .mapToInt(heard -> heard.amounts(label).size())
                                .sum()
                        : 0,
                inBreaths
                        ? counted.stream()
                                .mapToInt(heard -> heard.breaths().all().size())
                                .sum()
                        : 0,
                holding.stream().mapToInt(heard -> heard.outsideBreaths(label)).sum(),
                holding.stream().anyMatch(heard -> heard.breaths().areOnlyLabelled()));
        boolean ofFamily = label.name().equals(label.family().id()) && !marks.isEmpty();
        return new ClinicalSign(
                label,
                timing.adjective(),
                timing.words(),
                count,
                !ofFamily && counted.stream().anyMatch(heard -> heard.verdicts().contains(label)),
                !marks.isEmpty() && marks.stream().allMatch(mark -> mark.confidence() == Confidence.UNSURE),
                holding.stream()
                        .max(Comparator.comparingInt(heard -> heard.marks(label).size()))
                        .or(() -> counted.stream()
                                .filter(heard -> heard.verdicts().contains(label))
                                .findFirst())
                        .orElseThrow()
                        .typical(label));
    }

    private static String title(Recording recording) {
        return recording.site().isBlank() ? recording.name() : recording.siteTitle();
    }

    private static int rank(HeardRecording heard) {
        SourceFindings found = heard.found();
        return found.isUnusable() ? 3 : found.review() != null ? 0 : found.standing() == Standing.PROPOSED ? 1 : 2;
    }
}
