package org.auscult.detect.learned.train;

import java.util.List;
import org.auscult.detect.learned.FrameInput;

/** A passage as the network sees it, and what it should answer. */
record Lesson(FrameInput input, Targets targets) {
    /** The start of an example, unchanged. */
    static Lesson plain(Example example) {
        Passage passage = Passage.of(example, 0, 1);
        return new Lesson(FrameInput.of(passage.samples()), Targets.of(passage, List.of()));
    }
}
