package org.sojourn.engine.diagnostics;

import java.util.Arrays;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.task.Execution;

/**
 * A fit's score and information as they build up over time, summed over the strata and read at a bounded number of
 * event times. Tied events enter together, so their order plays no part.
 */
final class ScoreProcess {
    private static final int MOST_TIMES = 500;
    /** A direction with less than this share of a step's variance is rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-10;

    final double[] times;
    /** By step and term. */
    final double[][] observed;
    /** By step, what it adds to the information. */
    final double[][][] information;
    /**
     * By step, vectors whose sum with normal multipliers is distributed as that of the step's residuals. There are at
     * most as many as terms, so a simulated path costs the same for a million events as for a thousand.
     */
    final double[][][] factors;

    private final int[] stepOfTime;

    ScoreProcess(EventTimes events, double[][] residuals, Execution execution) {
        int terms = residuals.length;
        int[] kept = CurveGrid.thin(events.merged.length, MOST_TIMES);
        times = Arrays.stream(kept).mapToDouble(time -> events.merged[time]).toArray();
        stepOfTime = new int[events.position.length];
        observed = new double[kept.length][terms];
        information = new double[kept.length][terms][terms];
        double[][][] variances = new double[kept.length][terms][terms];
        for (int time = 0; time < stepOfTime.length; time++) {
            execution.checkCancelled();
            int found = Arrays.binarySearch(kept, events.position[time]);
            int step = found >= 0 ? found : -found - 1;
            stepOfTime[time] = step;
            for (int event = events.sets.firstEvent(time); event < events.sets.firstEvent(time + 1); event++) {
                for (int term = 0; term < terms; term++) {
                    observed[step][term] += residuals[term][event];
                    for (int other = 0; other <= term; other++) {
                        variances[step][term][other] += residuals[term][event] * residuals[other][event];
                    }
                }
            }
        }
        factors = new double[kept.length][][];
        for (int step = 0; step < kept.length; step++) {
            execution.checkCancelled();
            double[][] variance = variances[step];
            factors[step] = new Cholesky(variance, term -> NEGLIGIBLE_SHARE * variance[term][term]).columns();
            for (int term = 0; step > 0 && term < terms; term++) {
                observed[step][term] += observed[step - 1][term];
            }
        }
    }

    /** The heap that the matrices of one process and its test take. */
    static long bytes(int terms) {
        return 4L * Double.BYTES * MOST_TIMES * terms * terms;
    }

    void addInformation(int term, int other, double[] byTime) {
        for (int time = 0; time < byTime.length; time++) {
            information[stepOfTime[time]][term][other] += byTime[time];
        }
        for (double[][] ofStep : information) {
            ofStep[other][term] = ofStep[term][other];
        }
    }
}
