package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;

/** What a panel can hold. Bands lie under everything else; otherwise later layers lie on top. */
public final class Layers {
    public static final double LINE_WIDTH = 1.6;

    public interface Layer {
        void addTo(XYPlot plot, Axis x, Axis y);
    }

    /** A layer whose values show on hover. */
    record Read(Layer layer, Consumer<Readout> values) implements Layer {
        @Override
        public void addTo(XYPlot plot, Axis x, Axis y) {
            layer.addTo(plot, x, y);
        }
    }

    private Layers() {}

    /** Its values show on hover, under the key of its colour. A lone point has no line, so it gets a marker. */
    public static Layer line(Series series, Color colour) {
        Layer layer = series.size() == 1
                ? markers(series, colour, Symbol.DOT)
                : line(series, colour, Theme.solid(LINE_WIDTH));
        return new Read(layer, readout -> readout.line("", colour, series));
    }

    public static Layer line(Series series, Color colour, Stroke stroke) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        return rendered(series, colour, renderer);
    }

    public static Layer markers(Series series, Color colour, Symbol symbol) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, symbol.marker(0, 0));
        renderer.setDrawOutlines(false);
        return rendered(series, colour, renderer);
    }

    public static Layer segment(double fromX, double fromY, double toX, double toY, Color colour, Stroke stroke) {
        return line(Series.of(2, end -> end == 0 ? fromX : toX, end -> end == 0 ? fromY : toY), colour, stroke);
    }

    /** A row's value, between its limits. */
    public static Layer errorBar(double x, Rows row, String value, Color colour, Symbol symbol) {
        return errorBar(x, row.number(value), row.number("lower"), row.number("upper"), colour, symbol);
    }

    public static Layer errorBar(double x, double value, double lower, double upper, Color colour, Symbol symbol) {
        Layer layer = (plot, xAxis, yAxis) -> {
            segment(x, lower, x, upper, colour, Theme.solid(0.9)).addTo(plot, xAxis, yAxis);
            markers(Series.of(1, point -> x, point -> value), colour, symbol).addTo(plot, xAxis, yAxis);
        };
        return new Read(layer, readout -> readout.point(x, value, lower, upper, colour));
    }

    /** A dashed line across the panel at the value that means no effect. */
    public static Layer level(double value) {
        return (plot, x, y) -> segment(x.low(), value, x.high(), value, Theme.MUTED, Theme.dashed(0.8))
                .addTo(plot, x, y);
    }

    /** An interval around a line, with gaps where either limit is missing. */
    public static Layer band(Series lower, Series upper, Color colour) {
        Color fill = Theme.translucent(colour, Theme.BAND_OPACITY * colour.getAlpha() / 255);
        Layer layer = (plot, x, y) -> {
            List<int[]> lowerRuns = runs(lower);
            List<int[]> upperRuns = runs(upper);
            // Thinning can keep a gap in one limit only. The band then bridges it.
            if (lowerRuns.size() != upperRuns.size()) {
                lowerRuns = List.of(known(lower));
                upperRuns = List.of(known(upper));
            }
            for (int run = 0; run < lowerRuns.size(); run++) {
                int[] back = lowerRuns.get(run);
                int[] forth = upperRuns.get(run);
                DoubleStream.Builder corners = DoubleStream.builder();
                for (int point : forth) {
                    corners.add(x.position(upper.x[point])).add(y.position(upper.y[point]));
                }
                for (int index = back.length - 1; index >= 0; index--) {
                    corners.add(x.position(lower.x[back[index]])).add(y.position(lower.y[back[index]]));
                }
                plot.getRenderer(0)
                        .addAnnotation(
                                new XYPolygonAnnotation(corners.build().toArray(), null, null, fill),
                                org.jfree.chart.ui.Layer.BACKGROUND);
            }
            if (lower.size() == 1 && upper.size() == 1) {
                segment(lower.x[0], lower.y[0], upper.x[0], upper.y[0], fill, Theme.solid(10))
                        .addTo(plot, x, y);
            }
        };
        return new Read(layer, readout -> readout.band(colour, lower, upper));
    }

    /** The layer without values on hover, where another gives them. */
    public static Layer unread(Layer layer) {
        return layer instanceof Read read ? read.layer() : layer;
    }

    /** The solid area between 0 and a series without gaps. */
    public static Layer area(Series top, Color colour) {
        return rendered(top, colour, new XYAreaRenderer());
    }

    private static int[] known(Series series) {
        return IntStream.range(0, series.size())
                .filter(point -> !Double.isNaN(series.y[point]))
                .toArray();
    }

    private static List<int[]> runs(Series series) {
        return IntStream.of(known(series))
                .filter(point -> point == 0 || Double.isNaN(series.y[point - 1]))
                .mapToObj(first -> IntStream.range(first, series.size())
                        .takeWhile(point -> !Double.isNaN(series.y[point]))
                        .toArray())
                .toList();
    }

    private static Layer rendered(Series series, Color colour, XYItemRenderer renderer) {
        renderer.setSeriesPaint(0, colour);
        return (plot, x, y) -> {
            DefaultXYDataset dataset = new DefaultXYDataset();
            dataset.addSeries("", new double[][] {
                series.xs().map(x::position).toArray(),
                series.ys().map(y::position).toArray()
            });
            int index = plot.getRendererCount();
            plot.setDataset(index, dataset);
            plot.setRenderer(index, renderer);
        };
    }
}
