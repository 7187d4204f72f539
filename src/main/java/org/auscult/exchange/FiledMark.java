package org.auscult.exchange;

import org.auscult.model.Annotation;
import org.auscult.model.Band;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Origin;
import org.auscult.model.Proposal;
import org.auscult.model.Scope;
import org.auscult.model.Span;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as a file holds it.
 *
 * @param typedLabel the label as the file spells it
 * @param score a detector's, if the file gives one
 * @param line where it stands in its file, from 1; 0 if it is from no file, or one without lines
 */
public record FiledMark(Annotation annotation, String typedLabel, @Nullable Double score, long line) {
    public static FiledMark of(Annotation annotation) {
        return new FiledMark(annotation, annotation.label().name(), null, 0);
    }

    public static FiledMark of(Proposal proposal) {
        return of(Annotation.of(proposal.finding(), Origin.IMPORTED)).withScore(proposal.score());
    }

    /** An event whose label is still as typed; {@link LabelSpellings} maps it. */
    public static FiledMark typed(String label, Span span, long line) {
        return new FiledMark(
                Annotation.of(Finding.event(new Label(label, Family.OTHER), span), Origin.IMPORTED), label, null, line);
    }

    public Finding finding() {
        return annotation.finding();
    }

    public Label label() {
        return annotation.label();
    }

    public Span span() {
        return annotation.span();
    }

    /** Keeps all else, the origin too. */
    public FiledMark withFinding(Finding other) {
        return with(new Annotation(
                annotation.id(), other, annotation.origin(), null, annotation.note(), annotation.confidence()));
    }

    public FiledMark withLabel(Label label) {
        Finding old = finding();
        return withFinding(new Finding(label, old.span(), old.band(), old.scope(), old.crackles(), old.tracks()));
    }

    public FiledMark asSegment() {
        return withFinding(finding().withScope(Scope.SEGMENT));
    }

    public FiledMark withBand(@Nullable Band band) {
        return withFinding(finding().withBand(band));
    }

    public FiledMark withNote(String note) {
        return with(annotation.withNote(note));
    }

    public FiledMark withScore(@Nullable Double other) {
        return new FiledMark(annotation, typedLabel, other, line);
    }

    public FiledMark with(Annotation other) {
        return new FiledMark(other, typedLabel, score, line);
    }
}
