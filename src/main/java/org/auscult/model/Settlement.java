package org.auscult.model;

import java.util.List;

/**
 * Who made an annotation gold, and from what.
 *
 * @param rule how it was settled, such as {@code review} for one expert's finished review
 */
public record Settlement(String settledBy, String rule, List<Source> sources) {
    public record Source(String rater, long annotationId) {}

    public Settlement {
        sources = List.copyOf(sources);
    }
}
