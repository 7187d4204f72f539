package org.auscult.render;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects a drawing as an SVG element that needs no other file. */
final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();

    SvgSurface(double width, double height) {
        write(
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%1$s'"
                        + " height='%2$s' viewBox='0 0 %1$s %2$s' stroke-linejoin='bevel'"
                        + " font-family='Liberation Sans, Arial, Helvetica, sans-serif'>",
                number(width), number(height));
    }

    String element() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Area area, Colour colour) {
        write("<rect %s %s/>", box(area), paint("fill", colour));
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, Colour colour) {
        write("<polygon points='%s' %s/>", points(xs, ys), paint("fill", colour));
    }

    @Override
    public void polyline(double[] xs, double[] ys, Pen pen) {
        write(
                "<polyline points='%s' fill='none' %s stroke-width='%s'%s/>",
                points(xs, ys),
                paint("stroke", pen.colour()),
                number(pen.width()),
                pen.dashed() ? " stroke-dasharray='" + number(Pen.DASH) + " " + number(Pen.GAP) + "'" : "");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        write(
                "<text transform='translate(%s %s)%s' y='%s' font-size='%s' text-anchor='%s'%s %s>%s</text>",
                number(x),
                number(y),
                style.upwards() ? " rotate(-90)" : "",
                number(style.size() * TextStyle.BASELINE_SHARE),
                number(style.size()),
                style.anchor().name().toLowerCase(Locale.ROOT),
                style.bold() ? " font-weight='bold'" : "",
                paint("fill", style.colour()),
                Markup.escape(text));
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return PrintFont.width(text, style);
    }

    @Override
    public void image(Raster raster, Area area) {
        write(
                "<image %s preserveAspectRatio='none' xlink:href='data:image/png;base64,%s'/>",
                box(area), Base64.getEncoder().encodeToString(Png.encode(Png.imageOf(raster), 1)));
    }

    /** An inner viewport clips without an ID, which could clash when several pictures share a page. */
    @Override
    public void clipped(Area area, Runnable drawing) {
        write(
                "<svg %s viewBox='%s %s %s %s' overflow='hidden'>",
                box(area), number(area.left()), number(area.top()), number(area.width()), number(area.height()));
        drawing.run();
        write("</svg>");
    }

    private void write(String format, Object... parts) {
        svg.append(String.format(Locale.ROOT, format, parts)).append('\n');
    }

    private static String box(Area area) {
        return "x='" + number(area.left()) + "' y='" + number(area.top()) + "' width='" + number(area.width())
                + "' height='" + number(area.height()) + "'";
    }

    private static String paint(String part, Colour colour) {
        String opacity = colour.opacity() < 1 ? " " + part + "-opacity='" + number(colour.opacity()) + "'" : "";
        return part + "='" + colour.hex() + "'" + opacity;
    }

    private static String points(double[] xs, double[] ys) {
        return IntStream.range(0, xs.length)
                .mapToObj(point -> number(xs[point]) + "," + number(ys[point]))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
