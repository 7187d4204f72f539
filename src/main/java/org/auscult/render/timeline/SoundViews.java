package org.auscult.render.timeline;

import org.jspecify.annotations.Nullable;

/**
 * What has been computed from a sound. Each part knows its own place in time, so one made for an earlier view stands
 * in until its successor is ready; null where there is none yet.
 *
 * @param rumbleHidden whether the waveforms are those of {@link WithoutRumble}
 */
public record SoundViews(
        @Nullable Waveform overview,
        @Nullable Waveform waveform,
        @Nullable Spectrogram spectrogram,
        @Nullable Expansion expansion,
        boolean rumbleHidden) {}
