package org.auscult.render.timeline;

import org.auscult.model.Finding;
import org.auscult.model.Span;
import org.auscult.model.Taxonomy;
import org.auscult.render.Colour;
import org.jspecify.annotations.Nullable;

/**
 * A finding as the timeline shows it.
 *
 * @param key tells its owner which finding it is; unique among the marks shown
 * @param lane the ID of its {@link Lane}; a mark whose lane is not shown is not drawn
 * @param caption what is written on it
 */
public record Mark(
        String key,
        Finding finding,
        Colour colour,
        MarkKind kind,
        @Nullable Double score,
        String lane,
        boolean editable,
        String caption) {

    /** A mark in its family's lane, in its label's colour, that cannot be dragged. */
    public static Mark of(String key, Finding finding, MarkKind kind, Taxonomy taxonomy) {
        Colour colour = Colour.of(taxonomy.styleOf(finding.label()).colour());
        return new Mark(
                key,
                finding,
                colour,
                kind,
                null,
                finding.family().id(),
                false,
                finding.label().name());
    }

    public Span span() {
        return finding.span();
    }

    public Mark withFinding(Finding other) {
        return new Mark(key, other, colour, kind, score, lane, editable, caption);
    }

    public Mark withColour(Colour other) {
        return new Mark(key, finding, other, kind, score, lane, editable, caption);
    }

    public Mark withScore(double other) {
        return new Mark(key, finding, colour, kind, other, lane, editable, caption);
    }

    public Mark inLane(String other) {
        return new Mark(key, finding, colour, kind, score, other, editable, caption);
    }

    public Mark withEditable(boolean other) {
        return new Mark(key, finding, colour, kind, score, lane, other, caption);
    }

    public Mark withCaption(String other) {
        return new Mark(key, finding, colour, kind, score, lane, editable, other);
    }
}
