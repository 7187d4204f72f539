package org.auscult.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.agreement.MatchRule;
import org.auscult.agreement.Matching;
import org.auscult.measure.SingleCrackles;
import org.auscult.model.Finding;
import org.auscult.model.Micros;
import org.auscult.model.Scope;
import org.auscult.model.Span;

/**
 * A trainee's marks against the truth.
 *
 * @param hits the marks that found an event; several may share a labelled breath
 * @param unjudged marks where the labels say nothing, which cost nothing
 */
public record MarkedEvents(
        List<Finding> found, List<Finding> missed, List<Span> hits, List<Span> falseMarks, List<Span> unjudged) {
    /** Events closer than this are heard, and so marked, as one. */
    private static final long JOINED_MICROS = 150_000;

    /** A mark may be twice as long as its event, and this much more. */
    private static final long SLACK_MICROS = Micros.PER_SECOND;

    static MarkedEvents of(Truth truth, List<Span> marks) {
        List<Finding> targets = targets(truth);
        List<Span> tight = marks.stream()
                .filter(mark -> targets.stream().anyMatch(target -> finds(mark, target)))
                .toList();
        Matching matching = Matching.of(targets.stream().map(Finding::span).toList(), tight, MatchRule.HALF_OVERLAP);
        List<Finding> found =
                matching.pairs().stream().map(pair -> targets.get(pair.first())).toList();
        List<Span> hits = new ArrayList<>();
        List<Span> rest = new ArrayList<>(marks);
        matching.pairs().forEach(pair -> hits.add(tight.get(pair.second())));
        // A labelled breath may hold the sound more than once.
        matching.onlySecond().stream()
                .map(tight::get)
                .filter(mark ->
                        found.stream().anyMatch(target -> target.scope() == Scope.SEGMENT && finds(mark, target)))
                .forEach(hits::add);
        hits.forEach(rest::remove);
        Map<Boolean, List<Span>> judged = rest.stream()
                .collect(Collectors.partitioningBy(mark -> truth.exhaustive()
                        || truth.findings().stream()
                                .anyMatch(finding -> finding.span().overlapsByHalf(mark))));
        return new MarkedEvents(
                found,
                matching.onlyFirst().stream().map(targets::get).toList(),
                hits,
                judged.getOrDefault(true, List.of()),
                judged.getOrDefault(false, List.of()));
    }

    private static boolean finds(Span mark, Finding target) {
        return MatchRule.HALF_OVERLAP.matches(mark, target.span())
                && mark.durationMicros() <= 2 * target.span().durationMicros() + SLACK_MICROS;
    }

    /** What is to be marked. */
    static List<Finding> targets(Truth truth) {
        List<Finding> targets = new ArrayList<>();
        for (Finding event : truth.events()) {
            Finding last = targets.isEmpty() ? null : targets.get(targets.size() - 1);
            if (last != null
                    && last.scope() == Scope.EVENT
                    && event.scope() == Scope.EVENT
                    && event.span().startMicros() - last.span().endMicros() < JOINED_MICROS) {
                targets.set(
                        targets.size() - 1,
                        last.withSpan(last.span().union(event.span()))
                                .withCrackles(Stream.of(last, event)
                                        .flatMap(part -> SingleCrackles.of(part).stream())
                                        .toList()));
            } else {
                targets.add(event);
            }
        }
        return targets;
    }

    /** The F1 score. */
    double score() {
        int errors = missed.size() + falseMarks.size();
        return errors == 0 ? 1 : 2.0 * found.size() / (2 * found.size() + errors);
    }
}
