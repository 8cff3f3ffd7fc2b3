package org.sojourn.engine.report;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Tip;

/** A page being written. Every method escapes its text, except {@link #markup}, which is for the report's own tags. */
final class Html {
    /** Stands for a figure's number until the page is put together. No escaped text can equal it. */
    static final String FIGURE_NUMBER = "<b>Figure #.</b>";

    /** Where a PNG file holds its width and height. */
    private static final int PNG_SIZE_OFFSET = 16;

    /** The markup before each figure. Figures are drawn last, so that they can be drawn in parallel. */
    private final List<String> before = new ArrayList<>();

    private final List<Figure> figures = new ArrayList<>();
    private final StringBuilder rest = new StringBuilder();
    private final List<String> findings = new ArrayList<>();

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                case '\n', '\r', '\t' -> escaped.append(letter);
                default -> escaped.append(Character.isISOControl(letter) ? ' ' : letter);
            }
        }
        return escaped.toString();
    }

    void markup(String tags) {
        rest.append(tags);
    }

    void element(String tag, String style, String text) {
        markup("<" + tag + (style.isBlank() ? "" : " class=\"" + style.strip() + "\"") + ">" + escape(text) + "</" + tag
                + ">\n");
    }

    /** A sentence for the summary at the top of the report. */
    void finding(String text) {
        findings.add(text);
    }

    List<String> findings() {
        return findings;
    }

    List<Figure> figures() {
        return figures;
    }

    void heading(String text) {
        element("h3", "", text);
    }

    /** Introduces what follows, and stays with it in print. */
    void paragraph(String text) {
        element("p", "lead", text);
    }

    void note(String text) {
        element("p", "note", text);
    }

    void list(Collection<String> items) {
        markup("<ul>\n");
        items.forEach(item -> element("li", "", item));
        markup("</ul>\n");
    }

    /** Detail that is folded away until the reader asks for it. */
    void folded(String label, HtmlTable table) {
        markup("<details>");
        element("summary", "", label);
        table.write(this);
        markup("</details>\n");
    }

    /** Leaves out a figure that is empty. */
    void figure(Figure figure) {
        if (!figure.isEmpty()) {
            before.add(rest.toString());
            rest.setLength(0);
            figures.add(figure);
        }
    }

    /** Leaves out the figures if this machine cannot draw them. */
    @Override
    public String toString() {
        StringBuilder page = new StringBuilder();
        for (int index = 0; index < figures.size(); index++) {
            Figure figure = figures.get(index);
            page.append(before.get(index)).append(figure.warnings().isEmpty() ? picture(figure) : "");
        }
        return page.append(rest).toString();
    }

    private static String picture(Figure figure) {
        byte[] png = figure.png();
        ByteBuffer size = ByteBuffer.wrap(png, PNG_SIZE_OFFSET, 2 * Integer.BYTES);
        return "<figure><div class=\"scroll\"><div class=\"picture\"><img width=\"" + size.getInt() + "\" height=\""
                + size.getInt()
                + "\" alt=\"" + escape(figure.title()) + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png)
                + "\">\n" + figure.tips().stream().map(Html::tip).collect(Collectors.joining())
                + "</div></div>\n<figcaption>" + FIGURE_NUMBER + " " + escape(figure.caption())
                + "</figcaption></figure>\n";
    }

    /** The style sheet shows the text on hover, on the side that has more room, so the page needs no script. */
    private static String tip(Tip tip) {
        String sides = (tip.left() < 0.5 ? "r" : "l") + (tip.top() + tip.height() / 2 < 0.6 ? " d" : " u");
        return "<u class=\"" + sides + "\" style=\"inset:" + percent(tip.top()) + " "
                + percent(1 - tip.left() - tip.width()) + " " + percent(1 - tip.top() - tip.height()) + " "
                + percent(tip.left()) + "\" data-tip=\"" + escape(String.join("\n", tip.lines())) + "\"></u>";
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(Math.round(10_000 * share), 2) + "%";
    }
}
