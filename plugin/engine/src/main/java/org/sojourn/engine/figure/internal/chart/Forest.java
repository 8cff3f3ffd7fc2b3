package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Words;

/** Ratios with their intervals, in groups, on one logarithmic axis. A long list runs in two columns. */
public final class Forest implements Block {
    /** Two columns of this many lines fill a printed page. */
    private static final int MOST_LINES = 180;

    private static final int LONG_LABEL = 28;

    private static final int MOST_IN_ONE_COLUMN = 30;
    private static final double LABEL_SHARE = 0.36;
    private static final double VAGUE = 50;
    private static final double LINE = 13.5;
    private static final double GROUP_GAP = 7;
    private static final double GAP = 8;
    private static final double COLUMN_GAP = 22;
    private static final double AXIS_ROOM = 38;

    /** Without limits there is no marker, and the remark stands in for the numbers. */
    public record Estimate(double ratio, double lower, double upper, String remark, Color colour, Symbol symbol) {
        boolean isDrawn() {
            return !Double.isNaN(ratio) && !Double.isNaN(lower) && !Double.isNaN(upper);
        }

        String text() {
            return isDrawn() ? Words.ratio(ratio, lower, upper) : remark;
        }
    }

    public record Entry(String label, List<Estimate> estimates) {}

    public record Group(String heading, List<Entry> rows) {}

    private final List<List<Group>> columns = new ArrayList<>();
    private final Axis axis;
    private final double width;
    private final double labelWidth;
    private final double numbersWidth;
    /** Whether there are two models, whose numbers then take their colours. */
    private final boolean compares;

    public Forest(List<Group> groups, String axisTitle) {
        List<Entry> rows = groups.stream().flatMap(group -> group.rows.stream()).toList();
        List<Estimate> estimates =
                rows.stream().flatMap(row -> row.estimates.stream()).toList();
        compares = estimates.stream().map(Estimate::colour).distinct().count() > 1;
        double widestLabel = widest(rows.stream().map(Entry::label));
        // Long labels are worth a longer page.
        int most = widestLabel > LABEL_SHARE * Canvas.INNER_WIDTH * 3 / 4 ? 2 * MOST_IN_ONE_COLUMN : MOST_IN_ONE_COLUMN;
        boolean split = estimates.size() > most && groups.size() > 1;
        width = split ? (Canvas.INNER_WIDTH - COLUMN_GAP) / 2 : Canvas.INNER_WIDTH;
        labelWidth = Math.min(LABEL_SHARE * width, widestLabel) + GAP;
        // The numbers get all the room that they need. Only a remark is ever shortened.
        numbersWidth = GAP
                + Math.max(
                        widest(estimates.stream().filter(Estimate::isDrawn).map(Estimate::text)),
                        Math.min(0.32 * width, widest(estimates.stream().map(Estimate::text))));
        axis = axis(axisTitle, estimates.stream().filter(Estimate::isDrawn).toList());
        int cut = split ? balancedCut(groups) : groups.size();
        columns.add(groups.subList(0, cut));
        if (split) {
            columns.add(groups.subList(cut, groups.size()));
        }
    }

    /** Groups from the start, as many as fit. A group that is too long for a column is cut short. */
    public static List<Group> fitting(List<Group> groups) {
        List<Group> kept = new ArrayList<>();
        int room = MOST_LINES;
        for (Group group : groups) {
            List<Entry> rows = new ArrayList<>();
            int lines = 2;
            for (Entry row : group.rows) {
                // Text is not measured yet, so the length of a label stands in for its width.
                lines += Math.max(row.estimates.size(), row.label.length() > LONG_LABEL ? 2 : 1);
                rows.add(row);
                if (lines >= MOST_LINES / 2) {
                    break;
                }
            }
            room -= lines;
            if (room < 0) {
                break;
            }
            kept.add(new Group(group.heading, rows));
        }
        return kept;
    }

    /** A very wide interval is cut off with an arrow, lest it squeeze all the others. */
    private static Axis axis(String title, List<Estimate> all) {
        List<Estimate> telling = all.stream()
                .filter(estimate -> estimate.upper < VAGUE * estimate.lower)
                .toList();
        List<Estimate> estimates = telling.isEmpty() ? all : telling;
        return Axis.ratios(
                title,
                estimates.stream().mapToDouble(Estimate::ratio).toArray(),
                estimates.stream().flatMapToDouble(estimate -> DoubleStream.of(estimate.lower, estimate.upper)));
    }

    private static double widest(Stream<String> texts) {
        return texts.mapToDouble(text -> Text.SMALL.width(Text.SMALL.fit(text, Canvas.INNER_WIDTH)))
                        .max()
                        .orElse(0)
                + 1;
    }

    private int balancedCut(List<Group> groups) {
        double all = height(groups);
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        double first = 0;
        for (int cut = 1; cut < groups.size(); cut++) {
            first += height(groups.subList(cut - 1, cut));
            if (Math.max(first, all - first) <= least) {
                least = Math.max(first, all - first);
                best = cut;
            }
        }
        return best;
    }

    @Override
    public double height() {
        return plotHeight() + AXIS_ROOM;
    }

    private double plotHeight() {
        return columns.stream().mapToDouble(this::height).max().orElse(0);
    }

    private double height(List<Group> groups) {
        return groups.stream()
                .mapToDouble(group -> headingHeight(group)
                        + group.rows.stream().mapToDouble(this::height).sum()
                        + GROUP_GAP)
                .sum();
    }

    private double height(Entry row) {
        int lines = Math.max(label(row).size(), row.estimates.size());
        return lines * LINE + (lines > 1 ? 3 : 0.5);
    }

    private List<String> label(Entry row) {
        return Text.SMALL.wrap(row.label, labelWidth - GAP, 2);
    }

    private List<String> heading(Group group) {
        return Text.HEADING.heading(group.heading, width - GAP);
    }

    private double headingHeight(Group group) {
        return heading(group).size() * Text.HEADING.height() + 6;
    }

    @Override
    public void draw(Canvas canvas) {
        for (int column = 0; column < columns.size(); column++) {
            double left = Canvas.MARGIN + column * (width + COLUMN_GAP);
            Rectangle2D plot = new Rectangle2D.Double(
                    left + labelWidth + GAP, 0, width - labelWidth - numbersWidth - 2 * GAP, plotHeight());
            new Panel("", axis, Axis.spanning("", DoubleStream.of(0, 1)))
                    .add(Layers.segment(1, 0, 1, 1, Theme.MUTED, Theme.solid(0.8)))
                    .draw(canvas, plot, List.of());
            double titleTop = height() - Text.BODY.height();
            canvas.text(axis.title(), Text.BODY, Theme.INK, plot.getCenterX(), titleTop, Canvas.CENTRE);
            double top = 0;
            for (Group group : columns.get(column)) {
                canvas.fill(
                        new Rectangle2D.Double(left, top - 1, width, headingHeight(group) - 1),
                        Theme.tint(Theme.GRID, 0.8));
                canvas.lines(heading(group), Text.HEADING, Theme.INK, left + GAP / 2, top + 1, Canvas.LEFT);
                top += headingHeight(group);
                for (Entry row : group.rows) {
                    drawRow(canvas, row, left, top, plot);
                    top += height(row);
                }
                top += GROUP_GAP;
            }
        }
    }

    private void drawRow(Canvas canvas, Entry row, double left, double top, Rectangle2D plot) {
        double middle = top + height(row) / 2;
        List<String> label = label(row);
        double labelTop = middle - label.size() * Text.SMALL.height() / 2;
        canvas.lines(label, Text.SMALL, Theme.INK, left + GAP / 2, labelTop, Canvas.LEFT);
        double y = middle - (row.estimates.size() - 1) * LINE / 2;
        for (Estimate estimate : row.estimates) {
            Color colour = !estimate.isDrawn() ? Theme.MUTED : compares ? estimate.colour : Theme.INK;
            String text = Text.SMALL.fit(estimate.text(), numbersWidth - GAP);
            canvas.textAt(text, Text.SMALL, colour, left + width - GAP / 2, y, Canvas.RIGHT);
            if (estimate.isDrawn()) {
                drawEstimate(canvas, estimate, y, plot);
            }
            y += LINE;
        }
    }

    private void drawEstimate(Canvas canvas, Estimate estimate, double y, Rectangle2D plot) {
        double lower = x(estimate.lower, plot);
        double upper = x(estimate.upper, plot);
        double ratio = x(estimate.ratio, plot);
        canvas.stroke(
                new Line2D.Double(within(lower, plot), y, within(upper, plot), y), estimate.colour, Theme.solid(1.2));
        if (lower < plot.getMinX()) {
            canvas.fill(arrowhead(plot.getMinX() - 2, y, 6), estimate.colour);
        }
        if (upper > plot.getMaxX()) {
            canvas.fill(arrowhead(plot.getMaxX() + 2, y, -6), estimate.colour);
        }
        if (ratio == within(ratio, plot)) {
            canvas.fill(estimate.symbol.marker(ratio, y), estimate.colour);
        }
    }

    private double x(double ratio, Rectangle2D plot) {
        return plot.getX() + plot.getWidth() * axis.share(axis.position(ratio));
    }

    private static double within(double x, Rectangle2D plot) {
        return Math.max(plot.getMinX(), Math.min(plot.getMaxX(), x));
    }

    private static Path2D arrowhead(double tip, double y, double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(tip, y);
        head.lineTo(tip + length, y - 3);
        head.lineTo(tip + length, y + 3);
        head.closePath();
        return head;
    }
}
