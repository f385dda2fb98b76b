package org.nsbim.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Turns text and tables into HTML in which the text stays text. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    /** Returns a table as a card. The label of a row may be a link. */
    static String table(Table table, IntFunction<Optional<String>> linkOfRow) {
        StringBuilder html = new StringBuilder("<section class=\"card\">");
        if (!table.title().isEmpty()) {
            html.append(element("h2", table.title()));
        }
        html.append("<div class=\"scroll\">")
                .append(table.header().isEmpty() ? "<table class=\"list\">" : "<table><thead><tr>");
        table.header().forEach(name -> html.append(element("th", name)));
        html.append(table.header().isEmpty() ? "<tbody>" : "</tr></thead><tbody>");
        for (int i = 0; i < table.rows().size(); i++) {
            List<String> row = table.rows().get(i);
            String label = escape(row.get(0));
            html.append("<tr><th>")
                    .append(linkOfRow
                            .apply(i)
                            .map(link -> "<a href=\"" + escape(link) + "\">" + label + "</a>")
                            .orElse(label))
                    .append("</th>");
            row.stream().skip(1).forEach(cell -> html.append(element("td", cell)));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
        if (!table.note().isEmpty()) {
            html.append(element("small", table.note()));
        }
        return html.append("</section>\n").toString();
    }
}
