package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;

/** What a panel can hold. Bands lie under everything else; otherwise later layers lie on top. */
public final class Layers {
    public static final double LINE_WIDTH = 1.6;

    /** How a layer is drawn, and which of its values show on hover. */
    public record Layer(Consumer<Plot> drawing, Consumer<Readout> values, boolean isBand) {
        Layer(Consumer<Plot> drawing) {
            this(drawing, readout -> {}, false);
        }
    }

    private Layers() {}

    /** Its values show on hover, under the key of its colour. A lone point has no line, so it gets a marker. */
    public static Layer line(Series series, Color colour) {
        Layer layer = series.size() == 1
                ? markers(series, colour, Symbol.DOT)
                : line(series, colour, Theme.solid(LINE_WIDTH));
        return new Layer(layer.drawing, readout -> readout.line("", colour, series), false);
    }

    public static Layer line(Series series, Color colour, Stroke stroke) {
        return new Layer(plot -> plot.canvas().stroke(plot.path(series), colour, stroke));
    }

    public static Layer markers(Series series, Color colour, Symbol symbol) {
        return new Layer(plot -> {
            for (int point = 0; point < series.size(); point++) {
                mark(plot, series.x[point], series.y[point], colour, symbol);
            }
        });
    }

    public static Layer segment(double fromX, double fromY, double toX, double toY, Color colour, Stroke stroke) {
        return new Layer(plot -> join(plot, fromX, fromY, toX, toY, colour, stroke));
    }

    /** A row's value, between its limits. */
    public static Layer errorBar(double x, Rows row, String value, Color colour, Symbol symbol) {
        return errorBar(x, row.number(value), row.number("lower"), row.number("upper"), colour, symbol);
    }

    public static Layer errorBar(double x, double value, double lower, double upper, Color colour, Symbol symbol) {
        Consumer<Plot> drawing = plot -> {
            join(plot, x, lower, x, upper, colour, Theme.solid(0.9));
            mark(plot, x, value, colour, symbol);
        };
        return new Layer(drawing, readout -> readout.point(x, value, lower, upper, colour), false);
    }

    /** A dashed line across the panel at the value that means no effect. */
    public static Layer level(double value) {
        return new Layer(
                plot -> join(plot, plot.x().low(), value, plot.x().high(), value, Theme.MUTED, Theme.dashed(0.8)));
    }

    /** An interval around a line, with gaps where either limit is missing. */
    public static Layer band(Series lower, Series upper, Color colour) {
        Color fill = Theme.translucent(colour, Theme.BAND_OPACITY * colour.getAlpha() / 255);
        Consumer<Plot> drawing = plot -> {
            List<Series> lows = lower.unbroken();
            List<Series> highs = upper.unbroken();
            // Thinning can keep a gap in one limit only. The band then bridges it.
            if (lows.size() != highs.size()) {
                lows = List.of(lower.known());
                highs = List.of(upper.known());
            }
            for (int run = 0; run < lows.size(); run++) {
                Path2D outline = plot.path(highs.get(run));
                outline.append(plot.path(lows.get(run).reversed()), true);
                plot.canvas().fillRoughly(outline, fill);
            }
            if (lower.size() == 1 && upper.size() == 1) {
                join(plot, lower.x[0], lower.y[0], upper.x[0], upper.y[0], fill, Theme.solid(10));
            }
        };
        return new Layer(drawing, readout -> readout.band(colour, lower, upper), true);
    }

    /** The layer without values on hover, where another gives them. */
    public static Layer unread(Layer layer) {
        return new Layer(layer.drawing, readout -> {}, layer.isBand);
    }

    /** The solid area between 0 and steps without gaps. */
    public static Layer area(Series top, Color colour) {
        return new Layer(plot -> {
            Path2D outline = plot.path(top);
            if (outline.getCurrentPoint() != null) {
                outline.lineTo(plot.across(top.x[top.size() - 1]), plot.down(0));
                outline.lineTo(plot.across(top.x[0]), plot.down(0));
                plot.canvas().fillRoughly(outline, colour);
            }
        });
    }

    private static void join(
            Plot plot, double fromX, double fromY, double toX, double toY, Color colour, Stroke stroke) {
        Line2D line = new Line2D.Double(plot.across(fromX), plot.down(fromY), plot.across(toX), plot.down(toY));
        if (!Double.isNaN(line.getP1().distanceSq(line.getP2()))) {
            plot.canvas().stroke(line, colour, stroke);
        }
    }

    private static void mark(Plot plot, double x, double y, Color colour, Symbol symbol) {
        if (!Double.isNaN(plot.across(x) + plot.down(y))) {
            plot.canvas().fill(symbol.marker(plot.across(x), plot.down(y)), colour);
        }
    }
}
