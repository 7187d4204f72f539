package org.auscult.report;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Breaks text into lines, and shares a table's width among its columns. */
final class Wrapping {
    private Wrapping() {}

    /** At least one line. A word wider than a line is broken between its letters. */
    static List<String> lines(String text, double width, ToDoubleFunction<String> widthOf) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String line = "";
            for (String word : pieces(paragraph, BreakIterator.getLineInstance(Locale.ROOT))) {
                boolean fits = widthOf.applyAsDouble(word.stripTrailing()) <= width;
                for (String piece :
                        fits ? List.of(word) : pieces(word, BreakIterator.getCharacterInstance(Locale.ROOT))) {
                    if (!line.isEmpty() && widthOf.applyAsDouble((line + piece).stripTrailing()) > width) {
                        lines.add(line.stripTrailing());
                        line = "";
                    }
                    line += piece;
                }
            }
            lines.add(line.stripTrailing());
        }
        return lines;
    }

    /** Narrow columns get all they need, wide ones share the rest equally, and any room left over is spread. */
    static double[] columns(double[] needed, double width) {
        double[] given = new double[needed.length];
        List<Integer> narrowestFirst = IntStream.range(0, needed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> needed[column]))
                .toList();
        double left = width;
        int waiting = needed.length;
        for (int column : narrowestFirst) {
            given[column] = Math.min(needed[column], left / waiting--);
            left -= given[column];
        }
        double spare = left / needed.length;
        return Arrays.stream(given).map(column -> column + spare).toArray();
    }

    private static List<String> pieces(String text, BreakIterator breaks) {
        List<String> pieces = new ArrayList<>();
        breaks.setText(text);
        for (int start = breaks.first(); start < text.length(); start = breaks.current()) {
            pieces.add(text.substring(start, breaks.next()));
        }
        return pieces;
    }
}
