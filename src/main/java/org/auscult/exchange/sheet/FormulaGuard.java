package org.auscult.exchange.sheet;

import java.util.regex.Pattern;

/** An apostrophe before text that a spreadsheet program would run, put on and taken off so that any text comes back. */
public final class FormulaGuard {
    private static final Pattern RUNNABLE = Pattern.compile("'*+(?:[\\t\\r]|\\s*+[=+\\-@])");

    private FormulaGuard() {}

    public static String add(String text) {
        return RUNNABLE.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && RUNNABLE.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
