package org.auscult.teach;

import java.util.List;
import org.auscult.model.Named;

/** What a trainee sees while they listen, from most to least. */
public enum Help implements Named {
    HINTS,
    SPECTROGRAM,
    WAVEFORM,
    EARS_ONLY;

    private static final int RIGHT_TO_FADE = 4;
    private static final int WRONG_TO_RETURN = 2;

    /**
     * A staircase: four right in a row take one step of help away, and two wrong in a row give one back. It is the same
     * for every class, or the help shown would give the answer away.
     */
    public static Help earnedBy(List<Attempt> attempts) {
        int step = 0;
        int right = 0;
        int wrong = 0;
        for (Attempt attempt : attempts) {
            right = attempt.isRight() ? right + 1 : 0;
            wrong = attempt.isRight() ? 0 : wrong + 1;
            if (right == RIGHT_TO_FADE || wrong == WRONG_TO_RETURN) {
                step = Math.max(0, Math.min(EARS_ONLY.ordinal(), step + (attempt.isRight() ? 1 : -1)));
                right = 0;
                wrong = 0;
            }
        }
        return values()[step];
    }
}
