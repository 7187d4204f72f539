package org.auscult.detect.crackle;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.detect.Detection;
import org.auscult.detect.Detector;
import org.auscult.detect.Parameter;
import org.auscult.model.Family;
import org.auscult.model.Progress;
import org.auscult.sound.Sound;

/** A detector of single crackles whose proposals are runs, so that a rater has less to review. No crackle is lost. */
public record InRuns(Detector singles) implements Detector {
    @Override
    public String id() {
        return singles.id();
    }

    @Override
    public String version() {
        return singles.version();
    }

    @Override
    public String description() {
        return singles.description();
    }

    @Override
    public Set<Family> families() {
        return singles.families();
    }

    @Override
    public List<Parameter> parameters() {
        return singles.parameters();
    }

    @Override
    public Detector with(Map<String, String> settings) {
        return new InRuns(singles.with(settings));
    }

    @Override
    public Detection detect(Sound sound, Progress progress) {
        Detection found = singles.detect(sound, progress);
        return new Detection(CrackleRuns.join(found.proposals(), 1, sound.durationMicros()), found.evidence());
    }
}
