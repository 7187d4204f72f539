package org.auscult.model;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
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
        return typed.isBlank() || Arrays.stream(plain(typed).split(" ")).allMatch(plain(text)::contains);
    }

    private static String plain(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Normalizer.isNormalized(lower, Normalizer.Form.NFD)
                ? lower
                : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }
}
