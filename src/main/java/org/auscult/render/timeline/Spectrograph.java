package org.auscult.render.timeline;

import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.render.Area;
import org.auscult.render.Raster;
import org.auscult.render.Scale;
import org.auscult.render.Tick;
import org.auscult.sound.Sound;

/** Makes spectrograms of any part of one sound, all on one scale of colour. Threads can share it. */
public final class Spectrograph {
    /** Closer columns than this share of a window add nothing that stretching the picture does not. */
    private static final double FINEST_STEP = 1.0 / 24;

    private final Sound sound;
    private final SpectrogramSettings settings;
    private final LevelProfile.Fit fit;

    public Spectrograph(Sound sound, SpectrogramSettings settings) {
        this.sound = sound;
        this.settings = settings;
        fit = new LevelProfile(sound, settings).fit();
    }

    /** What a figure's legend must state. */
    public String description() {
        return "Hann window of " + Tick.number(settings.windowMillis()) + " ms, colours over "
                + Math.round(fit.rangeDb()) + " dB" + (settings.levelled() ? ", levelled across frequency" : "");
    }

    /** The columns worth computing for a span that is shown at this many pixels. */
    public static PixelColumns columns(Span span, double pixels, int spare, SpectrogramSettings settings) {
        double useful = span.durationMicros() / (FINEST_STEP * Micros.ofMillis(settings.windowMillis()));
        return PixelColumns.over(span, Math.min(pixels, useful), useful < pixels ? 2 : spare);
    }

    public Spectrogram spectrogram(PixelColumns columns, int rows) {
        int rate = sound.sampleRate();
        Scale frequencies = settings.frequencies(new Area(0, 0, 0, rows), rate);
        ColumnSpectra spectra = new ColumnSpectra(sound, settings.windowMillis(), frequencies.to());
        float[] edges = new float[rows + 1];
        for (int edge = 0; edge <= rows; edge++) {
            edges[edge] = (float) Math.min(spectra.bins() - 1, frequencies.value(edge) / spectra.hzPerBin());
        }
        float[] darkestDb = new float[rows];
        for (int row = 0; row < rows; row++) {
            darkestDb[row] = between(fit.darkestDb(), edges[row + 1], edges[row]);
        }
        int[] shades = settings.colours().shades();
        float shadesPerDb = (float) (shades.length / fit.rangeDb());
        float[] bins = new float[spectra.bins()];
        float[] levels = new float[columns.count() * rows];
        int[] pixels = new int[levels.length];
        for (int column = 0; column < columns.count(); column++) {
            spectra.levels(columns.frame(column, rate), columns.framesEach(rate), bins);
            for (int row = 0; row < rows; row++) {
                float level = between(bins, edges[row + 1], edges[row]);
                int shade = (int) ((level - darkestDb[row]) * shadesPerDb);
                levels[column * rows + row] = level;
                pixels[row * columns.count() + column] = shades[Math.max(0, Math.min(shades.length - 1, shade))];
            }
        }
        return new Spectrogram(columns, new Raster(columns.count(), rows, pixels), levels);
    }

    /** The highest level between two positions in bins, or the level halfway if no more than one bin lies there. */
    private static float between(float[] levels, float from, float to) {
        float middle = (from + to) / 2;
        int below = (int) middle;
        float level =
                levels[below] + (middle - below) * (levels[Math.min(below + 1, levels.length - 1)] - levels[below]);
        if (to - from > 1) {
            for (int bin = (int) Math.ceil(from); bin <= to; bin++) {
                level = Math.max(level, levels[bin]);
            }
        }
        return level;
    }
}
