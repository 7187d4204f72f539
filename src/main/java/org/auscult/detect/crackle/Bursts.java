package org.auscult.detect.crackle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.model.Label;
import org.auscult.simulate.CrackleShape;
import org.auscult.sound.Series;
import org.auscult.sound.Taper;

/** Finds where the whitened breath sound bursts, and fits crackle shapes there. */
final class Bursts {
    /** The lowest rate of stethoscopes in use, so that all are heard alike. */
    static final int RATE = 4000;

    static final int FRAMES_PER_MS = RATE / 1000;
    /** Each block has its own whitening filter, fitted over the four blocks around its middle. */
    static final int BLOCK = 64 * FRAMES_PER_MS;

    /**
     * The best fit of a crackle shape to one burst.
     *
     * @param start the index of the template's first sample
     * @param power the burst's, in multiples of the background's
     * @param clarity the matched filter's output, in standard deviations of the background
     * @param fit the share of the burst's energy, over the background's, that the shape explains
     * @param amplitude the fitted crackle's peak
     */
    record Match(CrackleTemplate template, int start, double power, double clarity, double fit, double amplitude) {}

    private static final float[] FIT_TAPER = Taper.HANN.weights(4 * BLOCK);
    private static final int POWER_REACH = 3 * FRAMES_PER_MS / 2;
    /** A burst has this many times the background's power, and is the strongest within a fine crackle's length. */
    private static final double LEAST_POWER = 3;

    private static final int APART = 5 * FRAMES_PER_MS;
    private static final int SEARCH_BACK = 8 * FRAMES_PER_MS;
    private static final int SURVEY_STEP = 5;
    /** The median size of Gaussian noise, in standard deviations. */
    private static final double MEDIAN_OF_NORMAL = 0.6745;

    private static final List<CrackleTemplate> TEMPLATES = Stream.of(
                    CrackleShape.FINE,
                    new CrackleShape(Label.CRACKLE_FINE, 0.8, 7),
                    CrackleShape.COARSE,
                    new CrackleShape(Label.CRACKLE_COARSE, 1.8, 13))
            .flatMap(shape -> CrackleTemplate.of(shape, RATE))
            .toList();

    private final Whitening whitening;
    private final Map<CrackleTemplate, float[]> whitened = new IdentityHashMap<>();
    /** The index in the samples of the first error; the errors reach half a block beyond each end of the block. */
    private final int first;

    private final float[] errors;
    private final float[] powers;
    private final double background;

    /** @param quietest the least level that the background is taken to have */
    Bursts(float[] samples, int blockStart, int order, double quietest) {
        whitening = new Whitening(tapered(samples, blockStart + BLOCK / 2), order);
        first = blockStart - BLOCK / 2;
        errors = whitening.apply(samples, first, 2 * BLOCK);
        float[] squares = new float[errors.length];
        for (int i = 0; i < errors.length; i++) {
            squares[i] = errors[i] * errors[i];
        }
        powers = Series.movingMean(squares, POWER_REACH);
        background = Math.max(quietest * quietest, Series.quantile(Series.blockMeans(squares, 2 * POWER_REACH), 0.5));
    }

    /** One for each burst in the block. */
    List<Match> matches() {
        List<Match> matches = new ArrayList<>();
        for (int i = BLOCK / 2; i < BLOCK / 2 + BLOCK; i++) {
            if (powers[i] > LEAST_POWER * background && Series.indexOfMax(powers, i - APART, i + APART + 1) == i) {
                int burst = i;
                TEMPLATES.stream()
                        .map(template -> match(template, burst))
                        .max(Comparator.comparingDouble(Match::clarity))
                        .map(this::againstItsOwnBackground)
                        .ifPresent(matches::add);
            }
        }
        return matches;
    }

    private Match match(CrackleTemplate template, int burst) {
        float[] wave = whitened(template);
        float[] products = new float[SEARCH_BACK + 1];
        for (int i = 0; i < products.length; i++) {
            products[i] = Math.abs(Series.dot(wave, errors, burst - SEARCH_BACK + i));
        }
        int best = Series.indexOfMax(products, 0, products.length);
        int start = burst - SEARCH_BACK + best;
        double amplitude = products[best] / Series.dot(wave, wave, 0);
        double explained = amplitude * products[best];
        double energy = Series.dot(Arrays.copyOfRange(errors, start, start + wave.length), errors, start);
        return new Match(
                template,
                first + start,
                powers[burst] / background,
                Math.sqrt(explained / background),
                explained / Math.max(explained, energy - wave.length * background),
                amplitude);
    }

    /** Beside a loud sound the whitening is poor, and the breath itself then matches better than white noise would. */
    private Match againstItsOwnBackground(Match match) {
        float[] wave = whitened(match.template());
        float[] products = new float[(errors.length - wave.length) / SURVEY_STEP];
        for (int i = 0; i < products.length; i++) {
            products[i] = Math.abs(Series.dot(wave, errors, i * SURVEY_STEP));
        }
        double deviation = Series.quantile(products, 0.5) / MEDIAN_OF_NORMAL;
        double clarity = match.amplitude() * Series.dot(wave, wave, 0) / deviation;
        return clarity < match.clarity()
                ? new Match(match.template(), match.start(), match.power(), clarity, match.fit(), match.amplitude())
                : match;
    }

    private float[] whitened(CrackleTemplate template) {
        return whitened.computeIfAbsent(template, own -> whitening.apply(own.samples(), 0, own.samples().length));
    }

    private static double[] tapered(float[] samples, int centre) {
        int from = centre - FIT_TAPER.length / 2;
        double[] tapered = new double[FIT_TAPER.length];
        for (int i = Math.max(0, -from); i < Math.min(tapered.length, samples.length - from); i++) {
            tapered[i] = FIT_TAPER[i] * samples[from + i];
        }
        return tapered;
    }
}
