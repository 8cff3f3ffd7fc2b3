package org.sojourn.engine.figure.internal.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.internal.draw.Canvas;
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
    void mark(Canvas canvas, Rectangle2D area, Axis x, Axis y) {
        double[] places = places(x);
        for (int place = 0; place < places.length; place++) {
            double at = places[place];
            double left = place == 0 ? 0 : share(x, (places[place - 1] + at) / 2);
            double right = place == places.length - 1 ? 1 : share(x, (at + places[place + 1]) / 2);
            List<String> values = lines.stream()
                    .filter(line -> !Double.isNaN(line.values.at(at)))
                    .map(line -> name(canvas, line.name, line.colour, y)
                            + y.word(line.values.at(at))
                            + intervals(line, at, y))
                    .distinct()
                    .collect(Collectors.toCollection(ArrayList::new));
            Rectangle2D strip = new Rectangle2D.Double(
                    area.getX() + left * area.getWidth(),
                    area.getY(),
                    (right - left) * area.getWidth(),
                    area.getHeight());
            if (!values.isEmpty()) {
                values.add(0, x.title() + ": " + x.word(at));
                canvas.spot(strip, List.copyOf(values));
            }
        }
        for (Point point : points) {
            double across = area.getX() + share(x, point.x) * area.getWidth();
            double down = area.getMaxY() - share(y, point.value) * area.getHeight();
            if (area.contains(across, down)) {
                String value =
                        name(canvas, "", point.colour, y) + y.word(point.value) + interval(point.lower, point.upper, y);
                canvas.spot(
                        new Rectangle2D.Double(
                                across - POINT_REACH, down - POINT_REACH, 2 * POINT_REACH, 2 * POINT_REACH),
                        List.of(x.title() + ": " + x.word(point.x), value));
            }
        }
    }

    /** Where the lines have points: all such places if they are few, and otherwise those next to round numbers. */
    private double[] places(Axis x) {
        double[] all = lines.stream()
                .flatMapToDouble(line -> line.values.xs())
                .filter(at -> share(x, at) >= 0 && share(x, at) <= 1)
                .sorted()
                .distinct()
                .toArray();
        if (all.length <= MOST_STRIPS) {
            return all;
        }
        double first = all[0];
        double last = all[all.length - 1];
        double step = Axis.roundStep((last - first) / (MOST_STRIPS - 1), 0).doubleValue();
        DoubleStream round = DoubleStream.iterate(Math.ceil(first / step) * step, at -> at < last, at -> at + step)
                .limit(MOST_STRIPS);
        return DoubleStream.concat(round, DoubleStream.of(first, last))
                .map(at -> {
                    int found = Arrays.binarySearch(all, at - 1e-9 * step);
                    return all[found >= 0 ? found : -found - 1];
                })
                .sorted()
                .distinct()
                .toArray();
    }

    private String intervals(Line line, double at, Axis y) {
        return bands.stream()
                .filter(band -> line.name.isEmpty() && band.colour.equals(line.colour))
                .map(band -> interval(band.lower.at(at), band.upper.at(at), y))
                .collect(Collectors.joining());
    }

    private static String interval(double lower, double upper, Axis y) {
        return lower < upper ? " (" + y.word(lower) + " to " + y.word(upper) + ")" : "";
    }

    private static String name(Canvas canvas, String given, Color colour, Axis y) {
        return (given.isEmpty() ? canvas.nameOf(colour).orElse(y.title()) : given) + ": ";
    }

    private static double share(Axis axis, double value) {
        return axis.share(axis.position(value));
    }
}
