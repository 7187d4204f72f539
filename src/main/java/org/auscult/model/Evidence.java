package org.auscult.model;

import org.jspecify.annotations.Nullable;

/**
 * The curve that a detector decided from, to draw in a lane. The array is never changed once it is here.
 *
 * @param startMicros the time of the first value
 * @param stepMicros the time from one value to the next
 * @param threshold the level at which the detector fires, or null if it has none
 */
public record Evidence(
        String name, Family family, long startMicros, double stepMicros, float[] values, @Nullable Double threshold) {}
