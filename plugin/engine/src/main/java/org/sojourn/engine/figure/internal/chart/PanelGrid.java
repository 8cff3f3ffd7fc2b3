package org.sojourn.engine.figure.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.sojourn.engine.figure.internal.chart.Axis.Tick;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;

/** Panels in rows, their plots aligned and of one size. An axis title that all panels share is written once. */
public final class PanelGrid implements Block {
    /** More panels than this do not fit a printed page. */
    public static final int MOST_PANELS = 24;

    static final double GUTTER = 16;

    private static final double ROW_GAP = 10;
    private static final double TITLE_ROOM = Text.BODY.height() + 3;
    private static final double TICKS_ROOM = Text.SMALL.height() + Panel.TICK_GAP + 3;
    /** The highest tick's label reaches above the plot. */
    private static final double HEAD_GAP = 7;

    private static final double[] PLOT_HEIGHTS = {300, 190, 140, 118};

    private final List<Panel> panels;
    private final int columns;
    private final boolean sharesX;
    private final boolean sharesY;
    private final double plotHeight;
    private final double cellWidth;
    private final double axisWidth;
    private final List<List<Tick>> yTicks;
    private final List<List<String>> headings;

    public PanelGrid(List<Panel> panels, int columns) {
        this.panels = panels;
        this.columns = columns;
        sharesX = panels.stream().map(panel -> panel.x.title()).distinct().count() == 1;
        sharesY = panels.stream().map(panel -> panel.y.title()).distinct().count() == 1;
        plotHeight = PLOT_HEIGHTS[columns - 1] * (panels.size() == columns && columns > 1 ? 1.3 : 1);
        cellWidth = (Canvas.INNER_WIDTH - (sharesY ? TITLE_ROOM : 0) + GUTTER / 2) / columns;
        yTicks = panels.stream().map(panel -> panel.y.ticks(plotHeight, false)).toList();
        double widestTick = yTicks.stream()
                .flatMap(List::stream)
                .mapToDouble(tick -> Text.SMALL.width(tick.label()))
                .max()
                .orElse(0);
        axisWidth = widestTick + Panel.TICK_GAP + 2 + (sharesY ? 0 : TITLE_ROOM);
        headings = panels.stream()
                .map(panel -> panel.heading.isEmpty()
                        ? List.<String>of()
                        : Text.HEADING.heading(panel.heading, headingWidth()))
                .toList();
    }

    public static int columnsFor(int panels) {
        if (panels <= 3) {
            return panels;
        }
        return panels == 4 ? 2 : panels <= 6 || panels == 9 ? 3 : 4;
    }

    @Override
    public double height() {
        double height = sharesX ? TITLE_ROOM : 0;
        for (int row = 0; row < rows(); row++) {
            height += headHeight(row) + plotHeight + footHeight();
        }
        return height - ROW_GAP;
    }

    @Override
    public void draw(Canvas canvas) {
        double left = Canvas.MARGIN + (sharesY ? TITLE_ROOM : 0) + axisWidth;
        double top = 0;
        for (int row = 0; row < rows(); row++) {
            top += headHeight(row);
            for (int index = row * columns; index < endOf(row); index++) {
                double x = left + (index % columns) * cellWidth;
                drawPanel(canvas, index, new Rectangle2D.Double(x, top, plotWidth(), plotHeight), headHeight(row));
            }
            top += plotHeight + footHeight();
        }
        if (sharesX) {
            String title = Text.BODY.fit(panels.get(0).x.title(), Canvas.INNER_WIDTH - axisWidth - 2 * TITLE_ROOM);
            double middle = left + ((Math.min(columns, panels.size()) - 1) * cellWidth + plotWidth()) / 2;
            canvas.text(title, Text.BODY, Theme.INK, middle, top - ROW_GAP + 2, Canvas.CENTRE);
        }
        if (sharesY) {
            double span = top - footHeight() - headHeight(0);
            String title = Text.BODY.fit(panels.get(0).y.title(), span + 2 * HEAD_GAP);
            canvas.upright(title, Text.BODY, Canvas.MARGIN, headHeight(0) + span / 2, Canvas.CENTRE);
        }
    }

    private void drawPanel(Canvas canvas, int index, Rectangle2D plot, double head) {
        Panel panel = panels.get(index);
        double below = canvas.lines(
                headings.get(index), Text.HEADING, Theme.INK, plot.getX(), plot.getY() - head, Canvas.LEFT);
        canvas.lines(remark(panel), Text.SMALL, panel.remarkColour(), plot.getX(), below, Canvas.LEFT);
        panel.draw(canvas, plot, yTicks.get(index));
        if (!sharesX) {
            String title = Text.SMALL.fit(panel.x.title(), plotWidth());
            canvas.text(title, Text.SMALL, Theme.INK, plot.getCenterX(), plot.getMaxY() + TICKS_ROOM, Canvas.CENTRE);
        }
        if (!sharesY) {
            String title = Text.SMALL.fit(panel.y.title(), plotHeight);
            canvas.upright(title, Text.SMALL, plot.getX() - axisWidth + 2, plot.getCenterY(), Canvas.CENTRE);
        }
    }

    private List<String> remark(Panel panel) {
        return panel.remark().isEmpty() ? List.of() : Text.SMALL.wrap(panel.remark(), headingWidth(), 2);
    }

    private int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    private int endOf(int row) {
        return Math.min(panels.size(), (row + 1) * columns);
    }

    private double plotWidth() {
        return cellWidth - axisWidth - GUTTER;
    }

    private double headingWidth() {
        return plotWidth() + GUTTER / 2;
    }

    private double headHeight(int row) {
        double tallest = 0;
        for (int index = row * columns; index < endOf(row); index++) {
            tallest = Math.max(
                    tallest,
                    headings.get(index).size() * Text.HEADING.height()
                            + remark(panels.get(index)).size() * Text.SMALL.height());
        }
        return tallest + HEAD_GAP;
    }

    private double footHeight() {
        return TICKS_ROOM + (sharesX ? 0 : Text.SMALL.height()) + ROW_GAP;
    }
}
