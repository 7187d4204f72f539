package org.auscult.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Small pieces of text handling that messages and searches share. */
public final class Wording {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private Wording() {}

    /** {@code 1 recording}, {@code 2 recordings}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Whether every typed word occurs in the text, whatever its letter case and accents. */
    public static boolean holdsAll(String text, String typed) {
        return holdingAll(typed).test(text);
    }

    /** {@link #holdsAll} for many texts. */
    public static Predicate<String> holdingAll(String typed) {
        List<String> words = List.of(plain(typed).strip().split(" "));
        return text -> {
            String searched = plain(text);
            for (String word : words) {
                if (!searched.contains(word)) {
                    return false;
                }
            }
            return true;
        };
    }

    private static String plain(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Normalizer.isNormalized(lower, Normalizer.Form.NFD)
                ? lower
                : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }
}
