package org.auscult.exchange.format;

import java.util.List;
import org.auscult.exchange.FiledMark;
import org.auscult.exchange.FiledReview;
import org.auscult.exchange.sheet.Numerals;
import org.auscult.exchange.sheet.SheetWriter;
import org.auscult.model.Annotation;
import org.auscult.model.Band;
import org.auscult.model.Confidence;
import org.auscult.model.Finding;
import org.auscult.model.Proposal;

/** Writes annotations as the rows of our own table, one at a time. */
public final class AnnotationRows {
    /** The origin of a row that a detector made. */
    static final String PROPOSAL = "proposal";

    static final List<String> HEADER = List.of(
            "recording",
            "rater",
            "label",
            "start",
            "end",
            "low_hz",
            "high_hz",
            "score",
            "scope",
            "origin",
            "family",
            "round",
            "review_state",
            "confidence",
            "note",
            "crackles",
            "tracks");

    private static final double SCORE_STEPS = 10_000;
    private static final double HZ_STEPS = 10;

    private final SheetWriter sheet;

    /** Writes the header. */
    public AnnotationRows(SheetWriter sheet) {
        this.sheet = sheet;
        sheet.row(HEADER);
    }

    public static AnnotationRows csv(Appendable out) {
        return new AnnotationRows(SheetWriter.csv(out));
    }

    /** Scores get four decimals and frequencies one; pitch tracks are left out, to keep rows readable. */
    public void addProposals(String recording, String detector, List<Proposal> proposals) {
        add(FiledReview.proposedBy(
                detector,
                recording,
                proposals.stream().map(AnnotationRows::brief).toList()));
    }

    private static FiledMark brief(Proposal proposal) {
        Band band = proposal.finding().band();
        Finding finding = proposal.finding()
                .withTracks(List.of())
                .withBand(
                        band == null
                                ? null
                                : new Band(rounded(band.lowHz(), HZ_STEPS), rounded(band.highHz(), HZ_STEPS)));
        return FiledMark.of(Proposal.of(finding, rounded(proposal.score(), SCORE_STEPS)));
    }

    private static double rounded(double value, double steps) {
        return Math.round(value * steps) / steps;
    }

    public void add(FiledReview filed) {
        for (FiledMark mark : filed.marks()) {
            Annotation annotation = mark.annotation();
            Finding finding = mark.finding();
            Band band = finding.band();
            Confidence confidence = annotation.confidence();
            sheet.row(
                    filed.recording(),
                    filed.rater(),
                    finding.label().name(),
                    Numerals.seconds(finding.span().startMicros()),
                    Numerals.seconds(finding.span().endMicros()),
                    band == null ? null : band.lowHz(),
                    band == null ? null : band.highHz(),
                    mark.score(),
                    finding.scope().id(),
                    filed.proposed() ? PROPOSAL : annotation.origin().id(),
                    finding.family().id(),
                    filed.proposed() ? null : filed.review().round(),
                    filed.proposed() ? null : filed.review().state().id(),
                    confidence == null ? null : confidence.id(),
                    annotation.note(),
                    InnerDetail.cracklesText(finding.crackles()),
                    InnerDetail.tracksText(finding.tracks()));
        }
    }
}
