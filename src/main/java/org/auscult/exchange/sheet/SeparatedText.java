package org.auscult.exchange.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.auscult.model.Problem;

/** The cells of a CSV file, whose separator is found from its first lines. */
final class SeparatedText implements Sheet.Cells {
    /** Excel's own way of naming the separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])\"?[\\r\\n]");

    private static final Pattern QUOTED = Pattern.compile("(?m)(?:^|(?<=[,;|\\t])) *+(?:\"[^\"]*+\"?+)++");
    private static final int SNIFFED_CHARACTERS = 65_536;

    private final TextFile file;
    private final boolean declared;
    private final char separator;

    SeparatedText(TextFile file) {
        this.file = file;
        Matcher declaration = DECLARED.matcher(file.text());
        declared = declaration.lookingAt();
        separator = declared ? declaration.group(1).charAt(0) : separatorOf(file.text());
    }

    /**
     * The one that parts most lines. Commas also stand in decimals and in prose, so they count only on lines that
     * agree on their number, and lose a tie.
     */
    private static char separatorOf(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SNIFFED_CHARACTERS)))
                .replaceAll("x")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(Sheet.HEAD_ROWS)
                .toList();
        char best = ',';
        long bestLines = 0;
        for (char candidate : new char[] {'\t', ';', ',', '|'}) {
            Map<Long, Long> linesByCount = lines.stream()
                    .map(line -> line.chars()
                            .filter(character -> character == candidate)
                            .count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> candidate == ',' ? count : 1L, Collectors.counting()));
            long parted = linesByCount.values().stream().max(Long::compare).orElse(0L);
            if (parted > bestLines) {
                best = candidate;
                bestLines = parted;
            }
        }
        return best;
    }

    @Override
    public void read(BiPredicate<Long, List<String>> receiver) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord cells : parser) {
                if (!(declared && line == 1)
                        && !receiver.test(
                                line, cells.stream().map(FormulaGuard::remove).toList())) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw Problem.in(file.path(), line, "a quotation mark is not closed; the file may be cut off");
        }
    }
}
