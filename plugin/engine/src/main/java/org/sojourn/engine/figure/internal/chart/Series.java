package org.sojourn.engine.figure.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.internal.Rows;

/** Points in order of x, thinned to what a panel can show, so that drawing takes bounded time. NaN leaves a gap. */
public final class Series {
    private static final int SLICES = 300;
    private static final int KEPT_PER_SLICE = 4;

    public final double[] x;
    public final double[] y;

    /** The value at an x among all points, also those that were thinned away. */
    private final DoubleUnaryOperator exact;

    private Series(double[] x, double[] y, DoubleUnaryOperator exact) {
        this.x = x;
        this.y = y;
        this.exact = exact;
    }

    /** Two columns of a table. */
    public static Series of(Rows rows, String x, String y) {
        return of(rows.numbers(x).toArray(), rows.numbers(y).toArray());
    }

    public static Series of(double[] x, double[] y) {
        return of(x.length, point -> x[point], point -> y[point]);
    }

    /** A value of each item, at the whole numbers from the first on. */
    public static <T> Series counting(long first, List<T> items, ToDoubleFunction<T> y) {
        return of(items.size(), point -> first + point, point -> y.applyAsDouble(items.get(point)));
    }

    /** Of many points, each narrow slice of x keeps its first, lowest, highest and last, so no peak is lost. */
    public static Series of(int size, IntToDoubleFunction xAt, IntToDoubleFunction yAt) {
        int[] kept = size <= SLICES * KEPT_PER_SLICE ? null : thinned(size, xAt, yAt);
        double[] x = new double[kept == null ? size : kept.length];
        double[] y = new double[x.length];
        for (int index = 0; index < x.length; index++) {
            int point = kept == null ? index : kept[index];
            x[index] = xAt.applyAsDouble(point);
            y[index] = yAt.applyAsDouble(point);
        }
        return new Series(x, y, at -> {
            int point = lastUpTo(at, size, xAt);
            return point >= 0 && xAt.applyAsDouble(point) == at ? yAt.applyAsDouble(point) : Double.NaN;
        });
    }

    private static int lastUpTo(double at, int size, IntToDoubleFunction xAt) {
        int low = -1;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (xAt.applyAsDouble(middle) <= at) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** NaN where the series has no point. Nothing is interpolated, so a value is always one of the table's. */
    double at(double x) {
        return exact.applyAsDouble(x);
    }

    private static int[] thinned(int size, IntToDoubleFunction xAt, IntToDoubleFunction yAt) {
        double start = xAt.applyAsDouble(0);
        double width = (xAt.applyAsDouble(size - 1) - start) / SLICES;
        int[] kept = new int[SLICES * KEPT_PER_SLICE];
        int count = 0;
        int point = 0;
        for (int slice = 1; slice <= SLICES; slice++) {
            int first = point;
            int lowest = point;
            int highest = point;
            for (; point < size && (slice == SLICES || xAt.applyAsDouble(point) < start + slice * width); point++) {
                double y = yAt.applyAsDouble(point);
                lowest = y < yAt.applyAsDouble(lowest) ? point : lowest;
                highest = y > yAt.applyAsDouble(highest) ? point : highest;
            }
            if (point > first) {
                kept[count++] = first;
                kept[count++] = Math.min(lowest, highest);
                kept[count++] = Math.max(lowest, highest);
                kept[count++] = point - 1;
            }
        }
        return Arrays.stream(kept, 0, count).distinct().toArray();
    }

    /** The step function that holds each value until the next point. */
    public Series steps() {
        double[] stepX = new double[Math.max(0, 2 * x.length - 1)];
        double[] stepY = new double[stepX.length];
        Arrays.setAll(stepX, index -> x[(index + 1) / 2]);
        Arrays.setAll(stepY, index -> y[index / 2]);
        return new Series(stepX, stepY, exact);
    }

    /** The stretches between the gaps. */
    List<Series> unbroken() {
        List<Series> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= x.length; end++) {
            if (end == x.length || Double.isNaN(y[end])) {
                if (end > start) {
                    stretches.add(
                            new Series(Arrays.copyOfRange(x, start, end), Arrays.copyOfRange(y, start, end), exact));
                }
                start = end + 1;
            }
        }
        return stretches;
    }

    /** Without the gaps. */
    Series known() {
        return only(IntStream.range(0, x.length)
                .filter(point -> !Double.isNaN(y[point]))
                .toArray());
    }

    /** From the last point to the first, for the way back around an area. */
    Series reversed() {
        int[] points = new int[x.length];
        Arrays.setAll(points, point -> x.length - 1 - point);
        return only(points);
    }

    private Series only(int[] points) {
        double[] keptX = new double[points.length];
        double[] keptY = new double[points.length];
        Arrays.setAll(keptX, index -> x[points[index]]);
        Arrays.setAll(keptY, index -> y[points[index]]);
        return new Series(keptX, keptY, exact);
    }

    public Series map(DoubleUnaryOperator ofY) {
        return new Series(x, ys().map(ofY).toArray(), exact.andThen(ofY));
    }

    public int size() {
        return x.length;
    }

    public DoubleStream xs() {
        return DoubleStream.of(x);
    }

    public DoubleStream ys() {
        return DoubleStream.of(y);
    }
}
