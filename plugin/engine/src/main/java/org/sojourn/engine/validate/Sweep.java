package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Takes all cohorts' estimates through time in one pass over the stays, reading them off on the way. */
final class Sweep {
    private static final int MOST_DEFAULT_TIMES = 500;
    private static final int BYTES_PER_ROW = 200;
    private static final int STAYS_PER_REPORT = 1 << 14;

    private final Options options;
    private final double start;
    private final Histories histories;
    private final List<ProductLimit> estimates;
    private final double[] lastExit;
    private final Sorted byEntry;
    private final Sorted byExit;
    private int entered;

    /** One state of one cohort at one time. The probability is NaN past the cohort's follow-up. */
    record Point(double time, int state, double probability, double error, int atRisk, double expectedTime) {}

    /** The stays in order of a time, copied so that the sweep reads memory from first to last. */
    private static final class Sorted {
        final double[] time;
        final short[] cohort;
        final byte[] from;
        final byte[] to;

        Sorted(Sample sample, IntToDoubleFunction timeOfStay) {
            int size = sample.stays.length;
            double[] times = new double[size];
            int[] packed = new int[size];
            for (int i = 0; i < size; i++) {
                int stay = sample.stays[i];
                times[i] = timeOfStay.applyAsDouble(stay);
                packed[i] = sample.cohort(stay) << 16
                        | sample.histories.from(stay) << 8
                        | (sample.histories.to(stay) & 0xFF);
            }
            int[] order = Sorting.order(times);
            time = new double[size];
            cohort = new short[size];
            from = new byte[size];
            to = new byte[size];
            for (int i = 0; i < size; i++) {
                time[i] = times[order[i]];
                int fields = packed[order[i]];
                cohort[i] = (short) (fields >> 16);
                from[i] = (byte) (fields >> 8);
                to[i] = (byte) fields;
            }
        }
    }

    Sweep(Options options, Sample sample, Execution execution) {
        this.options = options;
        start = options.get(ValidationOptions.START_TIME);
        histories = sample.histories;
        estimates = Arrays.stream(sample.starters)
                .map(starters -> new ProductLimit(histories.scheme(), starters, start))
                .toList();
        lastExit = new double[estimates.size()];
        for (int stay : sample.stays) {
            lastExit[sample.cohort(stay)] = Math.max(lastExit[sample.cohort(stay)], histories.exit(stay));
        }
        List<Sorted> sorted =
                execution.map(2, task -> new Sorted(sample, task == 0 ? histories::entry : histories::exit));
        byEntry = sorted.get(0);
        byExit = sorted.get(1);
    }

    /** By cohort, in order of time and state. */
    List<List<Point>> run(Execution execution) {
        double[] times =
                !options.get(ValidationOptions.TIMES).isEmpty() ? ValidationOptions.times(options) : eventTimes();
        long rows = (long) times.length
                * estimates.size()
                * histories.scheme().states().size();
        Limits.requireMemory(BYTES_PER_ROW * rows, "A table of " + Names.count(rows, "row"));
        List<List<Point>> curves = new ArrayList<>();
        estimates.forEach(unused -> curves.add(new ArrayList<>()));
        int next = 0;
        int reported = 0;
        for (double time : times) {
            while (next < byExit.time.length && byExit.time[next] <= time) {
                next = leave(next);
                if (next - reported > STAYS_PER_REPORT) {
                    reported = next;
                    execution.progress((double) next / byExit.time.length);
                }
            }
            enterBefore(Math.nextUp(time));
            for (int cohort = 0; cohort < curves.size(); cohort++) {
                read(cohort, time, curves.get(cohort));
            }
        }
        return curves;
    }

    /** Ends the stays that share the next exit time, and gives the position after them. */
    private int leave(int first) {
        double time = byExit.time[first];
        enterBefore(time);
        int end = first;
        for (; end < byExit.time.length && byExit.time[end] == time; end++) {
            if (byExit.to[end] != Histories.CENSORED) {
                estimates.get(byExit.cohort[end]).record(byExit.from[end], byExit.to[end]);
            }
        }
        for (int i = first; i < end; i++) {
            ProductLimit estimate = estimates.get(byExit.cohort[i]);
            estimate.step(time);
            estimate.atRisk[byExit.from[i]]--;
        }
        return end;
    }

    private void enterBefore(double time) {
        for (; entered < byEntry.time.length && byEntry.time[entered] < time; entered++) {
            estimates.get(byEntry.cohort[entered]).atRisk[byEntry.from[entered]]++;
        }
    }

    private void read(int cohort, double time, List<Point> curve) {
        ProductLimit estimate = estimates.get(cohort);
        boolean known = time <= lastExit[cohort] || estimate.isAbsorbed();
        for (int state = 0; state < estimate.atRisk.length; state++) {
            curve.add(new Point(
                    time,
                    state,
                    known ? Math.min(1, estimate.probabilities[state]) : Double.NaN,
                    known ? estimate.standardError(state) : Double.NaN,
                    estimate.atRisk[state],
                    known ? estimate.expectedTime(state, time) : Double.NaN));
        }
    }

    /** With the start, and the end of each cohort's follow-up so that its curve is drawn to there. */
    private double[] eventTimes() {
        double[] moves = CurveGrid.distinct(IntStream.range(0, byExit.time.length)
                .filter(i -> byExit.to[i] != Histories.CENSORED)
                .mapToDouble(i -> byExit.time[i])
                .toArray());
        DoubleStream ends = DoubleStream.concat(DoubleStream.of(start), Arrays.stream(lastExit));
        DoubleStream thinned = Arrays.stream(CurveGrid.thin(moves.length, MOST_DEFAULT_TIMES - 1 - lastExit.length))
                .mapToDouble(i -> moves[i]);
        return CurveGrid.distinct(
                DoubleStream.concat(ends, thinned).filter(time -> time >= start).toArray());
    }
}
