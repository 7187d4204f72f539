package org.auscult.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label on a span or an instant: what a detector proposes and a rater annotates.
 *
 * @param crackles the single crackles that it holds, in time order; empty if they are not timed
 * @param tracks the tones of a continuous sound; empty if they are not traced
 */
public record Finding(
        Label label, Span span, @Nullable Band band, Scope scope, List<Crackle> crackles, List<Track> tracks) {
    public Finding {
        crackles = List.copyOf(crackles);
        tracks = List.copyOf(tracks);
    }

    public static Finding event(Label label, Span span) {
        return new Finding(label, span, null, Scope.EVENT, List.of(), List.of());
    }

    public static Finding segment(Label label, Span span) {
        return new Finding(label, span, null, Scope.SEGMENT, List.of(), List.of());
    }

    public Family family() {
        return label.family();
    }

    /** Crackles and tracks do not follow a label into another family. */
    public Finding withLabel(Label other) {
        return other.family() == family()
                ? new Finding(other, span, band, scope, crackles, tracks)
                : new Finding(other, span, band, scope, List.of(), List.of());
    }

    /** Crackles and tracks stay where they are in the sound; those outside the new bounds are left out. */
    public Finding withSpan(Span other) {
        return new Finding(
                label,
                other,
                band,
                scope,
                crackles.stream()
                        .filter(crackle -> other.contains(crackle.onsetMicros()))
                        .toList(),
                tracks.stream()
                        .map(track -> track.within(other))
                        .filter(track -> !track.points().isEmpty())
                        .toList());
    }

    public Finding withBand(@Nullable Band other) {
        return new Finding(label, span, other, scope, crackles, tracks);
    }

    public Finding withScope(Scope other) {
        return new Finding(label, span, band, other, crackles, tracks);
    }

    public Finding withCrackles(List<Crackle> others) {
        return new Finding(label, span, band, scope, others, tracks);
    }

    public Finding withTracks(List<Track> others) {
        return new Finding(label, span, band, scope, crackles, others);
    }
}
