package org.auscult.detect.crackle;

import java.util.ArrayList;
import java.util.List;
import org.auscult.sound.Series;
import org.auscult.sound.ZeroPhase;

/**
 * Brief bursts of any shape that stand over the sound on both sides of them. A crackle that has rung through chest and
 * stethoscope fits no template, but is still this. So is much else, such as a rubbing chest piece.
 */
final class Clicks {
    /**
     * @param start the index of its first sample
     * @param contrast its power, in multiples of the louder side's median
     */
    record Click(int start, double contrast) {}

    private static final int MS = Bursts.FRAMES_PER_MS;
    /** A coarse crackle stands out in the first, a fine one in the second. */
    private static final List<ZeroPhase> BANDS =
            List.of(ZeroPhase.highPass(2, Bursts.RATE, 200), ZeroPhase.highPass(2, Bursts.RATE, 500));

    private static final int POWER_REACH = 2 * MS;
    private static final int BLOCK = 2 * MS;
    /** Each side is 50 ms long. */
    private static final int SIDE_REACH_BLOCKS = 12;

    private static final int TO_SIDE_BLOCKS = SIDE_REACH_BLOCKS + 3;
    private static final int APART = 12 * MS;
    /** A crackle inserted through a stethoscope's response first reaches this share of its peak 1 ms after its onset. */
    private static final double START_SHARE = 0.3;

    private static final int LONGEST_RISE = 6 * MS;

    private Clicks() {}

    /** @param quietest the level of digital silence; the step out of it is no click */
    static List<Click> in(float[] samples, double leastContrast, double quietest) {
        List<float[]> waves = BANDS.stream().map(band -> band.apply(samples)).toList();
        float[] contrasts = new float[samples.length];
        int[] clearestBands = new int[samples.length];
        for (int band = 0; band < waves.size(); band++) {
            float[] own = contrasts(waves.get(band), quietest);
            for (int i = 0; i < own.length; i++) {
                if (own[i] > contrasts[i]) {
                    contrasts[i] = own[i];
                    clearestBands[i] = band;
                }
            }
        }
        List<Click> clicks = new ArrayList<>();
        for (int i = APART; i < samples.length - APART; i++) {
            if (contrasts[i] > leastContrast && Series.indexOfMax(contrasts, i - APART, i + APART + 1) == i) {
                clicks.add(new Click(start(waves.get(clearestBands[i]), i), contrasts[i]));
            }
        }
        return clicks;
    }

    private static float[] contrasts(float[] wave, double quietest) {
        float[] squares = new float[wave.length];
        for (int i = 0; i < wave.length; i++) {
            squares[i] = wave[i] * wave[i];
        }
        float[] powers = Series.movingMean(squares, POWER_REACH);
        float[] medians = Series.movingMedian(Series.blockMeans(powers, BLOCK), SIDE_REACH_BLOCKS);
        for (int i = 0; i < powers.length; i++) {
            float before = medians[Math.max(0, i / BLOCK - TO_SIDE_BLOCKS)];
            float after = medians[Math.min(medians.length - 1, i / BLOCK + TO_SIDE_BLOCKS)];
            powers[i] = Math.min(before, after) > quietest * quietest ? powers[i] / Math.max(before, after) : 0;
        }
        return powers;
    }

    private static int start(float[] wave, int middle) {
        double least = START_SHARE * Series.peak(wave, middle - POWER_REACH, middle + POWER_REACH + 1);
        int start = middle - LONGEST_RISE;
        while (Math.abs(wave[start]) < least) {
            start++;
        }
        return start - MS;
    }
}
