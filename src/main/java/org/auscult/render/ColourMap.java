package org.auscult.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.model.Named;

/** Colours from quiet to loud. Each changes steadily in lightness, so it reads with colour blindness and in grey. */
public enum ColourMap implements Named {
    /** Sampled, like viridis, from the public-domain maps of van der Walt and Smith. */
    MAGMA("#000004", "#1c1044", "#4f127b", "#812581", "#b5367a", "#e55064", "#fb8761", "#fec287", "#fcfdbf"),
    VIRIDIS("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"),
    /** Leaves the warm hues to wheezes and crackles. */
    OCEAN("#04070f", "#0d1b38", "#16356a", "#1c5694", "#237cae", "#3aa3bb", "#70c8c4", "#b9e6d2", "#fbfdf0"),
    /** Dark on white, for print. */
    GREY("#ffffff", "#000000");

    private static final int SHADES = 256;

    private final List<Colour> stops;

    ColourMap(String... stops) {
        this.stops = Arrays.stream(stops).map(Colour::of).toList();
    }

    /** @param share from 0 to 1 */
    public Colour at(double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int below = Math.min((int) position, stops.size() - 2);
        return stops.get(below).towards(stops.get(below + 1), position - below);
    }

    /** The whole map as packed colours, for filling rasters. */
    public int[] shades() {
        return IntStream.range(0, SHADES)
                .map(shade -> at(shade / (SHADES - 1.0)).argb())
                .toArray();
    }
}
