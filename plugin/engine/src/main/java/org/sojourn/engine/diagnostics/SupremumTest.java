package org.sojourn.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.RandomDraws;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.Execution;

/**
 * The test of Lin, Wei and Ying (1993). A simulated path is W(t) - I(t) I^-1 W(end), where W sums the Schoenfeld
 * residuals with standard normal multipliers. Paths are scaled by the coefficient's standard error, and have no unit.
 */
final class SupremumTest {
    private static final int BLOCK = 64;
    private static final int MOST_POINTS = 80;
    /** Paths that stay below this are zero but for rounding. */
    private static final double FLAT = 1e-6;

    private final Options options;
    private final ScoreProcess process;
    private final double[][] inverse;
    private final int terms;
    private final int steps;

    SupremumTest(Options options, ScoreProcess process, Cholesky information) {
        this.options = options;
        this.process = process;
        inverse = information.inverse();
        terms = inverse.length;
        steps = process.times.length;
    }

    /** The note goes with each test that can be made. */
    void run(Refit refit, @Nullable String note, Findings findings, Execution execution) {
        List<Tally> tallies = IntStream.range(0, terms).mapToObj(Tally::new).toList();
        int resamples = options.get(DiagnosticsOptions.RESAMPLES);
        SplittableRandom random =
                new SplittableRandom(Seeds.split(options.get(DiagnosticsOptions.SEED), findings.transition.toString()));
        double[][][] paths = new double[terms][steps][BLOCK];
        for (int done = 0; done < resamples; done += BLOCK) {
            simulate(random, paths, execution);
            for (Tally tally : tallies) {
                tally.count(paths[tally.term], Math.min(BLOCK, resamples - done));
            }
        }
        for (Tally tally : tallies) {
            String name = refit.terms.get(tally.term).name();
            Optional<String> problem = refit.problem(tally.term);
            if (problem.isPresent() || tally.largestSimulated < FLAT) {
                String reason = problem.orElse("The informative events are all at one time.");
                findings.tests.add(Findings.Test.skipped(Findings.Kind.SUPREMUM, name, reason));
            } else {
                double pValue = (1.0 + tally.atLeastAsLarge) / (resamples + 1);
                findings.tests.add(new Findings.Test(Findings.Kind.SUPREMUM, name, tally.statistic, 0, pValue, note));
                for (int path = 0; path < tally.shown.size(); path++) {
                    for (int i = 0; i < tally.shownSteps.length; i++) {
                        findings.paths.add(findings.row(
                                name,
                                path,
                                process.times[tally.shownSteps[i]],
                                tally.shown.get(path)[i]));
                    }
                }
            }
        }
    }

    /** Writes a block of paths, by term, step and resample. */
    private void simulate(SplittableRandom random, double[][][] paths, Execution execution) {
        double[] draws = new double[BLOCK];
        double[][] running = new double[terms][BLOCK];
        for (int step = 0; step < steps; step++) {
            execution.checkCancelled();
            for (double[] factor : process.factors[step]) {
                RandomDraws.normal(random, draws);
                for (int term = 0; term < terms; term++) {
                    addMultiple(factor[term], draws, running[term]);
                }
            }
            for (int term = 0; term < terms; term++) {
                System.arraycopy(running[term], 0, paths[term][step], 0, BLOCK);
            }
        }
        double[][] shifts = new double[terms][BLOCK];
        for (int term = 0; term < terms; term++) {
            for (int other = 0; other < terms; other++) {
                addMultiple(inverse[term][other], running[other], shifts[term]);
            }
        }
        for (int term = 0; term < terms; term++) {
            execution.checkCancelled();
            double[] fitted = new double[BLOCK];
            for (int step = 0; step < steps; step++) {
                for (int other = 0; other < terms; other++) {
                    addMultiple(process.information[step][term][other], shifts[other], fitted);
                }
                addMultiple(-1, fitted, paths[term][step]);
            }
        }
    }

    private static void addMultiple(double factor, double[] values, double[] sums) {
        for (int i = 0; i < BLOCK; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** One term's observed path, and how the simulated ones compare with it. */
    private final class Tally {
        final int term;
        final double statistic;

        /** At the shown steps: the observed path, then simulated ones. */
        final List<double[]> shown = new ArrayList<>();

        int atLeastAsLarge;
        double largestSimulated;

        private final double scale;
        private final int[] shownSteps;

        Tally(int term) {
            this.term = term;
            scale = Math.sqrt(inverse[term][term]);
            int peak = 0;
            for (int step = 0; step < steps; step++) {
                peak = Math.abs(process.observed[step][term]) > Math.abs(process.observed[peak][term]) ? step : peak;
            }
            statistic = scale * Math.abs(process.observed[peak][term]);
            shownSteps = IntStream.concat(IntStream.of(0, peak), IntStream.of(CurveGrid.thin(steps, MOST_POINTS)))
                    .sorted()
                    .distinct()
                    .toArray();

            shown.add(atShownSteps(step -> scale * process.observed[step][term]));
        }

        void count(double[][] paths, int resamples) {
            double[] largest = new double[BLOCK];
            for (double[] ofStep : paths) {
                for (int i = 0; i < BLOCK; i++) {
                    largest[i] = Math.max(largest[i], Math.abs(ofStep[i]));
                }
            }
            for (int i = 0; i < resamples; i++) {
                int resample = i;
                atLeastAsLarge += scale * largest[i] >= statistic ? 1 : 0;
                largestSimulated = Math.max(largestSimulated, scale * largest[i]);
                if (shown.size() <= options.get(DiagnosticsOptions.PATHS)) {
                    shown.add(atShownSteps(step -> scale * paths[step][resample]));
                }
            }
        }

        private double[] atShownSteps(IntToDoubleFunction value) {
            return Arrays.stream(shownSteps).mapToDouble(value).toArray();
        }
    }
}
