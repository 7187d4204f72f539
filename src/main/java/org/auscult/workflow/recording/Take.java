package org.auscult.workflow.recording;

import java.nio.file.Path;
import org.auscult.model.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * Sound that has been recorded but not yet kept. Texts that are not known are empty.
 *
 * @param folder holds the sound and a note of the rest
 * @param guide null if it was recorded freely
 */
public record Take(Path folder, Subject subject, String device, @Nullable PacedManoeuvre guide) {
    /** Who and where. */
    public record Subject(String patientCode, String visit, String site) {
        public String description() {
            return (patientCode.isEmpty() ? "No patient" : "Patient " + patientCode)
                    + (site.isEmpty() ? "" : " · " + ChestSite.titleOf(site));
        }
    }

    public Path audio() {
        return folder.resolve("sound.wav");
    }

    public Take about(Subject other) {
        return new Take(folder, other, device, guide);
    }
}
