package org.auscult.render.timeline;

import org.auscult.model.Named;
import org.auscult.render.Area;
import org.auscult.render.ColourMap;
import org.auscult.render.Scale;

/**
 * How a spectrogram is computed and coloured.
 *
 * @param windowMillis a long window resolves pitch, a short one time
 * @param contrast 1 fits the colours to the recording; 2 spreads them over half as many decibels
 * @param brightnessDb added to every level, on top of the automatic fit to the recording
 * @param levelled whether the recording's own fall in level with frequency is evened out
 */
public record SpectrogramSettings(
        double windowMillis,
        double topHz,
        double contrast,
        double brightnessDb,
        boolean logarithmic,
        boolean levelled,
        ColourMap colours) {

    public static final SpectrogramSettings STANDARD =
            Preset.GENERAL.appliedTo(new SpectrogramSettings(0, 0, 0, 0, false, true, ColourMap.OCEAN));

    private static final double LOWEST_LOGARITHMIC_HZ = 50;

    /** Settings that bring out one kind of sound. */
    public enum Preset implements Named {
        GENERAL(48, 1500),
        WHEEZES(96, 1100),
        CRACKLES(10, 2000);

        private final double windowMillis;
        private final double topHz;

        Preset(double windowMillis, double topHz) {
            this.windowMillis = windowMillis;
            this.topHz = topHz;
        }

        /** Scale, levelling and colours are a matter of taste, and stay. */
        public SpectrogramSettings appliedTo(SpectrogramSettings settings) {
            return new SpectrogramSettings(
                    windowMillis, topHz, 1, 0, settings.logarithmic, settings.levelled, settings.colours);
        }
    }

    public SpectrogramSettings withLevelling(boolean on) {
        return new SpectrogramSettings(windowMillis, topHz, contrast, brightnessDb, logarithmic, on, colours);
    }

    public SpectrogramSettings withColours(ColourMap other) {
        return new SpectrogramSettings(windowMillis, topHz, contrast, brightnessDb, logarithmic, levelled, other);
    }

    /** The frequencies up an area. A sound holds nothing above half its sample rate. */
    public Scale frequencies(Area area, int sampleRate) {
        return Scale.up(area, logarithmic ? LOWEST_LOGARITHMIC_HZ : 0, Math.min(topHz, sampleRate / 2.0))
                .withLogarithm(logarithmic);
    }
}
