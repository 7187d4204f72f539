package org.auscult.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.auscult.exchange.format.Csv;
import org.auscult.exchange.format.IcbhiCycles;
import org.auscult.exchange.format.SprSound;
import org.auscult.model.Problem;

/** The formats of annotations, and reading a file in whichever of them it is. */
public final class Formats {
    /** In the order in which they are tried: those that say what they are, then tables, then bare rows. */
    private static final List<Format> ALL = List.of(new SprSound(), new Csv(), new IcbhiCycles());

    private static final Map<String, String> BY_ENDING = Map.of(
            ".xlsx", "xlsx", ".json", "json", ".textgrid", "textgrid", ".eaf", "elan", ".svl", "sonic-visualiser");

    private Formats() {}

    public static List<Format> all() {
        return ALL;
    }

    public static Optional<Format> byId(String id) {
        return ALL.stream()
                .filter(format -> format.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    public static Optional<Format> recognise(Source source) {
        return ALL.stream().filter(format -> format.recognises(source)).findFirst();
    }

    /** Recognises the format by the content, and maps known spellings to the standard labels. */
    public static LabelFile read(Path file) {
        Source source = new Source(file, null);
        return read(source, recognise(source).orElseThrow(() -> unknown(source)), LabelSpellings.STANDARD);
    }

    public static LabelFile read(Source source, Format format, LabelSpellings spellings) {
        List<FiledReview> reviews =
                format.read(source).stream().map(spellings::apply).toList();
        return new LabelFile(source.path(), format, reviews, source.warnings());
    }

    /** Leaves the labels as the file spells them. */
    public static LabelFile readAsTyped(Source source, Format format) {
        List<FiledReview> reviews = format.read(source);
        return new LabelFile(source.path(), format, reviews, source.warnings());
    }

    /** The format that a file's ending asks for, such as {@code .xlsx}; CSV for an ending that several share. */
    public static Format forNewFile(String name) {
        String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        return byId(BY_ENDING.getOrDefault(ending, "csv")).orElseThrow();
    }

    public static Problem unknown(Source source) {
        return Problem.in(
                source.path(),
                source.isEmpty()
                        ? "the file is empty"
                        : "not in a known format; a table of annotations needs a header with start, end and label");
    }

    /** Writes one file's content. */
    public static void write(Format format, List<FiledReview> reviews, OutputStream out, Losses losses)
            throws IOException {
        losses.addDetailsOf(reviews);
        format.write(reviews, out, losses);
    }
}
