package org.sojourn.engine.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.sojourn.engine.figure.Legend.Symbol;

/** What a panel can hold. Areas lie under all lines and markers; otherwise later layers lie on top. */
final class Layers {
    static final double LINE_WIDTH = 1.6;
    static final double BAND_OPACITY = 0.18;

    private static final double MARKER_RADIUS = 2.7;

    interface Layer {
        void addTo(XYPlot plot, Axis x, Axis y);
    }

    private Layers() {}

    /** A lone point has no line, so it gets a marker. */
    static Layer line(Series series, Color colour) {
        return series.size() == 1 ? markers(series, colour, Symbol.DOT) : line(series, colour, Theme.solid(LINE_WIDTH));
    }

    static Layer line(Series series, Color colour, Stroke stroke) {
        return (plot, x, y) -> {
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setDrawSeriesLineAsPath(true);
            renderer.setSeriesPaint(0, colour);
            renderer.setSeriesStroke(0, stroke);
            add(
                    plot,
                    renderer,
                    series.xs().map(x::position).toArray(),
                    series.ys().map(y::position).toArray());
        };
    }

    static Layer markers(Series series, Color colour, Symbol symbol) {
        return (plot, x, y) -> {
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
            renderer.setSeriesPaint(0, colour);
            renderer.setSeriesShape(0, marker(symbol, 0, 0));
            renderer.setDrawOutlines(false);
            add(
                    plot,
                    renderer,
                    series.xs().map(x::position).toArray(),
                    series.ys().map(y::position).toArray());
        };
    }

    static Layer segment(double fromX, double fromY, double toX, double toY, Color colour, Stroke stroke) {
        return line(Series.of(2, end -> end == 0 ? fromX : toX, end -> end == 0 ? fromY : toY), colour, stroke);
    }

    static Layer errorBar(double x, double value, double lower, double upper, Color colour, Symbol symbol) {
        return (plot, xAxis, yAxis) -> {
            segment(x, lower, x, upper, colour, Theme.solid(0.9)).addTo(plot, xAxis, yAxis);
            markers(Series.of(1, point -> x, point -> value), colour, symbol).addTo(plot, xAxis, yAxis);
        };
    }

    /** A dashed line across the panel at the value that means no effect. */
    static Layer level(double value) {
        return (plot, x, y) -> segment(x.low(), value, x.high(), value, Theme.MUTED, Theme.dashed(0.8))
                .addTo(plot, x, y);
    }

    /** An interval around a line, with gaps where either limit is missing. */
    static Layer band(Series lower, Series upper, Color colour) {
        Color fill = Theme.translucent(colour, BAND_OPACITY * colour.getAlpha() / 255);
        return (plot, x, y) -> {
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
                addArea(plot, corners.build().toArray(), fill);
            }
            if (lower.size() == 1 && upper.size() == 1) {
                segment(lower.x[0], lower.y[0], upper.x[0], upper.y[0], fill, Theme.solid(10))
                        .addTo(plot, x, y);
            }
        };
    }

    /** The solid area between 0 and a series without gaps. */
    static Layer area(Series top, Color colour) {
        return (plot, x, y) -> {
            DoubleStream.Builder corners =
                    DoubleStream.builder().add(x.position(top.x[0])).add(0);
            for (int point = 0; point < top.size(); point++) {
                corners.add(x.position(top.x[point])).add(y.position(top.y[point]));
            }
            addArea(
                    plot,
                    corners.add(x.position(top.x[top.size() - 1]))
                            .add(0)
                            .build()
                            .toArray(),
                    colour);
        };
    }

    static Shape marker(Symbol symbol, double x, double y) {
        double radius = symbol == Symbol.SQUARE ? 0.8 * MARKER_RADIUS : MARKER_RADIUS;
        return symbol == Symbol.SQUARE
                ? new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)
                : new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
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

    private static void addArea(XYPlot plot, double[] corners, Color fill) {
        plot.getRenderer(0)
                .addAnnotation(new XYPolygonAnnotation(corners, null, null, fill), org.jfree.chart.ui.Layer.BACKGROUND);
    }

    private static void add(XYPlot plot, XYItemRenderer renderer, double[] x, double[] y) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries("", new double[][] {x, y});
        int index = plot.getRendererCount();
        plot.setDataset(index, dataset);
        plot.setRenderer(index, renderer);
    }
}
