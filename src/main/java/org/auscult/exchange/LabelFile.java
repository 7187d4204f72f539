package org.auscult.exchange;

import java.nio.file.Path;
import java.util.List;
import org.auscult.model.Finding;

/** What was read from one file of annotations. */
public record LabelFile(Path path, Format format, List<FiledReview> reviews, List<String> warnings) {
    /** Of every review in the file. */
    public List<Finding> findings() {
        return reviews.stream().flatMap(review -> review.findings().stream()).toList();
    }
}
