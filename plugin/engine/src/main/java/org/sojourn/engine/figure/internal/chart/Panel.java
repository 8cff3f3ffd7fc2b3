package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.engine.figure.internal.chart.Axis.Tick;
import org.sojourn.engine.figure.internal.chart.Layers.Layer;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;

/** One plot with its heading.  */
public final class Panel {
    static final double TICK_GAP = 5;

    private static final double TICK_LENGTH = 3;
    private static final double CLEARANCE = 2.9;

    final String heading;
    final Axis x;
    final Axis y;
    private final List<Layer> layers = new ArrayList<>();
    private final Readout readout = new Readout();
    private final List<Name> names = new ArrayList<>();
    private String remark = "";
    private Color remarkColour = Theme.MUTED;

    private record Name(double x, double y, String text, Color colour) {}

    public Panel(String heading, Axis x, Axis y) {
        this.heading = heading;
        this.x = x;
        this.y = y;
    }

    public Panel add(Layer layer) {
        layers.add(layer);
        layer.values().accept(readout);
        return this;
    }

    /** Values to show on hover that no layer gives, such as the parts of a stack. */
    public Panel read(String name, Series values) {
        readout.line(name, Theme.INK, values);
        return this;
    }

    /** A line within its band, from the columns of these names. */
    public Panel curve(Function<String, Series> columns, String line, String lower, String upper, Color colour) {
        return add(Layers.band(columns.apply(lower), columns.apply(upper), colour))
                .add(Layers.line(columns.apply(line), colour));
    }

    /** A line under the heading, such as a p-value, which stands out if it is a finding. */
    public Panel remark(String text, boolean finding) {
        remark = text;
        remarkColour = finding ? Theme.ALERT : Theme.MUTED;
        return this;
    }

    /** Names a point, at the first of its corners where the text covers no point or earlier name. An empty text only keeps the point clear. */
    public Panel name(double atX, double atY, String text, Color colour) {
        names.add(new Name(atX, atY, text, colour));
        return this;
    }

    public String remark() {
        return remark;
    }

    Color remarkColour() {
        return remarkColour;
    }

    /** Draws the data in the given area, and the ticks' labels outside it. */
    public void draw(Canvas canvas, Rectangle2D area, List<Tick> yTicks) {
        List<Tick> xTicks = x.ticks(area.getWidth(), true);
        Plot plot = new Plot(canvas, area, x, y);
        drawAxes(canvas, area, xTicks, yTicks);
        canvas.graphics().setClip(area);
        layers.stream().filter(Layer::isBand).forEach(layer -> layer.drawing().accept(plot));
        layers.stream()
                .filter(layer -> !layer.isBand())
                .forEach(layer -> layer.drawing().accept(plot));
        canvas.graphics().setClip(null);
        drawNames(plot);
        readout.mark(plot);

        for (Tick tick : xTicks) {
            double half = Text.SMALL.width(tick.label()) / 2;
            double at = area.getX() + area.getWidth() * x.share(tick.position());
            double inside = Math.min(at, area.getMaxX() + PanelGrid.GUTTER / 2 - half);
            canvas.text(tick.label(), Text.SMALL, Theme.MUTED, inside, area.getMaxY() + TICK_GAP + 1.7, Canvas.CENTRE);
        }
        for (Tick tick : yTicks) {
            double at = area.getMaxY() - area.getHeight() * y.share(tick.position());
            canvas.textAt(tick.label(), Text.SMALL, Theme.MUTED, area.getX() - TICK_GAP, at, Canvas.RIGHT);
        }
    }

    /** The grid follows the upright axis, or else the level one. */
    private void drawAxes(Canvas canvas, Rectangle2D area, List<Tick> xTicks, List<Tick> yTicks) {
        for (Tick tick : xTicks) {
            double at = area.getX() + area.getWidth() * x.share(tick.position());
            if (yTicks.isEmpty()) {
                canvas.rule(at, area.getY(), at, area.getMaxY(), Theme.GRID);
            }
            canvas.rule(at, area.getMaxY(), at, area.getMaxY() + TICK_LENGTH, Theme.MUTED);
        }
        for (Tick tick : yTicks) {
            double at = area.getMaxY() - area.getHeight() * y.share(tick.position());
            canvas.rule(area.getX(), at, area.getMaxX(), at, Theme.GRID);
            canvas.rule(area.getX() - TICK_LENGTH, at, area.getX(), at, Theme.MUTED);
        }
        canvas.rule(area.getX(), area.getMaxY(), area.getMaxX(), area.getMaxY(), Theme.MUTED);
        if (!yTicks.isEmpty()) {
            canvas.rule(area.getX(), area.getY(), area.getX(), area.getMaxY(), Theme.MUTED);
        }
    }

    private void drawNames(Plot plot) {
        Rectangle2D area = plot.area();
        List<Rectangle2D> points = names.stream()
                .<Rectangle2D>map(name -> new Rectangle2D.Double(
                        plot.across(name.x) - CLEARANCE, plot.down(name.y) - CLEARANCE, 2 * CLEARANCE, 2 * CLEARANCE))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>(points);
        for (int index = 0; index < names.size(); index++) {
            Name name = names.get(index);
            String text = Text.SMALL.fit(name.text, area.getWidth() / 3);
            double atX = points.get(index).getCenterX();
            double atY = points.get(index).getCenterY();
            double width = Text.SMALL.width(text);
            for (int corner = 0; corner < 4 && !text.isEmpty(); corner++) {
                Rectangle2D box = new Rectangle2D.Double(
                        corner < 2 ? atX + 3 : atX - 3 - width,
                        corner % 2 == 0 ? atY - Text.SMALL.height() : atY,
                        width,
                        Text.SMALL.height());
                if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    taken.add(box);
                    plot.canvas().text(text, Text.SMALL, name.colour, box.getX(), box.getY(), Canvas.LEFT);
                    break;
                }
            }
        }
    }
}
