package org.auscult.model;

/** Small pieces of English that messages share. */
public final class Wording {
    private Wording() {}

    /** {@code 1 recording}, {@code 2 recordings}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
