package org.auscult.ui.timeline;

import javafx.scene.Cursor;
import org.auscult.model.Band;
import org.auscult.model.Family;
import org.auscult.model.Span;
import org.auscult.render.timeline.Mark;
import org.auscult.render.timeline.Selection;
import org.jspecify.annotations.Nullable;

/** Free space, or an edge of the selection: a click places the cursor and a drag selects. */
record SelectionGrip(Controls controls, @Nullable Family lane, @Nullable Long fixedMicros, @Nullable Band band)
        implements Grip {

    /** A drag on the spectrogram makes a box only if it rises or falls by this much: hands wobble. */
    private static final double BOX_PIXELS = 14;

    /** @param lane the family whose lane it is, if a drag there draws a span */
    static SelectionGrip free(Controls controls, @Nullable Family lane) {
        return new SelectionGrip(controls, lane, null, null);
    }

    /** One end of the selection, while the other stays at {@code fixedMicros}. */
    static SelectionGrip from(Controls controls, long fixedMicros, @Nullable Band band) {
        return new SelectionGrip(controls, null, fixedMicros, band);
    }

    @Override
    public Cursor cursor() {
        return fixedMicros != null ? Cursor.H_RESIZE : Cursor.CROSSHAIR;
    }

    /** A click inside the chosen mark leaves it chosen, so that it can be split there. */
    @Override
    public void click(Pointer at) {
        TimelineState state = controls.state();
        Mark chosen = state.chosen();
        if (chosen == null || lane != null || !chosen.span().contains(at.micros())) {
            state.clear();
        }
        state.setCursor(at.micros());
        controls.canvas().expandAt(at.micros());
    }

    @Override
    public void drag(Pointer from, Pointer to) {
        boolean box = fixedMicros == null && !Double.isNaN(from.hz()) && Math.abs(to.y() - from.y()) >= BOX_PIXELS;
        Band drawn =
                box ? new Band(Math.rint(Math.min(from.hz(), to.hz())), Math.rint(Math.max(from.hz(), to.hz()))) : band;
        long anchor = fixedMicros == null ? from.micros() : fixedMicros;
        controls.state().select(new Selection(Span.between(anchor, to.micros()), drawn));
    }

    @Override
    public void drop() {
        Selection selection = controls.state().selection();
        if (selection != null) {
            controls.state().setCursor(selection.span().startMicros());
            if (lane != null && !selection.span().isInstant()) {
                controls.listener().get().spanDrawn(lane, selection.span());
            }
        }
    }
}
