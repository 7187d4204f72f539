package org.auscult.render.timeline;

import java.util.List;
import org.auscult.model.Micros;
import org.auscult.render.Area;
import org.auscult.render.Axes;
import org.auscult.render.Colour;
import org.auscult.render.Palette;
import org.auscult.render.Pen;
import org.auscult.render.Scale;
import org.auscult.render.Surface;
import org.auscult.render.TextStyle;
import org.auscult.render.Tick;

/** Draws the sound itself: overview, waveform and spectrogram, with their axes. */
record SoundLayers(TimelineScene scene, Surface surface, Palette palette) {
    private static final double FREQUENCY_TICK_SPACING = 24;
    private static final double AMPLITUDE_TICK_SPACING = 16;
    private static final double TITLE_LEFT = 12;
    private static final double MARK_STRIP = 4;
    private static final double NARROWEST_WINDOW = 4;
    private static final double VEIL_OPACITY = 0.62;

    void overview(TimeAxis time) {
        Area area = time.area();
        Area wave = new Area(area.left(), area.top(), area.width(), area.height() - MARK_STRIP);
        Waveform overview = scene.views().overview();
        surface.fill(area, palette.panel());
        if (overview != null) {
            double amplitude = overview.fittingAmplitude();
            surface.clipped(
                    wave, () -> overview.draw(surface, time, Scale.up(wave, -amplitude, amplitude), palette.muted()));
        }
        markStrip(time);
        Area window = time.areaOf(scene.visible());
        window = window.inset(Math.min(0, window.width() - NARROWEST_WINDOW) / 2, 0);
        Colour veil = palette.background().withOpacity(VEIL_OPACITY);
        surface.fill(wave.across(area.left(), Math.max(area.left(), window.left())), veil);
        surface.fill(wave.across(Math.min(area.right(), window.right()), area.right()), veil);
        surface.outline(
                window, Pen.solid(scene.visible().equals(scene.extent()) ? palette.border() : palette.accent(), 1));
        TextStyle style = Axes.labelStyle(palette).ending();
        double right = area.left() - 2 * Axes.TICK_LENGTH;
        surface.text("Overview", right, area.centreY() - style.size() * 0.6, style);
        surface.text(
                Micros.durationText(scene.extent().durationMicros()),
                right,
                area.centreY() + style.size() * 0.6,
                style);
    }

    /** Where the adventitious sounds are; breaths would fill the whole strip. */
    private void markStrip(TimeAxis time) {
        Area strip = new Area(
                time.area().left(),
                time.area().bottom() - MARK_STRIP,
                time.area().width(),
                MARK_STRIP);
        for (Lane lane : scene.marks().lanes()) {
            for (List<Mark> row : scene.marks().of(lane)) {
                double covered = Double.NEGATIVE_INFINITY;
                for (Mark mark : row) {
                    double right = Math.min(strip.right(), time.x(mark.span().endMicros()));
                    if (right > covered + 1 && MarkOverlay.isAdventitious(mark)) {
                        double left = Math.min(right, time.x(mark.span().startMicros()));
                        covered = Math.max(right, left + 2);
                        surface.fill(strip.across(left, covered), mark.colour());
                    }
                }
            }
        }
    }

    void waveform(TimeAxis time) {
        Area area = time.area();
        Waveform waveform = scene.views().waveform();
        surface.fill(area, palette.panel());
        Axes.verticalGrid(surface, area, time.seconds(), scene.timeTicks(), palette.grid());
        if (waveform != null) {
            double amplitude = waveform.fittingAmplitude();
            Scale scale = Scale.up(area.inset(0, 1), -amplitude, amplitude);
            surface.clipped(area, () -> waveform.draw(surface, time, scale, palette.waveform()));
            Axes.left(surface, area, area, scale, Tick.along(scale, AMPLITUDE_TICK_SPACING), palette);
        }
        if (scene.views().rumbleHidden()) {
            Tag.quiet(palette)
                    .draw(surface, "above " + WithoutRumble.CUTOFF_HZ + " Hz", area.right(), area.top(), area);
        }
        title(surface, scene.layout(), area, "Amplitude", palette);
    }

    void spectrogram(TimeAxis time) {
        Area area = time.area();
        Spectrogram spectrogram = scene.views().spectrogram();
        surface.fill(area, scene.settings().colours().at(0));
        if (spectrogram != null) {
            surface.clipped(area, () -> spectrogram.draw(surface, time));
        }
        surface.outline(area, Pen.solid(palette.grid(), 1));
        Scale scale = scene.frequencies().orElseThrow();
        Axes.left(surface, area, area, scale, Tick.along(scale, FREQUENCY_TICK_SPACING), palette);
        title(surface, scene.layout(), area, "Frequency (Hz)", palette);
    }

    void ruler() {
        Area linked = scene.layout().linked();
        Area limits = scene.layout().whole();
        Axes.below(surface, linked, limits, scene.time().seconds(), scene.timeTicks(), palette);
        boolean clock = scene.timeTicks().stream().anyMatch(tick -> tick.label().contains(":"));
        rulerTitle(surface, scene.layout(), linked, clock ? "Time" : "Time (s)", palette);
    }

    /** The name of a pane's vertical axis, at the far left, if there is room. */
    static void title(Surface surface, TimelineLayout layout, Area pane, String title, Palette palette) {
        TextStyle style = Axes.labelStyle(palette).centred().turnedUpwards();
        if (surface.textWidth(title, style) <= pane.height() + style.size()) {
            surface.text(title, layout.whole().left() + TITLE_LEFT, pane.centreY(), style);
        }
    }

    /** The name of the axis under a pane, at the far left. */
    static void rulerTitle(Surface surface, TimelineLayout layout, Area pane, String title, Palette palette) {
        TextStyle style = Axes.labelStyle(palette);
        double left = layout.whole().left() + TITLE_LEFT - style.size() / 2;
        surface.text(title, left, pane.bottom() + TimelineLayout.RULER_HEIGHT / 2 + 1, style);
    }
}
