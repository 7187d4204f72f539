package org.auscult.model;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * When a patient was recorded. Visits sort by date; those without one follow by name, and the unnamed one comes last.
 * In names, numbers count as numbers, and words such as <i>pre</i> and <i>post</i> by the time that they tell.
 *
 * @param name as typed; empty if it is not known
 * @param date null if the name holds none, or one that can be read in several ways and nobody has said which
 */
public record Visit(String name, @Nullable LocalDate date) implements Comparable<Visit> {
    public static final Visit NONE = new Visit("", null);

    private static final DateTimeFormatter IN_WORDS = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final Pattern TIME_WORD = Pattern.compile("(?<!\\p{L})(?i:"
            + "(baseline|admission|initial|first|before|pre(?:op)?)"
            + "|(after|post(?:op)?|follow[ _-]?up)"
            + "|discharge|final|last)(?:(?!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))");
    private static final Comparator<Visit> ORDER = Comparator.comparing(
                    (Visit visit) -> visit.date == null ? LocalDate.MAX : visit.date)
            .thenComparing(visit -> visit.name.isEmpty())
            .thenComparing(Visit::nameInTime, Wording::compareNumbered)
            .thenComparing(Visit::name);

    /** With the date that the name holds, if there is no doubt of it. */
    public static Visit named(String name) {
        return named(name, Set.of());
    }

    /** @param orders those in which its date may be written */
    public static Visit named(String name, Set<DateOrder> orders) {
        return new Visit(
                name, WrittenDate.in(name).flatMap(date -> date.under(orders)).orElse(null));
    }

    /** {@code 3 Apr 2026}. */
    public static String inWords(LocalDate date) {
        return IN_WORDS.format(date);
    }

    /** Whether its name holds a date that is yet to be told from another. */
    public boolean isInDoubt() {
        return date == null && WrittenDate.in(name).isPresent();
    }

    @Override
    public int compareTo(Visit other) {
        return equals(other) ? 0 : ORDER.compare(this, other);
    }

    /** With each word of time replaced by a character that sorts before or after all letters and digits. */
    private String nameInTime() {
        return TIME_WORD
                .matcher(name)
                .replaceAll(word -> word.group(1) != null ? "\t" : word.group(2) != null ? "\uFFFE" : "\uFFFF");
    }
}
