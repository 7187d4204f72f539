package org.auscult.exchange.format;

import java.util.List;
import org.auscult.exchange.sheet.KnownHeadings;
import org.auscult.exchange.sheet.Meaning;
import org.auscult.exchange.sheet.Table;
import org.jspecify.annotations.Nullable;

/** The columns that a table of annotations may have. */
enum AnnotationColumn implements Table.Column {
    RECORDING(
            Meaning.RECORDING, "recording,recording name,recording id,file,file name,audio,audio file,sound file,wav"),
    RATER(Meaning.RATER, "rater,rater name,rater id,annotator,reviewer,observer,labeller,labeler"),
    LABEL(
            Meaning.LABEL,
            "label,labels,annotation,event,event label,class,type,sound,finding,category,event type,sound type,label name,text"),
    START(Meaning.START, "start"),
    END(Meaning.END, "end"),
    DURATION(Meaning.DURATION, "duration"),
    TIME(Meaning.TIME, "time"),
    LOW(Meaning.LOW, "low hz,low"),
    HIGH(Meaning.HIGH, "high hz,high"),
    SCORE(null, "score"),
    SCOPE(null, "scope"),
    ORIGIN(null, "origin"),
    FAMILY(null, "family"),
    ROUND(null, "round"),
    STATE(null, "review state"),
    CONFIDENCE(null, "confidence"),
    NOTE(Meaning.NOTE, "note,notes,comment,comments"),
    CRACKLES(null, "crackles"),
    TRACKS(null, "tracks"),
    /** Of Adobe Audition's list of markers, whose Name is the label and whose Type is the kind of marker. */
    TIME_FORMAT(null, "time format");

    static final List<AnnotationColumn> TIMES =
            List.of(AnnotationColumn.START, AnnotationColumn.END, AnnotationColumn.DURATION, AnnotationColumn.TIME);

    private final KnownHeadings headings;

    AnnotationColumn(@Nullable Meaning meaning, String headings) {
        this.headings = KnownHeadings.of(meaning, headings);
    }

    @Override
    public KnownHeadings headings() {
        return headings;
    }
}
