package org.auscult.model;

/** What a protocol asks of raters. */
public enum Task implements Named {
    EVENTS("Mark each sound"),
    BREATHS("Label the given breaths"),
    RECORDINGS("Judge whole recordings");

    private final String title;

    Task(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
