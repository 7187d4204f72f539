package org.auscult.exchange.sheet;

/** What a file of annotations, ratings or patients may hold. Each limit is well above real use. */
public final class Limits {
    public static final int FILE_MEGABYTES = 256;
    public static final long FILE_BYTES = FILE_MEGABYTES * 1024L * 1024;
    public static final int ROWS = 2_000_000;
    public static final int JSON_CONTAINERS = 5_000_000;
    public static final int COLUMNS = 2_000;
    public static final int TEXT_CHARACTERS = 1_000_000;
    public static final int NESTING = 64;
    public static final int TIME_HOURS = 1_000;

    private Limits() {}
}
