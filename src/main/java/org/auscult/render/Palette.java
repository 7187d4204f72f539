package org.auscult.render;

import java.util.List;
import java.util.stream.Stream;

/**
 * Colours by role. They match the window's light and dark themes; print uses the light one.
 *
 * @param panel the ground of a view, a shade off the background
 * @param muted axis labels and hints
 */
public record Palette(
        Colour background,
        Colour panel,
        Colour grid,
        Colour border,
        Colour text,
        Colour muted,
        Colour waveform,
        Colour accent,
        Colour alert) {

    public static final Palette LIGHT = new Palette(
            Colour.WHITE,
            Colour.of("#f6f8fa"),
            Colour.of("#e3e7ec"),
            Colour.of("#c4ccd4"),
            Colour.of("#24292f"),
            Colour.of("#57606a"),
            Colour.of("#33506e"),
            Colour.of("#0969da"),
            Colour.of("#cf222e"));

    public static final Palette DARK = new Palette(
            Colour.of("#0d1117"),
            Colour.of("#161b22"),
            Colour.of("#262c35"),
            Colour.of("#3a424c"),
            Colour.of("#e0e6ec"),
            Colour.of("#98a2ad"),
            Colour.of("#9cc0e4"),
            Colour.of("#58a6ff"),
            Colour.of("#ff6b61"));

    /** The Okabe-Ito set, without its yellow and black, which vanish on one theme or the other. */
    private static final List<Colour> SERIES = Stream.of(
                    "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8c8c8c")
            .map(Colour::of)
            .toList();

    /** Colours that people with colour blindness can tell apart; they repeat after seven. */
    public static Colour series(int index) {
        return SERIES.get(index % SERIES.size());
    }
}
