package org.auscult.render;

/** Opaque pixels as {@code 0xAARRGGBB}, row after row from the top. The array is never changed once it is here. */
public record Raster(int width, int height, int[] pixels) {}
