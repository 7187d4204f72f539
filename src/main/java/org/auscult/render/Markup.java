package org.auscult.render;

import java.util.regex.Pattern;

/** Keeps text from being read as HTML or XML. */
public final class Markup {
    /** What XML 1.0 cannot hold, even escaped. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\uFFFE\\uFFFF]");

    private Markup() {}

    /** Safe between tags and inside quoted attributes. */
    public static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll("\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
