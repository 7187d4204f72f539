package org.auscult.teach;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spaced repetition by Leitner's boxes, one card a class. A right answer moves a class up a box; a wrong one puts both
 * it and the class that it was taken for in the first. Classes are drawn by weight, so that the order is no clue.
 */
public final class Schedule {
    /** A class is due after this many exercises or this many days, whichever comes first. */
    private record Box(int exercises, int days, double weight) {}

    private static final List<Box> BOXES =
            List.of(new Box(1, 0, 10), new Box(4, 1, 3), new Box(8, 3, 2), new Box(16, 7, 1.5), new Box(32, 21, 1));
    private static final double UNSEEN_WEIGHT = 3;
    private static final double RESTING_WEIGHT = 0.2;

    /** A missed class waits no longer than this many exercises, unless another has waited longer. */
    private static final int LONGEST_WAIT = 4;

    private record Card(int box, int lastExercise, Instant lastTime, @Nullable SoundClass confusedWith) {}

    private final Map<SoundClass, Card> cards = new EnumMap<>(SoundClass.class);
    private final Instant now;
    private int exercises;

    public Schedule(List<Attempt> attempts, Instant now) {
        this.now = now;
        attempts.forEach(this::take);
    }

    private void take(Attempt attempt) {
        exercises++;
        List<Judgement> wrong = attempt.judgements().stream()
                .filter(judgement -> !judgement.isRight())
                .toList();
        if (attempt.judgements().isEmpty()) {
            move(attempt.subject(), attempt.isRight(), attempt, null);
        }
        attempt.judgements().stream()
                .filter(Judgement::isRight)
                .distinct()
                .forEach(right -> move(right.truth(), true, attempt, null));
        for (Judgement mistake : wrong) {
            move(mistake.truth(), false, attempt, mistake.said());
            move(mistake.said(), false, attempt, mistake.truth());
        }
    }

    private void move(SoundClass sound, boolean up, Attempt attempt, @Nullable SoundClass confused) {
        Card card = cards.getOrDefault(sound, new Card(0, 0, now, null));
        cards.put(
                sound,
                new Card(
                        up ? Math.min(BOXES.size() - 1, card.box() + 1) : 0,
                        exercises,
                        attempt.at(),
                        confused == null ? card.confusedWith() : confused));
    }

    /** The classes whose last answer was wrong, the longest waiting first. */
    public List<SoundClass> weak() {
        return cards.entrySet().stream()
                .filter(card -> card.getValue().box() == 0)
                .sorted(Comparator.comparingInt(card -> card.getValue().lastExercise()))
                .map(Map.Entry::getKey)
                .toList();
    }

    SoundClass next(List<SoundClass> available, Random random) {
        return weak().stream()
                .filter(sound -> available.contains(sound)
                        && exercises - Objects.requireNonNull(cards.get(sound)).lastExercise() >= LONGEST_WAIT)
                .findFirst()
                .orElseGet(() -> Draws.weighted(available, this::weight, random));
    }

    private double weight(SoundClass sound) {
        Card card = cards.get(sound);
        if (card == null) {
            // A beginner should not start on the rare sounds.
            return exercises > 0 || sound == SoundClass.WHEEZE || sound.isCrackle() ? UNSEEN_WEIGHT : RESTING_WEIGHT;
        }
        Box box = BOXES.get(card.box());
        boolean due = exercises - card.lastExercise() >= box.exercises()
                || Duration.between(card.lastTime(), now).toDays() >= Math.max(1, box.days());
        return due ? box.weight() : RESTING_WEIGHT;
    }

    /** What to set beside a class: what the trainee last confused it with, else what others do, else any. */
    SoundClass rival(SoundClass sound, List<SoundClass> available, Random random) {
        Card card = cards.get(sound);
        List<SoundClass> others =
                available.stream().filter(other -> other != sound).toList();
        return Stream.concat(Stream.ofNullable(card == null ? null : card.confusedWith()), Stream.of(sound.lookalike()))
                .filter(others::contains)
                .findFirst()
                .orElseGet(() -> others.isEmpty() ? sound : Draws.oneOf(others, random));
    }
}
