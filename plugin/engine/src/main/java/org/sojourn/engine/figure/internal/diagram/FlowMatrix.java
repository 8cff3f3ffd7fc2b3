package org.sojourn.engine.figure.internal.diagram;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Words;

/** The counts of a scheme too tangled for arrows: a row per state left, and a column per state entered. */
final class FlowMatrix implements Block {
    private static final double WIDEST_NAME = 130;
    private static final double ROW = 24;
    private static final double GAP = 6;
    private static final double TITLE_ROOM = Text.HEADING.height() + GAP;

    private final Flow flow;
    private final long busiest;
    private final List<Integer> states;
    private final List<Integer> origins;
    private final double nameWidth;
    private final double cellWidth;

    FlowMatrix(Flow flow) {
        this.flow = flow;
        Scheme scheme = flow.scheme();
        busiest = flow.busiest();
        nameWidth = IntStream.range(0, scheme.states().size())
                        .mapToDouble(state -> Text.BODY.width(name(state)))
                        .max()
                        .orElse(0)
                + GAP;
        double room = Canvas.INNER_WIDTH - TITLE_ROOM - nameWidth;
        double narrowest = Math.max(ROW, Text.SMALL.width(Words.count(busiest)) + GAP);
        states = IntStream.range(0, scheme.states().size())
                .boxed()
                .sorted(Comparator.comparingLong(state -> -flow.visits(state)))
                .limit((long) (room / narrowest))
                .sorted()
                .toList();
        origins = states.stream().filter(state -> !scheme.isAbsorbing(state)).toList();
        cellWidth = room / states.size();
    }

    String note() {
        int all = flow.scheme().states().size();
        return "The scheme has too many transitions to draw as arrows. Each cell counts the moves of all patients."
                + (states.size() < all ? " " + Page.shown(states.size() + " most visited", all, "states") : "");
    }

    private String name(int state) {
        return Text.BODY.fit(flow.scheme().states().get(state), WIDEST_NAME);
    }

    @Override
    public double height() {
        return TITLE_ROOM + nameWidth + origins.size() * ROW;
    }

    @Override
    public void draw(Canvas canvas) {
        double left = Canvas.MARGIN + TITLE_ROOM + nameWidth;
        double top = TITLE_ROOM + nameWidth;
        canvas.text("To", Text.HEADING, Theme.INK, left + states.size() * cellWidth / 2, 0, Canvas.CENTRE);
        canvas.upright("From", Text.HEADING, Canvas.MARGIN, top + origins.size() * ROW / 2, Canvas.CENTRE);
        for (int column = 0; column < states.size(); column++) {
            double x = left + (column + 0.5) * cellWidth - Text.BODY.height() / 2;
            canvas.upright(name(states.get(column)), Text.BODY, x, top - GAP, Canvas.LEFT);
        }
        for (int row = 0; row < origins.size(); row++) {
            double y = top + row * ROW;
            canvas.textAt(name(origins.get(row)), Text.BODY, Theme.INK, left - GAP, y + ROW / 2, Canvas.RIGHT);
            canvas.rule(left, y + ROW, left + states.size() * cellWidth, y + ROW, Theme.GRID);
            for (int column = 0; column < states.size(); column++) {
                int transition = flow.scheme().transition(origins.get(row), states.get(column));
                if (transition >= 0) {
                    Rectangle2D cell = new Rectangle2D.Double(left + column * cellWidth, y, cellWidth, ROW);
                    drawCell(canvas, flow.events(transition), cell);
                }
            }
        }
    }

    private void drawCell(Canvas canvas, long events, Rectangle2D cell) {
        double strength = 0.06 + 0.94 * events / Math.max(1, busiest);
        canvas.fill(Arrow.grown(cell, -1), Theme.tint(Theme.ACCENT, strength));
        Color ink = strength > 0.6 ? Color.WHITE : Theme.INK;
        canvas.textAt(Words.count(events), Text.SMALL, ink, cell.getCenterX(), cell.getCenterY(), Canvas.CENTRE);
    }
}
