package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;

/** One transition on its way to being published. Its baselines are still those of single patients. */
record Draft(Coefficients coefficients, List<BaselineSteps> baselines) {
    /**
     * The fit with some coefficients held at 0, by one Newton step: the others and the baselines make up for them.
     *
     * @param cohortVariance unless it is NaN, a cohort's term stays, as that of a cohort about which nothing is known
     */
    Draft without(BitSet hidden, double cohortVariance) {
        if (hidden.isEmpty()) {
            return this;
        }
        int size = coefficients.terms().size();
        IntPredicate unknown = term -> hidden.get(term)
                && !Double.isNaN(cohortVariance)
                && coefficients.terms().get(term).kind() == Term.Kind.COHORT;
        int[] kept = IntStream.range(0, size)
                .filter(term -> !hidden.get(term) || unknown.test(term))
                .toArray();
        double[][] map = holdingAtZero(hidden);
        double[] estimates = times(map, coefficients.estimates());
        double[][] rows = Arrays.stream(kept).mapToObj(term -> map[term]).toArray(double[][]::new);
        double[][] modelCovariance = around(rows, coefficients.modelCovariance());
        double[][] covariance = around(rows, coefficients.covariance());
        for (int place = 0; place < kept.length; place++) {
            if (unknown.test(kept[place])) {
                modelCovariance[place][place] = cohortVariance;
                covariance[place][place] = cohortVariance;
            }
        }
        List<BaselineSteps> shifted = new ArrayList<>();
        double[] anchors = coefficients.anchors();
        for (BaselineSteps steps : baselines) {
            double[][] means = steps.termMeans();
            IntToDoubleFunction shift = step -> IntStream.range(0, size)
                    .mapToDouble(term ->
                            (coefficients.estimates()[term] - estimates[term]) * (means[term][step] - anchors[term]))
                    .sum();
            double[][] keptMeans = Arrays.stream(kept)
                    .mapToObj(term -> unknown.test(term) ? new double[steps.times().length] : means[term])
                    .toArray(double[][]::new);
            shifted.add(changed(steps, shift, keptMeans));
        }
        return new Draft(
                new Coefficients(
                        Arrays.stream(kept).mapToObj(coefficients.terms()::get).toList(),
                        Arrays.stream(kept).mapToDouble(term -> estimates[term]).toArray(),
                        Arrays.stream(kept).mapToDouble(term -> anchors[term]).toArray(),
                        modelCovariance,
                        covariance,
                        Arrays.stream(kept).mapToObj(coefficients.flags()::get).toList()),
                shifted);
    }

    /** Each row gives a coefficient less its regression on the hidden ones. */
    private double[][] holdingAtZero(BitSet hidden) {
        double[][] covariance = coefficients.modelCovariance();
        Cholesky ofHidden = new Cholesky(covariance, term -> hidden.get(term) ? 0 : Double.POSITIVE_INFINITY);
        double[][] map = new double[covariance.length][covariance.length];
        for (int term = hidden.nextClearBit(0); term < map.length; term = hidden.nextClearBit(term + 1)) {
            map[term] = Arrays.stream(ofHidden.solve(covariance[term]))
                    .map(slope -> -slope)
                    .toArray();
            map[term][term] = 1;
        }
        return map;
    }

    /** The steps with other term means, and with a number added to the log of each increment. */
    static BaselineSteps changed(BaselineSteps steps, IntToDoubleFunction shift, double[][] termMeans) {
        double[] increments = new double[steps.times().length];
        Arrays.setAll(increments, step -> steps.increments()[step] * Math.exp(shift.applyAsDouble(step)));
        return new BaselineSteps(
                steps.times(),
                steps.events(),
                steps.atRisk(),
                increments,
                termMeans,
                steps.lastExit(),
                new double[0],
                new double[0]);
    }

    static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> CrossProducts.dot(row, vector))
                .toArray();
    }

    /** The covariance of the mapped coefficients. */
    static double[][] around(double[][] map, double[][] covariance) {
        return Arrays.stream(map).map(row -> times(map, times(covariance, row))).toArray(double[][]::new);
    }
}
