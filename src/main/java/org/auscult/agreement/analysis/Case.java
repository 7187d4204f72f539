package org.auscult.agreement.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.auscult.model.Family;

/** The two or more opinions on one recording that a comparison sets side by side. */
record Case(RatedRecording recording, List<Rating> ratings) {
    private static final String NOT_KNOWN = "not known";

    /** Every comparison that the study has cases for. A split that would only repeat the whole is left out. */
    static SortedMap<Comparison, List<Case>> allOf(RatedStudy study) {
        Map<Comparison, List<Case>> cases = new HashMap<>();
        for (RatedRecording recording : study.recordings()) {
            forEachIn(recording, (comparison, ratings) -> {
                if (ratings.size() > 1) {
                    cases.computeIfAbsent(comparison, key -> new ArrayList<>()).add(new Case(recording, ratings));
                }
            });
        }
        for (Comparison.Kind split : List.of(Comparison.Kind.SITE, Comparison.Kind.DEVICE)) {
            if (cases.keySet().stream()
                            .filter(comparison -> comparison.kind() == split)
                            .count()
                    == 1) {
                cases.keySet().removeIf(comparison -> comparison.kind() == split);
            }
        }
        if (study.firstPasses().map(Rating::condition).distinct().count() == 1) {
            cases.keySet().removeIf(comparison -> comparison.kind() == Comparison.Kind.CONDITION);
        }
        return new TreeMap<>(cases);
    }

    static List<Case> of(RatedStudy study, Comparison wanted) {
        List<Case> cases = new ArrayList<>();
        for (RatedRecording recording : study.recordings()) {
            forEachIn(recording, (comparison, ratings) -> {
                if (ratings.size() > 1 && comparison.equals(wanted)) {
                    cases.add(new Case(recording, ratings));
                }
            });
        }
        return cases;
    }

    private static void forEachIn(RatedRecording rated, BiConsumer<Comparison, List<Rating>> action) {
        List<Rating> people = rated.in(Rating.Role.FIRST_PASS);
        action.accept(Comparison.OVERALL, people);
        action.accept(
                new Comparison(
                        Comparison.Kind.SITE, orNotKnown(rated.recording().site()), ""),
                people);
        action.accept(
                new Comparison(
                        Comparison.Kind.DEVICE, orNotKnown(rated.recording().device()), ""),
                people);
        for (Rating.Condition condition : Rating.Condition.values()) {
            action.accept(
                    new Comparison(Comparison.Kind.CONDITION, condition.id(), ""),
                    people.stream()
                            .filter(rating -> rating.condition() == condition)
                            .toList());
        }
        for (Rating person : people) {
            for (Rating other : rated.ratings()) {
                comparing(person, other).ifPresent(comparison -> action.accept(comparison, List.of(person, other)));
            }
        }
    }

    private static Optional<Comparison> comparing(Rating person, Rating other) {
        int order = person.name().compareTo(other.name());
        return Optional.ofNullable(
                switch (other.role()) {
                    case FIRST_PASS -> order < 0 ? Comparison.pair(person.name(), other.name()) : null;
                    case REPEAT -> order == 0 ? new Comparison(Comparison.Kind.SELF, person.name(), "") : null;
                    case GOLD -> new Comparison(Comparison.Kind.GOLD, person.name(), "");
                    case DETECTOR -> new Comparison(Comparison.Kind.DETECTOR, person.name(), other.name());
                });
    }

    private static String orNotKnown(String text) {
        return text.isEmpty() ? NOT_KNOWN : text;
    }

    /** Those that every side listened for. */
    Set<Family> families() {
        Set<Family> families = EnumSet.allOf(Family.class);
        ratings.forEach(rating -> families.retainAll(rating.families()));
        return families;
    }

    int[] seats() {
        int[] seats = new int[ratings.size()];
        Arrays.setAll(seats, side -> recording.seatOf(ratings.get(side)));
        return seats;
    }

    /** How many different raters, or sides, the cases have between them. */
    static int sidesOf(Comparison comparison, List<Case> cases) {
        return comparison.isAmongAll()
                ? (int) cases.stream()
                        .flatMap(each -> each.ratings().stream())
                        .map(Rating::name)
                        .distinct()
                        .count()
                : 2;
    }
}
