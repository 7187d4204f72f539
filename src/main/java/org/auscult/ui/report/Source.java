package org.auscult.ui.report;

import java.util.ArrayList;
import java.util.List;
import org.auscult.study.Tables;
import org.auscult.workflow.reporting.Viewpoint;

/** An entry in the choice of whose findings to show. */
record Source(String title, Viewpoint viewpoint) {
    static final String BLINDING = "Where you have a review to finish, only your own findings are shown.";

    static List<Source> in(Tables tables) {
        List<Source> sources = new ArrayList<>();
        sources.add(new Source("Gold, else a rater's, else proposals", Viewpoint.FIRMEST));
        tables.raters()
                .all()
                .forEach(rater -> sources.add(new Source(rater.isGold() ? "Gold" : rater.name(), Viewpoint.of(rater))));
        sources.add(new Source("Proposals", Viewpoint.PROPOSALS));
        return sources;
    }
}
