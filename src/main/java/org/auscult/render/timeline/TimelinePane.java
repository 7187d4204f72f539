package org.auscult.render.timeline;

import org.auscult.model.Named;

/** The parts of a timeline, from top to bottom. */
public enum TimelinePane implements Named {
    OVERVIEW,
    WAVEFORM,
    SPECTROGRAM,
    EVIDENCE,
    LANES,
    TIME_EXPANDED
}
