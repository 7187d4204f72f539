package org.auscult.detect;

import java.util.List;
import org.auscult.model.Evidence;
import org.auscult.model.Proposal;

/**
 * What a detector found.
 *
 * @param proposals in time order
 * @param evidence the curves that it decided from
 */
public record Detection(List<Proposal> proposals, List<Evidence> evidence) {
    public static final Detection NOTHING = new Detection(List.of(), List.of());
}
