package org.auscult.teach;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.agreement.coefficient.Cohen;
import org.auscult.agreement.coefficient.Patterns;

/**
 * How well one class is told from the rest, over the named sounds for which it was among the options. A figure that
 * has no answers to rest on is NaN.
 */
public record Skill(int hits, int misses, int falseAlarms, int rejections) {
    /** How many named sounds each point of a course looks back over. */
    public static final int WINDOW = 40;

    /** @param named how many sounds had been named by then */
    public record Point(int named, Instant at, Skill skill) {}

    public static Skill of(SoundClass sound, List<Attempt> attempts) {
        return count(
                sound,
                relevant(sound, attempts)
                        .flatMap(attempt -> attempt.judgements().stream())
                        .toList());
    }

    /** The skill after each exercise, over the last {@link #WINDOW} sounds. */
    public static List<Point> course(SoundClass sound, List<Attempt> attempts) {
        List<Judgement> named = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        relevant(sound, attempts).forEach(attempt -> {
            named.addAll(attempt.judgements());
            points.add(new Point(
                    named.size(),
                    attempt.at(),
                    count(sound, named.subList(Math.max(0, named.size() - WINDOW), named.size()))));
        });
        return points;
    }

    /** The classes that were ever among the options. */
    public static List<SoundClass> classesIn(List<Attempt> attempts) {
        return attempts.stream()
                .flatMap(attempt -> attempt.offered().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<Attempt> relevant(SoundClass sound, List<Attempt> attempts) {
        return attempts.stream().filter(attempt -> attempt.offered().contains(sound));
    }

    private static Skill count(SoundClass sound, List<Judgement> judgements) {
        int[] cells = new int[4];
        judgements.forEach(
                judgement -> cells[(judgement.truth() == sound ? 0 : 2) + (judgement.said() == sound ? 0 : 1)]++);
        return new Skill(cells[0], cells[1], cells[2], cells[3]);
    }

    public int positives() {
        return hits + misses;
    }

    public int negatives() {
        return falseAlarms + rejections;
    }

    public double sensitivity() {
        return hits / (double) positives();
    }

    public double specificity() {
        return rejections / (double) negatives();
    }

    /** Cohen's κ. NaN until the class has been both present and absent: before that it is 0 or undefined whatever is said. */
    public double kappa() {
        if (positives() == 0 || negatives() == 0) {
            return Double.NaN;
        }
        Patterns table = new Patterns(2);
        Stream.of(new int[] {1, 1}, new int[] {1, 0}, new int[] {0, 1}, new int[] {0, 0})
                .forEach(table::placeOf);
        return new Cohen(table, new double[] {hits, misses, falseAlarms, rejections}).kappa();
    }
}
