package org.sojourn.engine.figure.internal.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.sojourn.engine.internal.Words;

/** The kinds of text in a figure, and how to make a text fit its room. */
public enum Text {
    TITLE(Font.BOLD, 15),
    STATE(Font.BOLD, 13),
    HEADING(Font.BOLD, 11.5f),
    BODY(Font.PLAIN, 11.5f),
    SMALL(Font.PLAIN, 10.5f);

    private static final String ELLIPSIS = "…";
    private static final String IN_NUMBERS = "0123456789.,+-−<>%";

    /** No line has room for more characters, so longer texts need not be measured. */
    private static final int LONGEST = 400;

    private static final String FONTS = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-";
    private static final Map<Integer, Font> BUNDLED = new ConcurrentHashMap<>();
    private static final Map<Text, Font> SIZED = new ConcurrentHashMap<>();
    private static final FontRenderContext MEASURE =
            new FontRenderContext(AffineTransform.getScaleInstance(Canvas.SCALE, Canvas.SCALE), true, true);

    private final int style;
    private final float size;

    Text(int style, float size) {
        this.style = style;
        this.size = size;
    }

    /** Liberation Sans is bundled, so that a figure is the same on every machine. Java's font has the other scripts. */
    public Font font(String text) {
        Font font = SIZED.computeIfAbsent(
                this, kind -> BUNDLED.computeIfAbsent(kind.style, Text::load).deriveFont(kind.size));
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style, 1).deriveFont(size);
    }

    private static Font load(int style) {
        try (InputStream in =
                Text.class.getResourceAsStream(FONTS + (style == Font.BOLD ? "Bold.ttf" : "Regular.ttf"))) {
            return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in));
        } catch (IOException | FontFormatException unreadable) {
            // Java reads the font through a temporary file, which a locked-down server may refuse.
            return new Font(Font.SANS_SERIF, style, 1);
        }
    }

    public double height() {
        return 1.25 * size;
    }

    double ascent() {
        return 0.96 * size;
    }

    public double width(String text) {
        return font(text).getStringBounds(text, MEASURE).getWidth();
    }

    /** One line. What does not fit goes from the middle, since long names tend to differ at their ends. */
    public String fit(String text, double room) {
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
    public List<String> wrap(String text, double room, int mostLines) {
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
    public List<String> heading(String text, double room) {
        int arrow = text.indexOf(Words.ARROW);
        if (arrow < 0 || (text.length() <= LONGEST && width(text) <= room)) {
            return wrap(text, room, 2);
        }
        return List.of(fit(text.substring(0, arrow), room), fit(text.substring(arrow), room));
    }

    /** A number goes whole or stays whole, since a part of one would read as another. */
    private static String shortened(int[] letters, int kept) {
        int head = kept - kept / 3;
        int tail = letters.length - kept / 3;
        while (splitsNumber(letters, head)) {
            head--;
        }
        while (splitsNumber(letters, tail)) {
            tail++;
        }
        return new String(letters, 0, head).stripTrailing()
                + ELLIPSIS
                + new String(letters, tail, letters.length - tail).stripLeading();
    }

    private static boolean splitsNumber(int[] letters, int cut) {
        return cut > 0
                && cut < letters.length
                && IN_NUMBERS.indexOf(letters[cut - 1]) >= 0
                && IN_NUMBERS.indexOf(letters[cut]) >= 0;
    }

    private static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            letters[index] = Character.isISOControl(letters[index]) ? ' ' : letters[index];
        }
        return new String(letters).strip();
    }
}
