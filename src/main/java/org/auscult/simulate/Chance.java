package org.auscult.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded draws. {@link Random}'s sequence is fixed by its specification, so a seed means the same on every Java. */
final class Chance {
    private static final long GOLDEN_RATIO_BITS = 0x9E3779B97F4A7C15L;

    private final Random random;

    Chance(long seed) {
        // Random's first draws are nearly equal for neighbouring seeds, so the seed's bits are spread first.
        random = new Random(Long.rotateLeft(seed * GOLDEN_RATIO_BITS, Integer.SIZE));
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** The value, give or take this share of it. */
    double around(double value, double share) {
        return value * between(1 - share, 1 + share);
    }

    double gaussian() {
        return random.nextGaussian();
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    long nextSeed() {
        return random.nextLong();
    }
}
