package org.sojourn.engine.figure;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** The kinds of text in a figure, and how to make a text fit its room. */
enum Text {
    TITLE(Font.BOLD, 15),
    STATE(Font.BOLD, 13),
    HEADING(Font.BOLD, 11.5f),
    BODY(Font.PLAIN, 11.5f),
    SMALL(Font.PLAIN, 10.5f);

    private static final String ELLIPSIS = "…";
    /** No line has room for more characters, so longer texts need not be measured. */
    private static final int LONGEST = 400;

    private final int style;
    private final float size;

    Text(int style, float size) {
        this.style = style;
        this.size = size;
    }

    /** The two families have the same widths. Java's own stands in if they are missing or lack a character. */
    Font font(String text) {
        String family = System.getProperty("os.name", "").startsWith("Linux") ? "Liberation Sans" : "Arial";
        Font font = new Font(family, style, 1).deriveFont(size);
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style, 1).deriveFont(size);
    }

    double height() {
        return 1.25 * size;
    }

    double ascent() {
        return 0.96 * size;
    }

    double width(String text) {
        AffineTransform scale = AffineTransform.getScaleInstance(Canvas.SCALE, Canvas.SCALE);
        return font(text)
                .getStringBounds(text, new FontRenderContext(scale, true, true))
                .getWidth();
    }

    /** One line. What does not fit goes from the middle, since long names tend to differ at their ends. */
    String fit(String text, double room) {
        String line = oneLine(text);
        if (line.length() <= LONGEST && width(line) <= room) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        int fits = 0;
        int tooMany = Math.min(letters.length, LONGEST);
        while (tooMany - fits > 1) {
            int middle = (fits + tooMany) / 2;
            if (width(shortened(letters, middle)) <= room) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return shortened(letters, fits);
    }

    /** Lines broken after spaces, underscores or slashes. The last takes all that is left, shortened if need be. */
    List<String> wrap(String text, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = oneLine(text);
        while (lines.size() < mostLines - 1 && (rest.length() > LONGEST || width(rest) > room)) {
            int end = nextBreak(rest, 0);
            if (end < 0) {
                break;
            }
            int next = nextBreak(rest, end);
            while (next > 0 && next < LONGEST && width(rest.substring(0, next).strip()) <= room) {
                end = next;
                next = nextBreak(rest, end);
            }
            lines.add(fit(rest.substring(0, end), room));
            rest = rest.substring(end).strip();
        }
        lines.add(fit(rest, room));
        return lines;
    }

    private static int nextBreak(String text, int from) {
        for (int index = from; index < text.length() - 1; index++) {
            if (" _/".indexOf(text.charAt(index)) >= 0) {
                return index + 1;
            }
        }
        return -1;
    }

    /** As {@link #wrap} to two lines, but a transition breaks at its arrow, so that both states stay readable. */
    List<String> heading(String text, double room) {
        int arrow = text.indexOf(Words.ARROW);
        if (arrow < 0 || (text.length() <= LONGEST && width(text) <= room)) {
            return wrap(text, room, 2);
        }
        return List.of(fit(text.substring(0, arrow), room), fit(text.substring(arrow), room));
    }

    private static String shortened(int[] letters, int kept) {
        int tail = kept / 3;
        return new String(letters, 0, kept - tail).stripTrailing()
                + ELLIPSIS
                + new String(letters, letters.length - tail, tail).stripLeading();
    }

    private static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            if (Character.isISOControl(letters[index])) {
                letters[index] = ' ';
            }
        }
        return new String(letters).strip();
    }
}
