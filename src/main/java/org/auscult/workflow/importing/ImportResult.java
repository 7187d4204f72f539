package org.auscult.workflow.importing;

import java.util.ArrayList;
import java.util.List;
import org.auscult.model.Recording;
import org.auscult.model.Wording;

/**
 * What an import did.
 *
 * @param recordings the recording of each audio file, whether it was added now or before
 * @param raters those who were given reviews
 * @param patients how many were added or given more details by a file of patients
 * @param unchangedFiles how many files the study had already
 * @param failures each names a file, of which nothing was imported
 */
public record ImportResult(
        List<Recording> recordings,
        int addedRecordings,
        List<String> raters,
        int reviews,
        int annotations,
        int patients,
        int unchangedFiles,
        List<String> warnings,
        List<String> failures) {

    /** One sentence or two. */
    public String summary() {
        List<String> added = new ArrayList<>();
        if (addedRecordings > 0) {
            added.add(Wording.count(addedRecordings, "recording"));
        }
        if (reviews > 0) {
            added.add(Wording.count(annotations, "annotation") + " in " + Wording.count(reviews, "review"));
        }
        if (patients > 0) {
            added.add("the details of " + Wording.count(patients, "patient"));
        }
        return (added.isEmpty() ? "Nothing was added." : "Added " + String.join(", ", added) + ".")
                + (unchangedFiles == 0 ? "" : " The study had " + Wording.count(unchangedFiles, "file") + " already.");
    }
}
