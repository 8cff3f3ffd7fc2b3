package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;
import java.util.List;

/** Text across the page. */
public record Paragraph(List<String> lines, Text kind, Color colour) implements Block {
    private static final int MOST_LINES = 4;

    public Paragraph(String text, Text kind, Color colour) {
        this(kind.wrap(text, Canvas.INNER_WIDTH, MOST_LINES), kind, colour);
    }

    public static Paragraph note(String text) {
        return new Paragraph(text, Text.SMALL, Theme.MUTED);
    }

    @Override
    public double height() {
        return lines.size() * kind.height();
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.lines(lines, kind, colour, Canvas.MARGIN, 0, Canvas.LEFT);
    }
}
