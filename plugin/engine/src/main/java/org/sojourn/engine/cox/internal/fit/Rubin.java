package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;

/** Rubin's rules: the mean of the imputations' estimates, with the spread between them added to their variance. */
public final class Rubin {
    private Rubin() {}

    /**
     * One model from fits of the same terms to the same stays. Every patient's log hazard under it is the mean of
     * their log hazards under those.
     */
    public static TransitionFit pool(List<TransitionFit> fits) {
        TransitionFit first = fits.get(0);
        List<Coefficients> all = fits.stream().map(TransitionFit::coefficients).toList();
        List<double[]> estimates = all.stream().map(Coefficients::estimates).toList();
        double[] anchors = mean(all, Coefficients::anchors);
        Coefficients coefficients = new Coefficients(
                first.coefficients().terms(),
                mean(estimates, Function.identity()),
                anchors,
                total(meanMatrix(all, Coefficients::modelCovariance), estimates),
                total(meanMatrix(all, Coefficients::covariance), estimates),
                IntStream.range(0, anchors.length)
                        .mapToObj(term -> flags(all, term))
                        .toList());
        List<BaselineSteps> baselines = IntStream.range(0, first.baselines().size())
                .mapToObj(stratum -> baseline(fits, stratum, anchors))
                .toList();
        return new TransitionFit(
                coefficients,
                summary(fits.stream().map(TransitionFit::summary).toList()),
                baselines,
                first.sharing(),
                first.blanks(),
                first.cohortVariance());
    }

    /**
     * The Wald test that all these coefficients are 0, by Li, Raghunathan and Rubin (1991). It takes them to have lost
     * equal shares of their information, since a few imputations cannot estimate a whole matrix of differences.
     */
    static NestedFits.ChiSquared test(List<double[]> estimates, List<double[][]> covariances) {
        int times = estimates.size();
        double[] mean = mean(estimates, Function.identity());
        Cholesky within = new Cholesky(meanMatrix(covariances, Function.identity()), term -> 0);
        double spread = 0;
        for (double[] estimate : estimates) {
            spread += within.quadraticForm(IntStream.range(0, mean.length)
                    .mapToDouble(term -> estimate[term] - mean[term])
                    .toArray());
        }
        double values = mean.length * (times - 1.0);
        double increase = (1 + 1.0 / times) * spread / values;
        return new NestedFits.ChiSquared(
                within.quadraticForm(mean.clone()) / (1 + increase),
                mean.length,
                4 + (values - 4) * Math.pow(1 + (1 - 2 / values) / increase, 2));
    }

    private static double[][] total(double[][] within, List<double[]> estimates) {
        double[] mean = mean(estimates, Function.identity());
        double factor = (1 + 1.0 / estimates.size()) / (estimates.size() - 1);
        for (double[] estimate : estimates) {
            for (int term = 0; term < mean.length; term++) {
                for (int other = 0; other < mean.length; other++) {
                    within[term][other] += factor * (estimate[term] - mean[term]) * (estimate[other] - mean[other]);
                }
            }
        }
        return within;
    }

    /** A term that only some imputations could estimate has no mean to rely on. */
    private static Set<Flag> flags(List<Coefficients> all, int term) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        all.forEach(each -> flags.addAll(each.flags().get(term)));
        if (all.stream().anyMatch(each -> !each.flags().get(term).contains(Flag.ALIASED))
                && flags.remove(Flag.ALIASED)) {
            flags.add(Flag.NOT_CONVERGED);
        }
        return Set.copyOf(flags);
    }

    private static BaselineSteps baseline(List<TransitionFit> fits, int stratum, double[] anchors) {
        double[] logs = mean(fits, fit -> {
            Coefficients own = fit.coefficients();
            double shift =
                    CrossProducts.dot(own.estimates(), anchors) - CrossProducts.dot(own.estimates(), own.anchors());
            return Arrays.stream(fit.baselines().get(stratum).increments())
                    .map(increment -> Math.log(increment) + shift)
                    .toArray();
        });
        BaselineSteps first = fits.get(0).baselines().get(stratum);
        return new BaselineSteps(
                first.times(),
                first.events(),
                first.atRisk(),
                Arrays.stream(logs).map(Math::exp).toArray(),
                meanMatrix(fits, fit -> fit.baselines().get(stratum).termMeans()),
                first.lastExit(),
                first.eventWeights(),
                first.squaredWeights());
    }

    private static FitSummary summary(List<FitSummary> all) {
        FitSummary first = all.get(0);
        return new FitSummary(
                first.stays(),
                first.staysLeftOut(),
                first.eventsByCohort(),
                first.earliestEntry(),
                first.latestEntry(),
                all.stream().mapToDouble(FitSummary::logLikelihood).average().orElseThrow(),
                first.nullLogLikelihood(),
                all.stream().mapToInt(FitSummary::iterations).max().orElseThrow(),
                all.stream().allMatch(FitSummary::converged),
                first.penalised(),
                first.baselineOnly());
    }

    private static <T> double[][] meanMatrix(List<T> items, Function<T, double[][]> matrix) {
        return IntStream.range(0, matrix.apply(items.get(0)).length)
                .mapToObj(row -> mean(items, item -> matrix.apply(item)[row]))
                .toArray(double[][]::new);
    }

    private static <T> double[] mean(List<T> items, Function<T, double[]> vector) {
        double[] mean = new double[vector.apply(items.get(0)).length];
        for (T item : items) {
            double[] values = vector.apply(item);
            Arrays.setAll(mean, index -> mean[index] + values[index] / items.size());
        }
        return mean;
    }
}
