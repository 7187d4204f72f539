package org.auscult.render.timeline;

import java.util.OptionalDouble;
import org.auscult.render.Area;
import org.auscult.render.Raster;
import org.auscult.render.Surface;

/**
 * A computed stretch of spectrogram. The array is never changed once it is here.
 *
 * @param levelsDb the true level of each pixel in dB of full scale, column after column from the top
 */
public record Spectrogram(PixelColumns columns, Raster raster, float[] levelsDb) {
    /** A picture from a far wider view would be stretched to a blur, and is slow to draw. */
    private static final double MOST_STRETCH = 64;

    /** @param shareFromTop from 0 at the highest frequency shown to 1 at the lowest */
    public OptionalDouble levelDb(long micros, double shareFromTop) {
        long column = (long) Math.floor(micros / columns.microsEach()) - columns.first();
        int row = (int) (shareFromTop * raster.height());
        return column < 0 || column >= raster.width() || row < 0 || row >= raster.height()
                ? OptionalDouble.empty()
                : OptionalDouble.of(levelsDb[(int) column * raster.height() + row]);
    }

    void draw(Surface surface, TimeAxis time) {
        Area area = time.area().across(time.x(columns.micros(0)), time.x(columns.micros(columns.count())));
        if (area.width() < MOST_STRETCH * time.area().width()) {
            surface.image(raster, area);
        }
    }
}
