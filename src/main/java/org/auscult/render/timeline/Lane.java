package org.auscult.render.timeline;

import java.util.Arrays;
import java.util.List;
import org.auscult.model.Family;
import org.jspecify.annotations.Nullable;

/**
 * A strip of marks under the spectrogram.
 *
 * @param family what a span drawn in this lane is; null if a drag there only selects
 */
public record Lane(String id, String title, @Nullable Family family) {
    public static final List<Lane> BY_FAMILY =
            Arrays.stream(Family.values()).map(Lane::of).toList();

    public static Lane of(Family family) {
        return new Lane(family.id(), family.title(), family);
    }

    /** A lane that is not a family's, such as a rater's. */
    public static Lane titled(String id, String title) {
        return new Lane(id, title, null);
    }
}
