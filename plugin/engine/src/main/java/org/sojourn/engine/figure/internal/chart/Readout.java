package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.internal.draw.Theme;

/** Collects a panel's values, and marks on the canvas where each is to be shown on hover. */
final class Readout {
    private static final int MOST_STRIPS = 31;
    private static final double POINT_REACH = 5;

    /** Without a name, a line goes by the key of its colour. */
    private record Line(String name, Color colour, Series values) {}

    private record Band(Color colour, Series lower, Series upper) {}

    private record Point(double x, double value, double lower, double upper, Color colour) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    void line(String name, Color colour, Series values) {
        lines.add(new Line(name, colour, values));
    }

    void band(Color colour, Series lower, Series upper) {
        bands.add(new Band(Theme.translucent(colour, 1), lower, upper));
    }

    void point(double x, double value, double lower, double upper, Color colour) {
        points.add(new Point(x, value, lower, upper, colour));
    }

    /** Lines are read in upright strips, and points where they stand. */
    void mark(Plot plot) {
        Rectangle2D area = plot.area();
        Axis x = plot.x();
        Axis y = plot.y();
        List<String> names =
                lines.stream().map(line -> name(plot, line.name, line.colour)).toList();
        double[] places = places(x);
        for (int place = 0; place < places.length; place++) {
            double at = places[place];
            double left = place == 0 ? area.getX() : plot.across((places[place - 1] + at) / 2);
            double right = place == places.length - 1 ? area.getMaxX() : plot.across((at + places[place + 1]) / 2);
            Set<String> values = new LinkedHashSet<>();
            values.add(x.title() + ": " + x.word(at));
            for (int index = 0; index < lines.size(); index++) {
                double value = lines.get(index).values.at(at);
                if (!Double.isNaN(value)) {
                    values.add(names.get(index) + y.word(value) + intervals(lines.get(index), at, y));
                }
            }
            if (values.size() > 1) {
                plot.canvas()
                        .spot(
                                new Rectangle2D.Double(left, area.getY(), right - left, area.getHeight()),
                                List.copyOf(values));
            }
        }
        for (Point point : points) {
            double across = plot.across(point.x);
            double down = plot.down(point.value);
            if (area.contains(across, down)) {
                String value =
                        name(plot, "", point.colour) + y.word(point.value) + interval(point.lower, point.upper, y);
                Rectangle2D box = new Rectangle2D.Double(
                        across - POINT_REACH, down - POINT_REACH, 2 * POINT_REACH, 2 * POINT_REACH);
                plot.canvas().spot(box, List.of(x.title() + ": " + x.word(point.x), value));
            }
        }
    }

    /** Where the lines have points: all such places if they are few, and otherwise those next to round numbers. */
    private double[] places(Axis x) {
        double[] all = distinct(
                lines.stream().flatMapToDouble(line -> line.values.xs()).toArray(), x);
        if (all.length <= MOST_STRIPS) {
            return all;
        }
        double first = all[0];
        double last = all[all.length - 1];
        double step = Axis.roundStep((last - first) / (MOST_STRIPS - 1), 0).doubleValue();
        DoubleStream round = DoubleStream.iterate(Math.ceil(first / step) * step, at -> at < last, at -> at + step)
                .limit(MOST_STRIPS);
        double[] near = DoubleStream.concat(round, DoubleStream.of(first, last))
                .map(at -> {
                    int found = Arrays.binarySearch(all, at - 1e-9 * step);
                    return all[found >= 0 ? found : -found - 1];
                })
                .toArray();
        return distinct(near, x);
    }

    /** Those on the axis, in order. A stream would box each to find the distinct ones. */
    private static double[] distinct(double[] values, Axis x) {
        Arrays.sort(values);
        int count = 0;
        for (double value : values) {
            double share = x.share(x.position(value));
            if (share >= 0 && share <= 1 && (count == 0 || value != values[count - 1])) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    private String intervals(Line line, double at, Axis y) {
        StringBuilder text = new StringBuilder();
        for (Band band : bands) {
            if (line.name.isEmpty() && band.colour.equals(line.colour)) {
                text.append(interval(band.lower.at(at), band.upper.at(at), y));
            }
        }
        return text.toString();
    }

    private static String interval(double lower, double upper, Axis y) {
        return lower < upper ? " (" + y.word(lower) + " to " + y.word(upper) + ")" : "";
    }

    private static String name(Plot plot, String given, Color colour) {
        return (given.isEmpty() ? plot.canvas().nameOf(colour).orElse(plot.y().title()) : given) + ": ";
    }
}
