package org.sojourn.engine.publish.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How a risk set fills and empties with the rank u of a group's moves, as rounded powers of u and of 1 - u. */
record Trend(double early, double late) {

    /** By least squares on the log scale. The sum and the difference of log u and log(1 - u) are orthogonal. */
    static Trend of(double[] values, double step) {
        SimpleRegression bend = new SimpleRegression();
        SimpleRegression slope = new SimpleRegression();
        for (int index = 0; index < values.length; index++) {
            double rank = rank(index, values.length);
            bend.addData(Math.log(rank * (1 - rank)), Math.log(values[index]));
            slope.addData(Math.log(rank / (1 - rank)), Math.log(values[index]));
        }
        return new Trend(
                Blur.nearest(bend.getSlope() + slope.getSlope(), step),
                Blur.nearest(bend.getSlope() - slope.getSlope(), step));
    }

    /** One over the size at each move, but for a factor. */
    double[] inverses(int count) {
        return IntStream.range(0, count)
                .mapToDouble(index -> rank(index, count))
                .map(rank -> Math.pow(rank, -early) * Math.pow(1 - rank, -late))
                .toArray();
    }

    static double rank(int index, int count) {
        return (index + 0.5) / count;
    }
}
