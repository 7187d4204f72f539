package org.auscult.render.timeline;

import org.auscult.model.Named;
import org.auscult.render.Area;
import org.auscult.render.ColourMap;
import org.auscult.render.Scale;
import org.auscult.render.Tick;

/**
 * How a spectrogram is computed and coloured.
 *
 * @param windowMillis a long window resolves pitch, a short one time
 * @param rangeDb the span of levels from the darkest colour to the brightest; less gives more contrast
 * @param brightnessDb added to every level, on top of the automatic fit to the recording
 * @param levelled whether the recording's own fall in level with frequency is evened out
 */
public record SpectrogramSettings(
        double windowMillis,
        double topHz,
        double rangeDb,
        double brightnessDb,
        boolean logarithmic,
        boolean levelled,
        ColourMap colours) {

    public static final SpectrogramSettings STANDARD =
            Preset.GENERAL.appliedTo(new SpectrogramSettings(0, 0, 0, 0, false, true, ColourMap.OCEAN));

    private static final double LOWEST_LOGARITHMIC_HZ = 50;

    /** Settings that bring out one kind of sound. */
    public enum Preset implements Named {
        GENERAL(48, 1600, 42),
        WHEEZES(96, 1200, 36),
        CRACKLES(10, 2000, 36);

        private final double windowMillis;
        private final double topHz;
        private final double rangeDb;

        Preset(double windowMillis, double topHz, double rangeDb) {
            this.windowMillis = windowMillis;
            this.topHz = topHz;
            this.rangeDb = rangeDb;
        }

        /** Scale, levelling and colours are a matter of taste, and stay. */
        public SpectrogramSettings appliedTo(SpectrogramSettings settings) {
            return new SpectrogramSettings(
                    windowMillis, topHz, rangeDb, 0, settings.logarithmic, settings.levelled, settings.colours);
        }
    }

    /** The frequencies up an area. A sound holds nothing above half its sample rate. */
    public Scale frequencies(Area area, int sampleRate) {
        return Scale.up(area, logarithmic ? LOWEST_LOGARITHMIC_HZ : 0, Math.min(topHz, sampleRate / 2.0))
                .withLogarithm(logarithmic);
    }

    /** What a figure's legend must state. */
    public String description() {
        return "Hann window of " + Tick.number(windowMillis) + " ms, " + Tick.number(rangeDb) + " dB of range"
                + (levelled ? ", levelled across frequency" : "");
    }
}
