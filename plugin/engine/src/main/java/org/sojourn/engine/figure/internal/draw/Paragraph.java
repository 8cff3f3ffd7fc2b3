package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;
import java.util.List;

/** Text across the page. */
public final class Paragraph implements Block {
    private static final int MOST_LINES = 4;

    private final List<String> lines;
    private final Text kind;
    private final Color colour;

    public Paragraph(String text, Text kind, Color colour) {
        this.lines = kind.wrap(text, Canvas.INNER_WIDTH, MOST_LINES);
        this.kind = kind;
        this.colour = colour;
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
