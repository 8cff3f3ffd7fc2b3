package org.sojourn.engine.cox.internal.risk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums over risk sets and over times at risk, for one set of row weights, in linear time.
 *
 * <p>With delayed entry a running sum must subtract, and loses its digits when weights span many orders of magnitude.
 * So running sums are kept in two doubles, good for some 30 digits, and are started afresh where even that is too few.
 */
public final class RiskSums {
    /** How far a running sum may fall below its peak and still have a double's worth of correct digits, nearly. */
    private static final double SAFE_RANGE = 1e14;

    private static final double[] SIGNS = {-1, 1};

    private final RiskSets sets;
    private final double[] totals;
    /** The weight of each change's row, negated where it leaves: looked up once, not once per column. */
    private final double[] signedWeights;

    /** By time, side by side so that a row finds them in one place: the sum's two parts, and that of the magnitudes. */
    private final double[] cumulative;

    private final List<Run> runs = new ArrayList<>();
    private double[] weights = {};

    /** Times swept in one go, from the highest down. If resumed, the sum at the highest is taken afresh. */
    private record Run(int lowest, int highest, boolean resumed) {}

    public RiskSums(RiskSets sets) {
        this.sets = sets;
        totals = new double[sets.timeCount()];
        signedWeights = new double[sets.changes.length];
        cumulative = new double[Math.multiplyExact(3, sets.timeCount() + 1)];
    }

    /** Takes the rows' weights, which are not negative and must not change while they are in use. */
    public void weigh(double[] rowWeights) {
        weights = rowWeights;
        for (int i = 0; i < signedWeights.length; i++) {
            int sign = sets.changes[i] >> 31;
            signedWeights[i] = SIGNS[sign + 1] * rowWeights[sets.changes[i] ^ sign];
        }
        runs.clear();
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            int lowest = sets.firstTime(stratum);
            int highest = sets.firstTime(stratum + 1) - 1;
            for (boolean resumed = false; highest >= lowest; resumed = true) {
                sweepWeights(new Run(lowest, highest, resumed));
                int unsafe = firstUnsafeTime(lowest, highest);
                runs.add(new Run(unsafe + 1, highest, resumed));
                highest = unsafe;
            }
        }
    }

    /** The sum of the weights at risk at each time. The array is reused. */
    public double[] totals() {
        return totals;
    }

    /** Writes, for each time, the weighted mean of the column over those at risk; 0 where they have no weight. */
    public void means(double[] column, double[] means) {
        means(column, null, means);
    }

    /** The same, reading the column from its copy {@link RiskSets#inSweepOrder} if there is one. */
    public void means(double[] column, double @Nullable [] swept, double[] means) {
        int[] changes = sets.changes;
        int[] timeOfChange = sets.timeOfChange;
        double[] signed = signedWeights;
        for (Run run : runs) {
            TwoSum fresh = new TwoSum();
            if (run.resumed) {
                sets.forEachAtRisk(run.highest, row -> fresh.add(weights[row] * column[row]));
                means[run.highest] = fresh.high + fresh.low;
            }
            double high = fresh.high;
            double low = fresh.low;
            int last = sets.changesDone[run.lowest];
            for (int i = firstChange(run); i < last; i++) {
                double value = signed[i] * (swept != null ? swept[i] : column[changes[i] ^ (changes[i] >> 31)]);
                double sum = high + value;
                low += TwoSum.error(high, value, sum);
                high = sum;
                // Stored after every change: cheaper than asking whether this one is the time's last.
                means[timeOfChange[i]] = high + low;
            }
        }
        // The addend changes no total but 0, and spares a branch that would stop vectorisation.
        for (int time = 0; time < totals.length; time++) {
            means[time] /= totals[time] + Double.MIN_NORMAL;
        }
    }

    /** Writes, for each row, its weight times the sum of a value per time over the times at which it is at risk. */
    public void exposures(double[] perTime, double[] exposures) {
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            accumulate(perTime, sets.firstTime(stratum), sets.firstTime(stratum + 1));
            for (int row = sets.firstRow[stratum]; row < sets.firstRow[stratum + 1]; row++) {
                int start = sets.start[row];
                int end = sets.end[row];
                double sum = weights[row] * cumulative[3 * end + 2] > SAFE_RANGE
                        ? sumAfresh(perTime, start, end)
                        : (cumulative[3 * end] - cumulative[3 * start])
                                + (cumulative[3 * end + 1] - cumulative[3 * start + 1]);
                exposures[row] = weights[row] * sum;
            }
        }
    }

    private void accumulate(double[] perTime, int from, int to) {
        double high = 0;
        double low = 0;
        double magnitude = 0;
        for (int time = from; time <= to; time++) {
            cumulative[3 * time] = high;
            cumulative[3 * time + 1] = low;
            cumulative[3 * time + 2] = magnitude;
            double value = time < to ? perTime[time] : 0;
            double sum = high + value;
            low += TwoSum.error(high, value, sum);
            high = sum;
            magnitude += Math.abs(value);
        }
    }

    private void sweepWeights(Run run) {
        TwoSum fresh = new TwoSum();
        if (run.resumed) {
            sets.forEachAtRisk(run.highest, row -> fresh.add(weights[row]));
            totals[run.highest] = fresh.high + fresh.low;
        }
        double high = fresh.high;
        double low = fresh.low;
        int last = sets.changesDone[run.lowest];
        for (int i = firstChange(run); i < last; i++) {
            double value = signedWeights[i];
            double sum = high + value;
            low += TwoSum.error(high, value, sum);
            high = sum;
            totals[sets.timeOfChange[i]] = high + low;
        }
    }

    private int firstChange(Run run) {
        return sets.changesDone[run.resumed ? run.highest : run.highest + 1];
    }

    /** The first time, going down, whose total is too far below the peak before it; lowest - 1 if there is none. */
    private int firstUnsafeTime(int lowest, int highest) {
        double floor = 0;
        int time = highest;
        for (; time >= lowest && !(totals[time] < floor); time--) {
            double limit = totals[time] * (1 / SAFE_RANGE);
            floor = limit > floor ? limit : floor;
        }
        return time;
    }

    private static double sumAfresh(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** A sum with its rounding error, by Knuth's error-free addition. */
    private static final class TwoSum {
        private double high;
        private double low;

        static double error(double a, double b, double sum) {
            double roundedB = sum - a;
            return (a - (sum - roundedB)) + (b - roundedB);
        }

        void add(double value) {
            double sum = high + value;
            low += error(high, value, sum);
            high = sum;
        }
    }
}
