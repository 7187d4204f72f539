package org.auscult.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;

/** A labelled value on an axis. */
public record Tick(double value, String label) {
    /** Steps that suit a clock, in seconds. */
    private static final double[] CLOCK_STEPS = {10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 43_200};

    private static final double[] ROUND_DIGITS = {1, 2, 5};
    private static final double ROUNDING = 1e-9;
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    /** Round values along the scale, at least {@code spacing} pixels apart. */
    public static List<Tick> along(Scale scale, double spacing) {
        if (scale.logarithmic()) {
            return decades(scale, spacing);
        }
        double step = roundUp(smallestStep(scale, spacing));
        return every(step, scale, value -> number(value, decimals(step)));
    }

    /** Ticks on a scale of seconds: {@code 2.5} within the first minute, {@code 1:02.5} if it runs further. */
    public static List<Tick> alongTime(Scale seconds, double spacing) {
        if (seconds.to() <= MINUTE) {
            return along(seconds, spacing);
        }
        double least = smallestStep(seconds, spacing);
        double step = roundUp(least) < CLOCK_STEPS[0]
                ? roundUp(least)
                : Arrays.stream(CLOCK_STEPS)
                        .filter(clock -> clock >= least)
                        .findFirst()
                        .orElse(roundUp(least / HOUR) * HOUR);
        return every(step, seconds, value -> clock(value, decimals(step)));
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below the value. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return Arrays.stream(ROUND_DIGITS)
                        .filter(digit -> digit * power >= value * (1 - ROUNDING))
                        .findFirst()
                        .orElse(10)
                * power;
    }

    /** {@code m:ss}, or {@code h:mm:ss}, with this many decimals. */
    public static String clock(double seconds, int decimals) {
        BigDecimal rounded = BigDecimal.valueOf(seconds).setScale(decimals, RoundingMode.HALF_UP);
        long whole = rounded.longValue();
        String fraction = rounded.remainder(BigDecimal.ONE).toPlainString().substring(1);
        return whole < HOUR
                ? String.format(Locale.ROOT, "%d:%02d%s", whole / MINUTE, whole % MINUTE, fraction)
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d%s", whole / HOUR, whole % HOUR / MINUTE, whole % MINUTE, fraction);
    }

    /** With a decimal point and a true minus sign. */
    public static String number(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    /** To three significant digits, without trailing zeros. */
    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        return number(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    private static double smallestStep(Scale scale, double spacing) {
        return Math.abs(scale.to() - scale.from()) * spacing / Math.max(1, scale.length());
    }

    private static int decimals(double step) {
        return (int) Math.max(0, -Math.floor(Math.log10(step) + ROUNDING));
    }

    private static List<Tick> every(double step, Scale scale, DoubleFunction<String> label) {
        if (!(step > 0 && Double.isFinite(step))) {
            return List.of();
        }
        long first = (long) Math.ceil(Math.min(scale.from(), scale.to()) / step - ROUNDING);
        long last = (long) Math.floor(Math.max(scale.from(), scale.to()) / step + ROUNDING);
        return LongStream.rangeClosed(first, last)
                .mapToObj(count -> new Tick(count * step, label.apply(count * step)))
                .toList();
    }

    private static List<Tick> decades(Scale scale, double spacing) {
        List<Tick> ticks = new ArrayList<>();
        double lastPixel = Double.POSITIVE_INFINITY;
        for (double value = roundUp(scale.from()); value <= scale.to() * (1 + ROUNDING); value = roundUp(value * 1.5)) {
            if (Math.abs(scale.pixel(value) - lastPixel) >= spacing / 2) {
                ticks.add(new Tick(value, number(value)));
                lastPixel = scale.pixel(value);
            }
        }
        return ticks;
    }
}
