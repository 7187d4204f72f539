package org.auscult.report;

import java.util.List;
import java.util.stream.Collectors;
import org.auscult.render.Markup;

/** A report as one HTML page, with its pictures inside it. The page may run no script and fetch nothing. */
final class HtmlReport {
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.45 Arial, "Liberation Sans", sans-serif; color: #24292f; background: #fff;
                   max-width: 860px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
            h1 { font-size: 1.6em; margin-bottom: 0; }
            h2 { font-size: 1.15em; margin-top: 1.6em; break-after: avoid; }
            p, td { white-space: pre-line; }
            .remark, figcaption, footer { color: #57606a; font-size: 0.85em; }
            table { border-collapse: collapse; width: 100%; font-size: 0.9em; margin: 0.8em 0; }
            th, td { text-align: start; vertical-align: top; padding: 3px 8px; border-bottom: 1px solid #e3e7ec; }
            thead { background: #f6f8fa; }
            tbody th { color: #57606a; font-weight: normal; width: 25%; }
            figure { margin: 1em 0; break-inside: avoid; }
            figure > svg { width: 100%; height: auto; }
            footer { margin-top: 3em; }
            </style>
            """;

    private HtmlReport() {}

    static String of(Report report) {
        return HEAD
                + element("title", "", report.title())
                + "</head>\n<body>\n"
                + element("h1", "", report.title())
                + element("p", " class=\"remark\"", report.subtitle())
                + report.blocks().stream().map(HtmlReport::block).collect(Collectors.joining())
                + element("footer", "", Report.NOTICE)
                + "</body>\n</html>\n";
    }

    private static String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return element("h2", "", heading.text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return element("p", "", paragraph.text());
        }
        if (block instanceof Block.Remark remark) {
            return element("p", " class=\"remark\"", remark.text());
        }
        if (block instanceof Block.Figure figure) {
            return "<figure>\n" + figure.picture().svg() + element("figcaption", "", figure.caption()) + "</figure>\n";
        }
        return table((Block.Grid) block);
    }

    private static String table(Block.Grid grid) {
        StringBuilder html = new StringBuilder("<table>\n");
        if (!grid.header().isEmpty()) {
            html.append("<thead><tr>\n");
            grid.header().forEach(title -> html.append(element("th", " scope=\"col\"", title)));
            html.append("</tr></thead>\n");
        }
        html.append("<tbody>\n");
        for (List<String> row : grid.rows()) {
            html.append("<tr>\n");
            for (int column = 0; column < row.size(); column++) {
                boolean namesRow = column == 0 && grid.header().isEmpty();
                html.append(element(namesRow ? "th" : "td", namesRow ? " scope=\"row\"" : "", row.get(column)));
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody>\n</table>\n").toString();
    }

    private static String element(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + Markup.escape(text) + "</" + tag + ">\n";
    }
}
