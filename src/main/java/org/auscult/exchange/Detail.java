package org.auscult.exchange;

import org.auscult.model.Micros;
import org.auscult.model.Scope;

/** Something that not every format can hold. */
public enum Detail {
    SEVERAL_RECORDINGS("several recordings"),
    SEVERAL_RATERS("several raters"),
    REVIEWS("reviews"),
    VERDICTS("verdicts on the whole recording"),
    BAND("frequency bands"),
    NOTE("notes"),
    CONFIDENCE("confidences"),
    SCORE("scores"),
    SEGMENT_SCOPE("the scope 'segment'"),
    EVENT_SCOPE("the scope 'event'"),
    CRACKLES("the single crackles of a run"),
    TRACKS("pitch tracks"),
    MICROSECONDS("times finer than a millisecond");

    private final String words;

    Detail(String words) {
        this.words = words;
    }

    /** Completes "cannot hold ...". */
    public String words() {
        return words;
    }

    boolean isIn(FiledMark mark) {
        return switch (this) {
            case SEVERAL_RECORDINGS, SEVERAL_RATERS, REVIEWS, VERDICTS -> false;
            case BAND -> mark.finding().band() != null;
            case NOTE -> !mark.annotation().note().isEmpty();
            case CONFIDENCE -> mark.annotation().confidence() != null;
            case SCORE -> mark.score() != null;
            case SEGMENT_SCOPE -> mark.finding().scope() == Scope.SEGMENT;
            case EVENT_SCOPE -> mark.finding().scope() == Scope.EVENT;
            case CRACKLES -> !mark.finding().crackles().isEmpty();
            case TRACKS -> !mark.finding().tracks().isEmpty();
            case MICROSECONDS ->
                mark.span().startMicros() % Micros.PER_MILLI != 0 || mark.span().endMicros() % Micros.PER_MILLI != 0;
        };
    }
}
