package org.auscult.teach;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Random picks from lists. */
final class Draws {
    private Draws() {}

    static <T> T oneOf(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    static <T> T weighted(List<T> items, ToDoubleFunction<T> weight, Random random) {
        double left = random.nextDouble() * items.stream().mapToDouble(weight).sum();
        for (T item : items) {
            left -= weight.applyAsDouble(item);
            if (left < 0) {
                return item;
            }
        }
        return items.get(items.size() - 1);
    }
}
