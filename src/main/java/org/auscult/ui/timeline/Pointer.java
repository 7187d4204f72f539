package org.auscult.ui.timeline;

/** Where the mouse is, on the canvas and in the sound. {@code hz} is NaN away from the spectrogram. */
record Pointer(double x, double y, long micros, double hz) {}
