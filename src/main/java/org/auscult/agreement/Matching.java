package org.auscult.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.auscult.model.Annotation;
import org.auscult.model.Span;

/**
 * A one-to-one pairing of two lists of events with as many pairs as the rule allows, as in mir_eval and sed_eval.
 * Near partners are preferred, and swapping the lists gives the same pairs.
 *
 * @param pairs by their place in the first list
 * @param onlyFirst places in the first list that have no partner
 */
public record Matching(List<Pair> pairs, List<Integer> onlyFirst, List<Integer> onlySecond) {
    /** Places in the two lists. */
    public record Pair(int first, int second) {}

    private record Candidate(int first, int second, long distanceMicros, boolean unlike) {}

    @FunctionalInterface
    private interface Unlike {
        boolean test(int first, int second);
    }

    private static final Comparator<Candidate> NEAREST_FIRST = Comparator.comparingLong(Candidate::distanceMicros)
            .thenComparing(Candidate::unlike)
            .thenComparingInt(Candidate::first)
            .thenComparingInt(Candidate::second);

    /** The lists may be in any order. The time taken is near-linear in their lengths and their possible pairs. */
    public static Matching of(List<Span> first, List<Span> second, MatchRule rule) {
        return of(first, second, rule, (one, other) -> false);
    }

    /** Of equally near partners, as on a breath with two labels, one with the same label is preferred. */
    public static Matching ofAnnotations(List<Annotation> first, List<Annotation> second, MatchRule rule) {
        return of(spansOf(first), spansOf(second), rule, (one, other) -> !first.get(one)
                .label()
                .equals(second.get(other).label()));
    }

    private static List<Span> spansOf(List<Annotation> annotations) {
        List<Span> spans = new ArrayList<>(annotations.size());
        annotations.forEach(annotation -> spans.add(annotation.span()));
        return spans;
    }

    private static Matching of(List<Span> first, List<Span> second, MatchRule rule, Unlike unlike) {
        int[] firstOrder = timeOrder(first);
        int[] secondOrder = timeOrder(second);
        Span[] firstSpans = arranged(first, firstOrder);
        Span[] secondSpans = arranged(second, secondOrder);
        // Ties are broken from one side, so the content and not the caller chooses which.
        boolean swap = Arrays.compare(firstSpans, secondSpans) > 0;
        int[] partners = swap
                ? partners(
                        secondSpans, firstSpans, rule, (one, other) -> unlike.test(firstOrder[other], secondOrder[one]))
                : partners(
                        firstSpans,
                        secondSpans,
                        rule,
                        (one, other) -> unlike.test(firstOrder[one], secondOrder[other]));
        int[] secondOf = new int[first.size()];
        Arrays.fill(secondOf, MaximumMatching.NONE);
        for (int place = 0; place < partners.length; place++) {
            if (partners[place] != MaximumMatching.NONE) {
                secondOf[firstOrder[swap ? partners[place] : place]] = secondOrder[swap ? place : partners[place]];
            }
        }
        return from(secondOf, second.size());
    }

    private static Matching from(int[] secondOf, int secondCount) {
        List<Pair> pairs = new ArrayList<>();
        List<Integer> onlyFirst = new ArrayList<>();
        List<Integer> onlySecond = new ArrayList<>();
        boolean[] taken = new boolean[secondCount];
        for (int place = 0; place < secondOf.length; place++) {
            if (secondOf[place] == MaximumMatching.NONE) {
                onlyFirst.add(place);
            } else {
                pairs.add(new Pair(place, secondOf[place]));
                taken[secondOf[place]] = true;
            }
        }
        for (int place = 0; place < secondCount; place++) {
            if (!taken[place]) {
                onlySecond.add(place);
            }
        }
        return new Matching(pairs, onlyFirst, onlySecond);
    }

    private static int[] timeOrder(List<Span> spans) {
        int[] order = new int[spans.size()];
        Arrays.setAll(order, place -> place);
        for (int place = 1; place < order.length; place++) {
            if (spans.get(place - 1).compareTo(spans.get(place)) > 0) {
                return Arrays.stream(order)
                        .boxed()
                        .sorted(Comparator.comparing(spans::get))
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
        }
        return order;
    }

    private static Span[] arranged(List<Span> spans, int[] order) {
        Span[] arranged = new Span[order.length];
        Arrays.setAll(arranged, place -> spans.get(order[place]));
        return arranged;
    }

    private static int[] partners(Span[] first, Span[] second, MatchRule rule, Unlike unlike) {
        List<Candidate> candidates = candidates(first, second, rule, unlike);
        candidates.sort(NEAREST_FIRST);
        MaximumMatching graph = new MaximumMatching(first.length, second.length, candidates.size());
        candidates.forEach(candidate -> graph.offer(candidate.first(), candidate.second()));
        return graph.complete();
    }

    /** One sweep through time: whichever mark starts next looks ahead, as far as it reaches, in the other list. */
    private static List<Candidate> candidates(Span[] first, Span[] second, MatchRule rule, Unlike unlike) {
        List<Candidate> candidates = new ArrayList<>();
        int nextFirst = 0;
        int nextSecond = 0;
        while (nextFirst < first.length && nextSecond < second.length) {
            boolean firstLeads = first[nextFirst].startMicros() <= second[nextSecond].startMicros();
            int leader = firstLeads ? nextFirst++ : nextSecond++;
            Span span = firstLeads ? first[leader] : second[leader];
            Span[] others = firstLeads ? second : first;
            long reach = rule.reachMicros(span);
            for (int other = firstLeads ? nextSecond : nextFirst;
                    other < others.length && others[other].startMicros() <= reach;
                    other++) {
                if (rule.matches(span, others[other])) {
                    int inFirst = firstLeads ? leader : other;
                    int inSecond = firstLeads ? other : leader;
                    candidates.add(new Candidate(
                            inFirst,
                            inSecond,
                            rule.distanceMicros(span, others[other]),
                            unlike.test(inFirst, inSecond)));
                }
            }
        }
        return candidates;
    }
}
