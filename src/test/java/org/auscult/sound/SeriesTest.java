package org.auscult.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.auscult.testing.Signals;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Property(seed = "5", tries = 200)
    void movingFiltersAgreeWithTheirDefinitions(
            @ForAll @Size(max = 30) List<@IntRange(min = -5, max = 5) Integer> numbers,
            @ForAll @IntRange(max = 8) int reach) {
        float[] values = new float[numbers.size()];
        IntStream.range(0, values.length).forEach(i -> values[i] = numbers.get(i));

        float[] medians = Series.movingMedian(values, reach);
        float[] means = Series.movingMean(values, reach);

        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(values.length, i + reach + 1);
            assertThat(medians[i]).isEqualTo(Series.quantile(values, from, to, 0.5));
            assertThat((double) means[i]).isCloseTo(Series.mean(values, from, to), within(1e-5));
        }
    }

    @Property(seed = "6", tries = 200)
    void theQuantileOfEachPlaceIsThatOfItsValues(
            @ForAll @IntRange(min = 1, max = 330) int count, @ForAll @IntRange(max = 10) int tenths) {
        Random random = new Random(count);
        float[][] rows = new float[count][5];
        float[][] byPlace = new float[5][count];
        for (int row = 0; row < count; row++) {
            for (int place = 0; place < 5; place++) {
                rows[row][place] = byPlace[place][row] = random.nextInt(2 * count) - count;
            }
        }

        float[] quantiles = Series.quantileOfEach(rows, tenths / 10.0);

        for (int place = 0; place < 5; place++) {
            assertThat(quantiles[place]).isEqualTo(Series.quantile(byPlace[place], tenths / 10.0));
            assertThat(rows[0][place]).isEqualTo(byPlace[place][0]);
        }
    }

    @Test
    void savitzkyGolayDifferentiatesAPolynomialExactly() {
        float[] cubic = new float[30];
        IntStream.range(0, cubic.length).forEach(i -> cubic[i] = i * i * i / 100f);

        assertThat(new SavitzkyGolay(2, 5500, 4, 1).magnitude(cubic)[10]).isCloseTo(3, within(1e-3f));
        assertThat(new SavitzkyGolay(2, 5500, 4, 2).magnitude(cubic)[10]).isCloseTo(0.6f, within(1e-3f));
    }

    @Property(tries = 200, seed = "1")
    void selectingGivesWhatSortingDoes(@ForAll long seed) {
        Random chance = new Random(seed);
        float[] values = new float[chance.nextInt(1, 80)];
        int kinds = chance.nextInt(1, 100);
        for (int i = 0; i < values.length; i++) {
            int kind = chance.nextInt(kinds);
            values[i] = kind == 7 ? Float.POSITIVE_INFINITY : kind == 8 ? Float.NEGATIVE_INFINITY : kind - 3;
        }
        float[] sorted = values.clone();
        Arrays.sort(sorted);

        for (int place = 0; place < values.length; place++) {
            assertThat(Series.select(values.clone(), place)).isEqualTo(sorted[place]);
        }
    }

    @Property(tries = 100, seed = "1")
    void slidingDotsAreTheSingleOnesToTheLastBit(@ForAll long seed) {
        Random chance = new Random(seed);
        int step = chance.nextInt(1, 6);
        int first = chance.nextInt(9);
        int count = chance.nextInt(1, 50);
        float[] kernel = Signals.noise(seed, 1, 1, chance.nextInt(1, 20)).samples();
        float[] values = Signals.noise(seed + 1, 1, 1, first + (count - 1) * step + kernel.length)
                .samples();

        float[] dots = new SlidingDots(values, step).of(kernel, first, count);

        for (int i = 0; i < count; i++) {
            assertThat(dots[i]).isEqualTo(Series.dot(kernel, values, first + i * step));
        }
    }
}
