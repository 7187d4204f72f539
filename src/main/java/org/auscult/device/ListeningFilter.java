package org.auscult.device;

import org.auscult.model.Band;

/** The ready-made filters. Even with none, an offset and inaudible rumble are taken out, so that edges do not thump. */
public enum ListeningFilter {
    NONE("No filter", new Band(0, ListeningFilter.OPEN_HZ)),
    BELL("Bell", new Band(20, 200)),
    DIAPHRAGM("Diaphragm", new Band(100, 1000)),
    HEART_CUT("Heart cut", new Band(150, ListeningFilter.OPEN_HZ));

    private static final double OPEN_HZ = 1e6;

    private final String title;
    private final Band band;

    ListeningFilter(String title, Band band) {
        this.title = title;
        this.band = band;
    }

    public String title() {
        return title;
    }

    public Band band() {
        return band;
    }

    /** Such as {@code 20–200 Hz} or {@code above 150 Hz}; empty for no filter. */
    public String range() {
        if (this == NONE) {
            return "";
        }
        return band.highHz() == OPEN_HZ
                ? "above " + Math.round(band.lowHz()) + " Hz"
                : Math.round(band.lowHz()) + "–" + Math.round(band.highHz()) + " Hz";
    }
}
