package org.sojourn.engine.figure.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;

/** A row per name across several panels, each with a value, its interval and a second value to hold it against. */
public record DotRows(List<String> names, List<DotRows.Strip> strips, String otherName) implements Block {
    public static final int MOST_ROWS = 60;

    private static final double LABEL_SHARE = 0.25;
    private static final double GAP = 22;
    private static final double HEAD_ROOM = 22;
    private static final double AXIS_ROOM = 22;

    /** Any of the numbers may be NaN. */
    public record Dot(double value, double lower, double upper, double other) {}

    /** It has a dot for each name, and a dashed line at the level. */
    public record Strip(String heading, Axis axis, List<Dot> dots, double level) {}

    private double line() {
        return names.size() <= 12 ? 24 : 14;
    }

    @Override
    public double height() {
        return HEAD_ROOM + names.size() * line() + AXIS_ROOM;
    }

    @Override
    public void draw(Canvas canvas) {
        double labels = Math.min(
                LABEL_SHARE * Canvas.INNER_WIDTH,
                names.stream().mapToDouble(Text.SMALL::width).max().orElse(0) + 1);
        for (int row = 0; row < names.size(); row++) {
            double top = HEAD_ROOM + (row + 0.5) * line() - Text.SMALL.height() / 2;
            canvas.text(Text.SMALL.fit(names.get(row), labels), Text.SMALL, Theme.INK, Canvas.MARGIN, top, Canvas.LEFT);
        }
        double width = (Canvas.INNER_WIDTH - labels) / strips.size();
        for (int index = 0; index < strips.size(); index++) {
            double left = Canvas.MARGIN + labels + index * width + GAP;
            Rectangle2D area = new Rectangle2D.Double(left, HEAD_ROOM, width - GAP, names.size() * line());
            drawStrip(canvas, strips.get(index), area);
        }
    }

    private void drawStrip(Canvas canvas, Strip strip, Rectangle2D area) {
        canvas.text(
                Text.HEADING.fit(strip.heading, area.getWidth()), Text.HEADING, Theme.INK, area.getX(), 0, Canvas.LEFT);
        Panel panel = new Panel("", strip.axis, Axis.spanning("", DoubleStream.of(0, names.size())))
                .add(Layers.segment(strip.level, 0, strip.level, names.size(), Theme.MUTED, Theme.dashed(0.8)));
        for (int row = 0; row < names.size(); row++) {
            Dot dot = strip.dots.get(row);
            double y = names.size() - row - 0.5;
            panel.add(Layers.markers(Series.of(1, point -> dot.other, point -> y - 0.25), Theme.FAINT, Symbol.SQUARE))
                    .add(Layers.segment(dot.lower, y, dot.upper, y, Theme.ACCENT, Theme.solid(1.2)))
                    .add(Layers.markers(Series.of(1, point -> dot.value, point -> y), Theme.ACCENT, Symbol.DOT));
            canvas.spot(
                    new Rectangle2D.Double(area.getX(), area.getY() + row * line(), area.getWidth(), line()),
                    words(names.get(row), dot, strip.axis));
        }
        panel.draw(canvas, area, List.of());
    }

    private List<String> words(String name, Dot dot, Axis axis) {
        List<String> lines = new ArrayList<>(List.of(name));
        if (!Double.isNaN(dot.value)) {
            lines.add(axis.word(dot.value)
                    + (Double.isNaN(dot.lower) ? "" : " (" + axis.word(dot.lower) + "–" + axis.word(dot.upper) + ")"));
        }
        if (!Double.isNaN(dot.other)) {
            lines.add(otherName + ": " + axis.word(dot.other));
        }
        return lines;
    }
}
