package org.auscult.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.auscult.model.Problem;
import org.auscult.model.Wording;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The sheets of an Excel workbook, with each cell as the text that a CSV file would hold. */
public final class XlsxSheets {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = HexFormat.of().parseHex("d0cf11e0");
    private static final int UNPACKED_MEGABYTES = 4 * Limits.FILE_MEGABYTES;
    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);
    /** Excel shows 15 digits, and stores the noise of binary fractions beyond them. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern CLOCK_FORMAT = Pattern.compile("(?i)(\\[\\$[^]]*])?\\[?[hm]{1,2}]?:[ms][^dy]*");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i).*(yy|d[-/. \\\\]+m|m[-/. \\\\]+d).*");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private XlsxSheets() {}

    public static boolean isWorkbook(Path file) {
        try {
            TextFile.requireWithinLimit(file);
            try (InputStream in = Files.newInputStream(file)) {
                byte[] start = in.readNBytes(ZIP.length);
                if (Arrays.equals(start, OLD_OFFICE)) {
                    throw Problem.in(
                            file, "an old Office file, such as xls, or one with a password; save it as xlsx or CSV");
                }
                return Arrays.equals(start, ZIP);
            }
        } catch (IOException failure) {
            throw Problem.in(file, failure);
        }
    }

    /** Those that hold anything, at least one. */
    public static List<Sheet> read(Path file) {
        long count = explained(file, () -> {
            requireSmallUnpacked(file);
            try (ReadableWorkbook workbook = open(file)) {
                return workbook.getSheets().count();
            }
        });
        List<Sheet> sheets = IntStream.range(0, (int) Math.min(count, Limits.COLUMNS))
                .mapToObj(index ->
                        new Sheet(file, receiver -> explained(file, () -> readRows(file, index, receiver)), List.of()))
                .filter(sheet -> !sheet.head().isEmpty())
                .toList();
        if (sheets.isEmpty()) {
            throw Problem.in(file, "the workbook is empty");
        }
        return sheets;
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    private static boolean readRows(Path file, int index, BiPredicate<Long, List<String>> receiver) throws IOException {
        try (ReadableWorkbook workbook = open(file);
                var rows = workbook.getSheet(index).orElseThrow().openStream()) {
            return rows.allMatch(row -> receiver.test(
                    (long) row.getRowNum(), row.stream().map(XlsxSheets::text).toList()));
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs((long) number.scale()) > Double.MAX_EXPONENT) {
            String text = cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                    : cell.getText();
            return ESCAPE.matcher(text)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        // Excel stores a typed 01:02.5 as a fraction of a day.
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (CLOCK_FORMAT.matcher(format).matches()) {
            return Wording.number(number.multiply(SECONDS_PER_DAY).setScale(6, RoundingMode.HALF_UP)) + " s";
        }
        if (cell.getType() == CellType.NUMBER && DATE_FORMAT.matcher(format).matches()) {
            return cell.asDate().toLocalDate().toString();
        }
        return Wording.number(number.round(SHOWN_DIGITS));
    }

    /** Unpacks to count, since the sizes that an archive states may be false. */
    private static void requireSmallUnpacked(Path file) throws IOException {
        long allowed = UNPACKED_MEGABYTES * 1024L * 1024;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw Problem.in(
                        file,
                        zip.getEntry("content.xml") == null
                                ? "a zip archive; unpack it, and add the folder"
                                : "an OpenDocument file; save it as xlsx or CSV");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                allowed -= Math.max(0, entry.getSize());
                if (allowed < 0
                        || entry.getName().endsWith("sharedStrings.xml") && entry.getSize() > Limits.FILE_BYTES) {
                    throw Problem.in(
                            file,
                            "unpacks to more than the limit of " + UNPACKED_MEGABYTES + " MB, or "
                                    + Limits.FILE_MEGABYTES + " MB of text; split it");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    in.skipNBytes(entry.getSize());
                    if (in.read() >= 0) {
                        throw new ZipException("longer than stated");
                    }
                }
            }
        }
    }

    private static <T> T explained(Path file, Callable<T> reading) {
        try {
            return reading.call();
        } catch (Problem | CancellationException explained) {
            throw explained;
        } catch (Exception damaged) {
            throw new Problem(file + ": not an xlsx workbook, or a damaged one; save it again as xlsx or CSV", damaged);
        }
    }
}
