package org.auscult.exchange.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.Source;
import org.auscult.model.Family;
import org.auscult.model.Span;
import org.auscult.model.Wording;

/**
 * A row of annotations that do not overlap, as Praat and ELAN need them. Ours are named for their rater and family,
 * such as {@code Ann: crackle 2}.
 *
 * @param rater empty if the file does not say
 */
record Tier(String name, String rater, List<FiledMark> marks) {
    private static final Pattern OURS = Pattern.compile("(?s)(?:(.+): )?(?:"
            + Arrays.stream(Family.values()).map(Family::id).collect(Collectors.joining("|"))
            + ")(?: points)?(?: \\d+)?");

    /** Every new ELAN file has it, and it is often left unused. */
    private static final String ELAN_FIRST_TIER = "default";

    private record Lane(long freeFromMicros, int number, List<FiledMark> marks) {}

    boolean holdsInstants() {
        return !marks.isEmpty() && marks.get(0).span().isInstant();
    }

    /** Other programs fill the gaps of a tier with empty annotations. In our own tiers, an empty label is meant. */
    Tier withoutGaps(Source source) {
        List<FiledMark> labelled =
                marks.stream().filter(mark -> !mark.typedLabel().isEmpty()).toList();
        if (labelled.size() == marks.size() || OURS.matcher(name).matches()) {
            return this;
        }
        source.warn("left out " + Wording.count(marks.size() - labelled.size(), "empty annotation") + " of the tier "
                + Wording.quoted(name) + " as gaps");
        return new Tier(name, rater, labelled);
    }

    /** As few as will do. A review with no annotations gets an empty tier. */
    static List<Tier> pack(List<FiledReview> reviews) {
        List<Tier> tiers = new ArrayList<>();
        for (FiledReview filed : reviews) {
            String prefix = filed.rater().isEmpty() ? "" : filed.rater() + ": ";
            Map<String, List<FiledMark>> kinds = filed.marks().stream()
                    .sorted(Comparator.comparing(
                                    (FiledMark mark) -> mark.label().family())
                            .thenComparing(FiledMark::span))
                    .collect(Collectors.groupingBy(
                            mark -> mark.label().family().id() + (mark.span().isInstant() ? " points" : ""),
                            LinkedHashMap::new,
                            Collectors.toList()));
            kinds.forEach((kind, marks) -> lanes(marks)
                    .forEach(lane -> tiers.add(new Tier(
                            prefix + kind + (lane.number() == 1 ? "" : " " + lane.number()),
                            filed.rater(),
                            lane.marks()))));
            if (kinds.isEmpty()) {
                tiers.add(new Tier(prefix + Family.OTHER.id(), filed.rater(), List.of()));
            }
        }
        return tiers;
    }

    private static List<Lane> lanes(List<FiledMark> inTimeOrder) {
        Queue<Lane> busy = new PriorityQueue<>(Comparator.comparingLong(Lane::freeFromMicros));
        Queue<Lane> free = new PriorityQueue<>(Comparator.comparingInt(Lane::number));
        for (FiledMark mark : inTimeOrder) {
            Span span = mark.span();
            while (!busy.isEmpty() && busy.element().freeFromMicros() <= span.startMicros()) {
                free.add(busy.remove());
            }
            Lane lane = free.isEmpty() ? new Lane(0, busy.size() + 1, new ArrayList<>()) : free.remove();
            lane.marks().add(mark);
            busy.add(new Lane(span.endMicros() + (span.isInstant() ? 1 : 0), lane.number(), lane.marks()));
        }
        return Stream.concat(busy.stream(), free.stream())
                .sorted(Comparator.comparingInt(Lane::number))
                .toList();
    }

    /** A review for each rater. Where others' tiers are joined, each annotation's note keeps its tier's name. */
    static List<FiledReview> reviews(Source source, String recording, List<Tier> tiers) {
        List<String> foreign = tiers.stream()
                .filter(tier -> !tier.marks.isEmpty()
                        && tier.rater.isEmpty()
                        && !OURS.matcher(tier.name).matches())
                .map(Tier::name)
                .distinct()
                .toList();
        boolean joined = foreign.size() > 1 && !source.reading().tiersAreRaters();
        if (joined) {
            source.warn(foreign.size() + " tiers, such as " + Wording.quoted(foreign.get(0)) + " and "
                    + Wording.quoted(foreign.get(1))
                    + ", were read as one rater's; if each is a rater, choose to read tiers as raters");
        }
        Map<String, List<FiledMark>> byRater = new LinkedHashMap<>();
        for (Tier tier : tiers) {
            Matcher ours = OURS.matcher(tier.name);
            if (ours.matches()) {
                byRater.computeIfAbsent(
                                tier.rater.isEmpty() ? Objects.requireNonNullElse(ours.group(1), "") : tier.rater,
                                rater -> new ArrayList<>())
                        .addAll(tier.marks);
            } else if (!tier.marks.isEmpty()) {
                String rater =
                        tier.rater.isEmpty() && source.reading().tiersAreRaters() ? tier.name.strip() : tier.rater;
                tier.marks.stream()
                        .map(mark -> joined ? mark.withNote("tier " + tier.name) : mark)
                        .forEach(byRater.computeIfAbsent(rater, key -> new ArrayList<>())::add);
            } else if (source.reading().tiersAreRaters() && !tier.name.equals(ELAN_FIRST_TIER)) {
                byRater.computeIfAbsent(
                        tier.rater.isEmpty() ? tier.name.strip() : tier.rater, key -> new ArrayList<>());
                source.warn("took the empty tier " + Wording.quoted(tier.name) + " to mean that nothing was found");
            }
        }
        return byRater.isEmpty()
                ? List.of(FiledReview.finished(recording, "", List.of()))
                : byRater.entrySet().stream()
                        .map(own -> FiledReview.finished(
                                recording,
                                own.getKey(),
                                own.getValue().stream()
                                        .sorted(Comparator.comparing(FiledMark::span))
                                        .toList()))
                        .toList();
    }
}
