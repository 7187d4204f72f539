package org.auscult.workflow.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.detect.learned.Architecture;
import org.auscult.detect.learned.Calibration;
import org.auscult.detect.learned.FrameLogits;
import org.auscult.detect.learned.Head;
import org.auscult.detect.learned.Hearing;
import org.auscult.detect.learned.Tightening;
import org.auscult.detect.learned.net.Weights;
import org.auscult.evaluate.Trial;
import org.auscult.model.Progress;
import org.auscult.model.Proposal;

/** A labelled recording, and what networks that were not trained on its patient made of it. */
public record Heard(Labelled recording, Hearing hearing) {
    public static List<Heard> all(
            List<Labelled> recordings, Architecture architecture, List<Weights> networks, Progress progress) {
        List<Heard> heard = new ArrayList<>();
        for (Labelled recording : recordings) {
            FrameLogits logits =
                    recording.listen(sound -> FrameLogits.of(architecture, networks, sound, Progress.NONE));
            heard.add(new Heard(recording, new Hearing(logits)));
            progress.report((double) heard.size() / recordings.size());
        }
        return heard;
    }

    /** With the proposals that a detector of these calibrations would print. */
    Trial trial(Map<Head, Calibration> calibrations, boolean tightened) {
        return recording.trial(recording.listen(sound -> {
            List<Proposal> wide = hearing.proposals(calibrations::get, sound);
            return tightened ? Tightening.of(wide, sound, Progress.NONE) : wide;
        }));
    }
}
