package org.auscult.exchange.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.model.Micros;

/** Numbers and times as people type them. */
public final class Numerals {
    private static final int LONGEST = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?<mark>[., '’])\\d{3}(\\k<mark>\\d{3})*(?!\\k<mark>)([.,]\\d+)?");
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,5}):([0-5]?\\d(?:[.,]\\d+)?)");
    private static final Pattern UNIT = Pattern.compile("(?i)(.*\\d) ?(ms|s|secs?)");
    private static final BigDecimal LATEST_MICROS = BigDecimal.valueOf(Limits.TIME_HOURS * 3600L * Micros.PER_SECOND);

    private Numerals() {}

    /** A lone point or comma is the decimal mark; thousands may be grouped where that leaves no doubt. */
    public static Optional<BigDecimal> decimal(String typed) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String text = plain(typed);
        if (PLAIN.matcher(text.replace(',', '.')).matches()) {
            return Optional.of(new BigDecimal(text.replace(',', '.')))
                    .filter(value -> Double.isFinite(value.doubleValue()));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? decimal(text.replace(grouped.group("mark"), "")) : Optional.empty();
    }

    /**
     * Reads a number, {@code mm:ss.fff}, {@code hh:mm:ss.fff}, or a number followed by {@code s} or {@code ms}.
     *
     * @param unitMicros the unit of a bare number
     * @return empty if it is no time, or beyond {@link Limits#TIME_HOURS}
     */
    public static Optional<Long> micros(String typed, long unitMicros) {
        return decimal(typed)
                .map(value -> value.multiply(BigDecimal.valueOf(unitMicros)))
                .or(() -> typed.length() > LONGEST ? Optional.empty() : spelledMicros(plain(typed)))
                .filter(micros -> micros.abs().compareTo(LATEST_MICROS) <= 0)
                .map(micros -> micros.setScale(0, RoundingMode.HALF_UP).longValue());
    }

    /** With the ordinary forms of the minus sign, no-break spaces, and an East Asian keyboard's full-width characters. */
    private static String plain(String typed) {
        char[] text = typed.toCharArray();
        for (int at = 0; at < text.length; at++) {
            char typedHere = text[at];
            text[at] = switch (typedHere) {
                case '\u2212' -> '-';
                case '\u00A0', '\u202F' -> ' ';
                default ->
                    typedHere >= '\uFF01' && typedHere <= '\uFF5E' ? (char) (typedHere - '\uFF01' + '!') : typedHere;
            };
        }
        return new String(text).strip();
    }

    private static Optional<BigDecimal> spelledMicros(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            long minutes =
                    Long.parseLong(clock.group(2)) + (clock.group(1) == null ? 0 : 60 * Long.parseLong(clock.group(1)));
            return decimal(clock.group(3)).map(seconds -> seconds.add(BigDecimal.valueOf(60 * minutes))
                    .movePointRight(6));
        }
        Matcher unit = UNIT.matcher(text);
        return unit.matches()
                ? decimal(unit.group(1))
                        .map(value -> value.movePointRight(unit.group(2).equalsIgnoreCase("ms") ? 3 : 6))
                : Optional.empty();
    }

    public static BigDecimal seconds(long micros) {
        return BigDecimal.valueOf(micros, 6);
    }
}
