package org.auscult.ui.report;

import java.util.ArrayList;
import java.util.List;
import org.auscult.model.Rater;
import org.auscult.study.Tables;
import org.auscult.workflow.raters.Blindfold;
import org.auscult.workflow.reporting.Viewpoint;

/** An entry in the choice of whose findings to show. */
record Source(String title, Viewpoint viewpoint) {
    private static final String BLINDING = "Where you have a review to finish, only your own findings are shown.";

    /** @param note why the findings may be other than those chosen */
    record Offer(List<Source> sources, String note) {}

    static Offer offered(Tables tables, Rater reader) {
        return Blindfold.of(tables, reader)
                .map(blind ->
                        new Offer(List.of(new Source(reader.name(), Viewpoint.within(blind))), blind.explanation()))
                .orElseGet(() -> new Offer(all(tables), BLINDING));
    }

    private static List<Source> all(Tables tables) {
        List<Source> sources = new ArrayList<>();
        sources.add(new Source("Gold, else a rater's, else proposals", Viewpoint.FIRMEST));
        tables.raters()
                .all()
                .forEach(rater -> sources.add(new Source(rater.isGold() ? "Gold" : rater.name(), Viewpoint.of(rater))));
        sources.add(new Source("Proposals", Viewpoint.PROPOSALS));
        return sources;
    }
}
