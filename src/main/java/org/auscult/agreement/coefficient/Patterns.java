package org.auscult.agreement.coefficient;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The distinct rows of a table of categories. Items that were rated alike share one, and count as its weight. */
public final class Patterns {
    /** In a row, a rater who did not rate the item. Categories count from 0. */
    public static final int NOT_RATED = -1;

    private static final int FEW = 32;

    /** A row, with the categories in it and how many raters chose each. */
    record Pattern(int[] row, int rated, int[] categories, int[] votes) {}

    private final List<Pattern> patterns = new ArrayList<>();
    private final Map<IntBuffer, Integer> places = new HashMap<>();
    /** For the rows of two raters with few categories, which are most: the place plus one, without hashing. */
    private final int[] pairPlaces = new int[FEW * FEW];

    private int categories;

    /** @param categories how many there are to choose from; it grows if a row holds a later one */
    public Patterns(int categories) {
        this.categories = categories;
    }

    /** The place of this row among the weights. The row is kept, and must not be changed afterwards. */
    public int placeOf(int[] row) {
        if (row.length == 2 && Math.min(row[0], row[1]) >= 0 && Math.max(row[0], row[1]) < FEW) {
            int cell = row[0] * FEW + row[1];
            if (pairPlaces[cell] == 0) {
                patterns.add(describe(row));
                pairPlaces[cell] = patterns.size();
            }
            return pairPlaces[cell] - 1;
        }
        return places.computeIfAbsent(IntBuffer.wrap(row), key -> {
            patterns.add(describe(row));
            return patterns.size() - 1;
        });
    }

    private Pattern describe(int[] row) {
        int[] sorted = row.clone();
        Arrays.sort(sorted);
        int[] chosen = new int[row.length];
        int[] votes = new int[row.length];
        int kinds = 0;
        int rated = 0;
        for (int category : sorted) {
            if (category != NOT_RATED) {
                if (kinds == 0 || chosen[kinds - 1] != category) {
                    chosen[kinds++] = category;
                }
                votes[kinds - 1]++;
                rated++;
                categories = Math.max(categories, category + 1);
            }
        }
        return new Pattern(row, rated, Arrays.copyOf(chosen, kinds), Arrays.copyOf(votes, kinds));
    }

    public int size() {
        return patterns.size();
    }

    int categories() {
        return categories;
    }

    Pattern get(int place) {
        return patterns.get(place);
    }
}
