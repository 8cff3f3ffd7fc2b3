package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sojourn.engine.cox.internal.Grid;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.internal.Sorting;

/** Takes all cohorts' estimates through time in one pass over the stays, reading them off on the way. */
final class Sweep {
    private static final int MOST_DEFAULT_TIMES = 500;
    private static final int BYTES_PER_ROW = 200;
    private static final int STAYS_PER_REPORT = 1 << 14;

    private final ValidationOptions options;
    private final Sample sample;
    private final Histories histories;
    private final List<ProductLimit> estimates;
    private final double[] lastExit;
    private int[] byEntry = {};
    private int entered;

    /** One state of one cohort at one time. The probability is NaN past the cohort's follow-up. */
    record Point(double time, int state, double probability, double error, int atRisk) {}

    Sweep(ValidationOptions options, Sample sample) {
        this.options = options;
        this.sample = sample;
        histories = sample.histories;
        estimates = Arrays.stream(sample.starters)
                .map(starters -> new ProductLimit(histories.scheme(), starters))
                .toList();
        lastExit = new double[estimates.size()];
        for (int stay : sample.stays) {
            lastExit[sample.cohort(stay)] = Math.max(lastExit[sample.cohort(stay)], histories.exit(stay));
        }
    }

    /** By cohort, in order of time and state. */
    List<List<Point>> run(Execution execution) {
        byEntry = sorted(histories::entry);
        execution.progress(0.2);
        int[] byExit = sorted(histories::exit);
        execution.progress(0.4);
        double[] times = options.times.length > 0 ? options.times : eventTimes(byExit);
        long rows = (long) times.length
                * estimates.size()
                * histories.scheme().states().size();
        Limits.requireMemory(BYTES_PER_ROW * rows, "A table of " + Names.count(rows, "row"));
        List<List<Point>> curves = new ArrayList<>();
        estimates.forEach(unused -> curves.add(new ArrayList<>()));
        int next = 0;
        int reported = 0;
        for (double time : times) {
            while (next < byExit.length && histories.exit(byExit[next]) <= time) {
                next = leave(byExit, next);
                if (next - reported > STAYS_PER_REPORT) {
                    reported = next;
                    execution.progress(0.4 + 0.6 * next / byExit.length);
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
    private int leave(int[] byExit, int first) {
        double time = histories.exit(byExit[first]);
        enterBefore(time);
        int end = first;
        for (; end < byExit.length && histories.exit(byExit[end]) == time; end++) {
            int stay = byExit[end];
            if (histories.to(stay) != Histories.CENSORED) {
                estimate(stay).record(histories.from(stay), histories.to(stay));
            }
        }
        for (int i = first; i < end; i++) {
            ProductLimit estimate = estimate(byExit[i]);
            estimate.step();
            estimate.atRisk[histories.from(byExit[i])]--;
        }
        return end;
    }

    private void enterBefore(double time) {
        for (; entered < byEntry.length && histories.entry(byEntry[entered]) < time; entered++) {
            estimate(byEntry[entered]).atRisk[histories.from(byEntry[entered])]++;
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
                    estimate.atRisk[state]));
        }
    }

    private ProductLimit estimate(int stay) {
        return estimates.get(sample.cohort(stay));
    }

    private int[] sorted(IntToDoubleFunction timeOfStay) {
        int[] order = Sorting.order(
                Arrays.stream(sample.stays).mapToDouble(timeOfStay).toArray());
        Arrays.setAll(order, i -> sample.stays[order[i]]);
        return order;
    }

    /** With the start, and the end of each cohort's follow-up so that its curve is drawn to there. */
    private double[] eventTimes(int[] byExit) {
        double[] moves = Grid.distinct(Arrays.stream(byExit)
                .filter(stay -> histories.to(stay) != Histories.CENSORED)
                .mapToDouble(histories::exit)
                .toArray());
        DoubleStream ends = DoubleStream.concat(DoubleStream.of(options.start), Arrays.stream(lastExit));
        DoubleStream thinned = Arrays.stream(Grid.thin(moves.length, MOST_DEFAULT_TIMES - 1 - lastExit.length))
                .mapToDouble(i -> moves[i]);
        return Grid.distinct(DoubleStream.concat(ends, thinned)
                .filter(time -> time >= options.start)
                .toArray());
    }
}
