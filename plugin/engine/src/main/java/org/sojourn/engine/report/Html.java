package org.sojourn.engine.report;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.sojourn.engine.figure.Figure;

/** A page being written. Every method escapes its text, except {@link #markup}, which is for the report's own tags. */
final class Html {
    /** Where a PNG file holds its width and height. */
    private static final int PNG_SIZE_OFFSET = 16;

    private final StringBuilder page = new StringBuilder();
    private final List<String> sections = new ArrayList<>();
    private int figures;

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
        page.append(tags);
    }

    void element(String tag, String style, String text) {
        markup("<" + tag + (style.isBlank() ? "" : " class=\"" + style.strip() + "\"") + ">" + escape(text) + "</" + tag
                + ">\n");
    }

    /** Starts a section, unless it is the one being written. */
    void section(String heading) {
        if (!sections.contains(heading)) {
            sections.add(heading);
            markup("<h2 id=\"" + anchor(heading) + "\">" + escape(heading) + "</h2>\n");
        }
    }

    /** Links to the sections of another page. */
    void navigation(Html body) {
        markup("<nav>");
        body.sections.forEach(heading -> markup("<a href=\"#" + anchor(heading) + "\">" + escape(heading) + "</a> "));
        markup("</nav>\n");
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

    /** Leaves out a figure that is empty, or that this machine cannot draw. */
    void figure(Figure figure) {
        if (figure.isEmpty() || !figure.warnings().isEmpty()) {
            return;
        }
        byte[] png = figure.png();
        ByteBuffer size = ByteBuffer.wrap(png, PNG_SIZE_OFFSET, 2 * Integer.BYTES);
        markup("<figure><div class=\"scroll\"><img width=\"" + size.getInt() + "\" height=\"" + size.getInt()
                + "\" alt=\"" + escape(figure.title()) + "\" src=\"data:image/png;base64,");
        markup(Base64.getEncoder().encodeToString(png));
        markup("\"></div>\n<figcaption><b>Figure " + ++figures + ".</b> " + escape(figure.caption())
                + "</figcaption></figure>\n");
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
