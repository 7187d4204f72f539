package org.auscult.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, which PDFBox carries. It covers Latin, Greek and Cyrillic and has the widths of Arial, so pictures
 * are laid out alike on every system, also one with no fonts.
 */
public final class PrintFont {
    /** How much wider bold letters are, on average. */
    private static final double BOLD_WIDENING = 1.08;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final TrueTypeFont METRICS = parse();

    private PrintFont() {}

    public static byte[] bytes() {
        try (InputStream font = Objects.requireNonNull(PrintFont.class.getResourceAsStream(RESOURCE))) {
            return font.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A letter that the font lacks counts as a full square, as Chinese ones are. */
    static synchronized double width(String text, TextStyle style) {
        try {
            CmapLookup glyphs = METRICS.getUnicodeCmapLookup();
            double ems = 0;
            for (int letter : text.codePoints().toArray()) {
                int glyph = glyphs.getGlyphId(letter);
                ems += glyph == 0 ? 1 : METRICS.getAdvanceWidth(glyph) / (double) METRICS.getUnitsPerEm();
            }
            return ems * style.size() * (style.bold() ? BOLD_WIDENING : 1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static TrueTypeFont parse() {
        try {
            return new TTFParser().parse(new RandomAccessReadBuffer(bytes()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
