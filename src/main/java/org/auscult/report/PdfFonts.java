package org.auscult.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.auscult.render.PrintFont;
import org.jspecify.annotations.Nullable;

/** Finds and embeds a font for each letter of one PDF: our own first, then those of the system. */
final class PdfFonts implements Closeable {
    private static final int STAND_IN = '?';
    private static final int MOST_LETTERS_NAMED = 12;
    private static final double UNITS_PER_EM = 1000;

    /** Scripts whose letters join or change places, which needs a shaping engine that PDFBox does not have. */
    private static final Pattern SHAPED =
            Pattern.compile("[\\p{IsArabic}\\p{IsSyriac}\\u0900-\\u0dff\\p{IsTibetan}\\p{IsMyanmar}\\p{IsKhmer}]");

    /** Letters in one font, in the order in which they are drawn from left to right. */
    record Run(PDType0Font font, String text) {
        double width(double size) throws IOException {
            return font.getStringWidth(text) * size / UNITS_PER_EM;
        }
    }

    private final PDDocument document;
    private final Supplier<List<Path>> otherFonts;
    private final Map<TrueTypeFont, PDType0Font> embedded = new LinkedHashMap<>();
    private final Map<Integer, Optional<PDType0Font>> byLetter = new LinkedHashMap<>();
    private final List<Closeable> opened = new ArrayList<>();
    private final PDType0Font own;
    private @Nullable List<TrueTypeFont> candidates;
    private boolean unshaped;

    /** @param otherFonts asked only once a letter is met that our own font lacks */
    PdfFonts(PDDocument document, Supplier<List<Path>> otherFonts) throws IOException {
        this.document = document;
        this.otherFonts = otherFonts;
        own = embed(new TTFParser().parse(new RandomAccessReadBuffer(PrintFont.bytes())));
    }

    /** Plain sans-serif faces first. */
    static List<Path> ofSystem() {
        return new FontFileFinder()
                .find().stream()
                        .map(Path::of)
                        .filter(file -> name(file).matches(".*\\.tt[fc]"))
                        .sorted(Comparator.<Path, Boolean>comparing(
                                        file -> name(file).matches(".*(bold|italic|oblique|mono|light|condensed).*"))
                                .thenComparing(file -> !name(file).contains("sans"))
                                .thenComparing(PdfFonts::name))
                        .toList();
    }

    List<Run> runs(String text) {
        unshaped |= SHAPED.matcher(text).find();
        List<Run> runs = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        PDType0Font current = own;
        for (int letter : visual(printable(text)).codePoints().toArray()) {
            Optional<PDType0Font> found = byLetter.computeIfAbsent(letter, this::find);
            PDType0Font font = found.orElse(own);
            if (font != current && !letters.isEmpty()) {
                runs.add(new Run(current, letters.toString()));
                letters.setLength(0);
            }
            current = font;
            letters.appendCodePoint(found.isPresent() ? letter : STAND_IN);
        }
        runs.add(new Run(current, letters.toString()));
        return runs;
    }

    double width(String text, double size) {
        try {
            double width = 0;
            for (Run run : runs(text)) {
                width += run.width(size);
            }
            return width;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<String> warnings() {
        String missing = byLetter.entrySet().stream()
                .filter(letter -> letter.getValue().isEmpty())
                .limit(MOST_LETTERS_NAMED)
                .map(letter -> Character.toString(letter.getKey()))
                .collect(Collectors.joining(" "));
        List<String> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add("no TrueType font on this computer has " + missing
                    + ", so the PDF shows question marks there; install one, or save the report as HTML");
        }
        if (unshaped) {
            warnings.add(
                    "the PDF cannot join the letters of scripts such as Arabic or Devanagari; HTML shows them properly");
        }
        return warnings;
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : opened) {
            font.close();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static String printable(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "");
    }

    /** Hebrew and Arabic are stored in reading order, and drawn the other way round. */
    private static String visual(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return text;
        }
        byte[] levels = new byte[bidi.getRunCount()];
        String[] parts = new String[levels.length];
        for (int run = 0; run < levels.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            StringBuilder part = new StringBuilder(text.substring(bidi.getRunStart(run), bidi.getRunLimit(run)));
            parts[run] = (levels[run] % 2 == 0 ? part : part.reverse()).toString();
        }
        Bidi.reorderVisually(levels, 0, parts, 0, parts.length);
        return String.join("", parts);
    }

    private Optional<PDType0Font> find(int letter) {
        return embedded.keySet().stream()
                .filter(font -> has(font, letter))
                .findFirst()
                .map(embedded::get)
                .or(() -> candidates().stream()
                        .filter(font -> has(font, letter))
                        .flatMap(font -> tryToEmbed(font).stream())
                        .findFirst());
    }

    private List<TrueTypeFont> candidates() {
        if (candidates == null) {
            candidates = otherFonts.get().stream()
                    .flatMap(file -> parse(file).stream())
                    .toList();
        }
        return candidates;
    }

    /** A font that cannot be read is one that the system does not have. */
    private List<TrueTypeFont> parse(Path file) {
        List<TrueTypeFont> fonts = new ArrayList<>();
        try {
            if (name(file).endsWith(".ttc")) {
                TrueTypeCollection collection = new TrueTypeCollection(file.toFile());
                opened.add(collection);
                collection.processAllFonts(fonts::add);
            } else {
                fonts.add(new TTFParser().parse(new RandomAccessReadBufferedFile(file.toFile())));
                opened.addAll(fonts);
            }
            return fonts;
        } catch (IOException | RuntimeException damaged) {
            return List.of();
        }
    }

    private static boolean has(TrueTypeFont font, int letter) {
        try {
            return font.getTableMap().containsKey("glyf")
                    && font.getUnicodeCmapLookup().getGlyphId(letter) != 0;
        } catch (IOException damaged) {
            return false;
        }
    }

    /** A font's licence can forbid embedding, which PDFBox reports as a failure. */
    private Optional<PDType0Font> tryToEmbed(TrueTypeFont font) {
        try {
            return Optional.of(embed(font));
        } catch (IOException forbidden) {
            return Optional.empty();
        }
    }

    /** Without ligatures, so that text is as wide as it was measured and can be searched. */
    private PDType0Font embed(TrueTypeFont font) throws IOException {
        font.setEnableGsub(false);
        PDType0Font loaded = PDType0Font.load(document, font, true);
        embedded.put(font, loaded);
        return loaded;
    }
}
