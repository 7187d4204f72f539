package org.auscult.ui.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.auscult.measure.SingleCrackles;
import org.auscult.model.Crackle;
import org.auscult.model.Span;
import org.auscult.render.timeline.Expansion;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.PaneSizes;
import org.auscult.render.timeline.Selection;
import org.auscult.render.timeline.SpectrogramSettings;
import org.auscult.render.timeline.TimelinePane;
import org.auscult.render.timeline.TimelineScene;
import org.auscult.ui.shell.Action;
import org.kordamp.ikonli.material2.Material2MZ;

/** What the keys and the menus do to a timeline. */
final class TimelineActions {
    private static final double ZOOM_STEP = 2;
    private static final double PAGE_SHARE = 0.8;
    private static final int STEPS_ACROSS = 100;
    private static final double RESIZE_PIXELS = 40;
    private static final long SAME_CRACKLE_MICROS = 1_000;

    final Action zoomIn;
    final Action zoomOut;
    final Action zoomAll;

    private final Controls controls;
    private final TimelineState state;
    private final ObservableValue<Boolean> hasSound;
    private final List<Action> all = new ArrayList<>();

    TimelineActions(Timeline timeline, Controls controls, DisplayChoices choices, Runnable cancelDrag) {
        this.controls = controls;
        state = controls.state();
        hasSound = timeline.soundProperty().map(sound -> true).orElse(false);
        zoomIn = add("Zoom in", () -> zoom(ZOOM_STEP), "Plus", "Equals", "Shift+Equals", "Add")
                .icon(Material2MZ.ZOOM_IN)
                .startingSection();
        zoomOut =
                add("Zoom out", () -> zoom(1 / ZOOM_STEP), "Minus", "Subtract").icon(Material2MZ.ZOOM_OUT);
        zoomAll = add("Show whole recording", state::showAll, "Shortcut+0").icon(Material2MZ.ZOOM_OUT_MAP);
        add("Zoom to selection or mark", this::zoomToFocus, "Z");
        add("Page back", () -> page(-1), "Page Up");
        add("Page forward", () -> page(1), "Page Down");
        edit("Cursor left", () -> moveCursor(state.cursorMicros() - step()), "Left")
                .startingSection();
        edit("Cursor right", () -> moveCursor(state.cursorMicros() + step()), "Right");
        edit("Cursor to start", () -> moveCursor(0), "Home");
        edit("Cursor to end", () -> moveCursor(state.extent().endMicros()), "End");
        edit("Extend selection left", () -> extend(-step()), "Shift+Left");
        edit("Extend selection right", () -> extend(step()), "Shift+Right");
        edit("Select nothing", () -> clear(cancelDrag), "Esc");
        add("Previous single crackle", () -> stepCrackle(timeline.marks(), -1), "Shortcut+Left")
                .startingSection();
        add("Next single crackle", () -> stepCrackle(timeline.marks(), 1), "Shortcut+Right");
        edit(
                        "Add or remove crackle at cursor",
                        () -> controls.toggleCrackle(state.cursorMicros(), SAME_CRACKLE_MICROS),
                        "J")
                .enabledWhen(Bindings.createBooleanBinding(controls::holdsEditableRun, state.chosenProperty()));
        add("Next spectrogram preset", () -> nextPreset(choices), "P").startingSection();
        all.add(Action.toggle(Action.Group.VIEW, "Time-expanded waveform", choices.timeExpanded)
                .under(Timeline.PANES_MENU));
        add("Taller time-expanded waveform", () -> resizeExpansion(choices, -RESIZE_PIXELS), "Shift+Up")
                .under(Timeline.PANES_MENU);
        add("Shorter time-expanded waveform", () -> resizeExpansion(choices, RESIZE_PIXELS), "Shift+Down")
                .under(Timeline.PANES_MENU);
        add("Usual heights of the panes", () -> choices.panes.set(PaneSizes.USUAL))
                .under(Timeline.PANES_MENU);
        all.add(Action.of(Action.Group.REPORT, "Save view as picture…", timeline::savePicture)
                .enabledWhen(hasSound));
    }

    List<Action> all() {
        return List.copyOf(all);
    }

    private Action add(String name, Runnable work, String... keys) {
        return add(Action.Group.VIEW, name, work, keys);
    }

    private Action edit(String name, Runnable work, String... keys) {
        return add(Action.Group.EDIT, name, work, keys);
    }

    private Action add(Action.Group group, String name, Runnable work, String... keys) {
        Action action = Action.of(group, name, work).keys(keys).enabledWhen(hasSound);
        all.add(action);
        return action;
    }

    /** About what the user is looking at: the selection or chosen mark, else the cursor, else the middle. */
    private void zoom(double factor) {
        long micros = state.focus().map(focus -> focus.span().middleMicros()).orElse(state.cursorMicros());
        if (state.visible().contains(micros) && micros > 0) {
            state.zoom(factor, micros);
            state.show(state.visible().shifted(micros - state.visible().middleMicros()));
        } else {
            state.zoom(factor, state.visible().middleMicros());
        }
    }

    private void zoomToFocus() {
        Span span = state.focus().map(Selection::span).orElse(Span.at(state.cursorMicros()));
        state.zoomTo(
                span.isInstant()
                        ? Expansion.spanAround(span.startMicros(), DisplayChoices.USUAL_DIVISION_MILLIS)
                        : span);
    }

    private void page(int direction) {
        state.show(state.visible()
                .shifted(Math.round(direction * PAGE_SHARE * state.visible().durationMicros())));
    }

    private long step() {
        return Math.max(1, state.visible().durationMicros() / STEPS_ACROSS);
    }

    private void moveCursor(long micros) {
        state.select(null);
        state.goTo(micros);
        state.reveal(Span.at(state.cursorMicros()));
    }

    /** The cursor is the fixed end. */
    private void extend(long micros) {
        Selection selection = state.selection();
        long anchor = state.cursorMicros();
        Span span = selection == null ? Span.at(anchor) : selection.span();
        boolean backwards = span.endMicros() == anchor;
        long fixed = backwards ? span.endMicros() : span.startMicros();
        long moving = state.extent().clamp((backwards ? span.startMicros() : span.endMicros()) + micros);
        state.select(
                moving == fixed
                        ? null
                        : new Selection(Span.between(fixed, moving), selection == null ? null : selection.band()));
        state.reveal(Span.at(moving));
    }

    private void clear(Runnable cancelDrag) {
        cancelDrag.run();
        controls.canvas().setCalipers(null);
        state.clear();
    }

    private void stepCrackle(List<Mark> marks, int direction) {
        long from = state.cursorMicros();
        marks.stream()
                .flatMap(mark -> SingleCrackles.of(mark.finding()).stream())
                .map(Crackle::onsetMicros)
                .filter(onset -> direction * (onset - from) > 0)
                .min(Comparator.comparingLong(onset -> Math.abs(onset - from)))
                .ifPresent(this::moveCursor);
    }

    private void resizeExpansion(DisplayChoices choices, double dividerPixels) {
        controls.canvas()
                .scene()
                .map(TimelineScene::layout)
                .filter(layout -> layout.area(TimelinePane.TIME_EXPANDED).isPresent())
                .ifPresent(layout ->
                        choices.panes.set(layout.withDividerMoved(TimelinePane.TIME_EXPANDED, dividerPixels)));
    }

    private static void nextPreset(DisplayChoices choices) {
        SpectrogramSettings now = choices.spectrogram.get();
        List<SpectrogramSettings> presets = Arrays.stream(SpectrogramSettings.Preset.values())
                .map(preset -> preset.appliedTo(now))
                .toList();
        choices.spectrogram.set(presets.get((presets.indexOf(now) + 1) % presets.size()));
    }
}
