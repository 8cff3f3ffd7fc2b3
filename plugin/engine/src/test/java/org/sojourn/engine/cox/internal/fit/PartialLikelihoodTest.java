package org.sojourn.engine.cox.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

class PartialLikelihoodTest {
    /** Deaths at 1 (x = 1), twice at 2 (x = 1 and 0) and at 4 (x = 0); one patient (x = 1) is censored at 3. */
    private static final Histories FIVE = Cohorts.survival(new double[] {1, 2, 2, -3, 4}, new double[] {1, 1, 0, 1, 0});

    @Test
    void breslowHasAClosedForm() {
        // With r = exp(beta) the likelihood is r^2 / ((3r + 2) (2r + 2)^2), largest where 3r^2 - 3r - 4 = 0.
        double r = (3 + Math.sqrt(57)) / 6;
        TransitionModel model = CoxLearner.defaults()
                .with(Ties.BRESLOW)
                .withCovariates("x")
                .fit(FIVE)
                .transitions()
                .get(0);
        assertThat(model.coefficient(0)).isCloseTo(Math.log(r), within(1e-8));
        assertThat(model.logLikelihood())
                .isCloseTo(Math.log(r * r / ((3 * r + 2) * Math.pow(2 * r + 2, 2))), within(1e-12));
        double information = 6 * r / Math.pow(3 * r + 2, 2) + 2 * r / Math.pow(r + 1, 2);
        assertThat(model.covariance(0, 0)).isCloseTo(1 / information, within(1e-8));
        double[] hazards = IntStream.range(0, 3)
                .mapToDouble(step -> model.baseline(0).increment(step) * Math.exp(model.logRelativeRiskAtOrigin()))
                .toArray();
        assertThat(hazards).containsExactly(new double[] {1 / (3 * r + 2), 1 / (r + 1), 1}, within(1e-8));
        assertThat(model.baseline(0).termMean(1, 0)).isCloseTo(r / (r + 1), within(1e-8));
        assertThat(model.baseline(0).atRisk(1)).isEqualTo(4);
    }

    @Test
    void efronAtZeroHasAClosedForm() {
        MultistateModel model = CoxLearner.defaults().withCovariates("x").fit(FIVE);
        List<Term> terms = model.transitions().get(0).terms();
        Design design = new Design(TrainingData.of(model, FIVE).rows(0, terms), terms, Execution.defaults());
        PartialLikelihood likelihood = new PartialLikelihood(design, Ties.EFRON, Execution.defaults());
        assertThat(likelihood.evaluate(new double[1])).isCloseTo(-Math.log(5 * 4 * 3), within(1e-14));
        assertThat(likelihood.score()[0]).isCloseTo(0.4, within(1e-14));
        assertThat(likelihood.information()[0][0]).isCloseTo(0.24 + 0.25 + 0.25, within(1e-14));
    }

    /** Entry time's coefficient makes relative risks span up to 130 orders of magnitude. */
    @Property(tries = 60, seed = "11")
    void agreesWithSummingEachRiskSetAfresh(
            @ForAll long seed,
            @ForAll boolean tied,
            @ForAll Ties ties,
            @ForAll Approach approach,
            @ForAll @DoubleRange(min = -300, max = 300) double entryEffect) {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(seed, 50, tied, true));
        MultistateModel model = CoxLearner.defaults()
                .with(approach)
                .withCovariates("x")
                .withTransition(Cohorts.RELAPSE, TransitionTerms.defaults().withEntryTime(true))
                .fit(histories);
        List<Term> terms = model.transitions().get(0).terms().subList(0, 2);
        Design design = new Design(TrainingData.of(model, histories).rows(0, terms), terms, Execution.defaults());
        double[] coefficients = {1.5, entryEffect};
        PartialLikelihood likelihood = new PartialLikelihood(design, ties, Execution.defaults());
        Afresh expected = new Afresh(design, histories, approach, ties, coefficients);

        assertThat(likelihood.evaluate(coefficients)).isCloseTo(expected.logLikelihood, withinPercentage(1e-10));
        assertThat(likelihood.score()).containsExactly(expected.score, within(1e-10));
        for (int term = 0; term < 2; term++) {
            assertThat(likelihood.information()[term]).containsExactly(expected.information[term], within(1e-10));
        }
    }

    /** The textbook's quadratic sums, straight from the histories. */
    private static final class Afresh {
        final double[] score = new double[2];
        final double[][] information = new double[2][2];
        double logLikelihood;

        Afresh(Design design, Histories histories, Approach approach, Ties ties, double[] beta) {
            TransitionRows rows = design.rows();
            double[][] x = design.columns();
            int ill = histories.scheme().state("Ill");
            for (int event = 0; event < rows.size(); event++) {
                if (histories.to(rows.stay(event)) != ill) {
                    continue;
                }
                int self = event;
                double time = histories.exit(rows.stay(event));
                int[] atRisk = IntStream.range(0, rows.size())
                        .filter(row -> approach == Approach.M1 || rows.cohort(row) == rows.cohort(self))
                        .filter(row -> histories.entry(rows.stay(row)) < time && time <= histories.exit(rows.stay(row)))
                        .toArray();
                List<Integer> tied = IntStream.of(atRisk)
                        .filter(row -> histories.exit(rows.stay(row)) == time && histories.to(rows.stay(row)) == ill)
                        .boxed()
                        .toList();
                double gone = ties == Ties.EFRON ? (double) tied.indexOf(event) / tied.size() : 0;
                double[] weights = new double[rows.size()];
                for (int row : atRisk) {
                    weights[row] =
                            Math.exp(beta[0] * x[0][row] + beta[1] * x[1][row]) * (tied.contains(row) ? 1 - gone : 1);
                }
                logLikelihood += beta[0] * x[0][event] + beta[1] * x[1][event];
                add(x, weights, event);
            }
        }

        private void add(double[][] x, double[] weights, int event) {
            double total = Arrays.stream(weights).sum();
            double[] means = {CrossProducts.dot(weights, x[0]) / total, CrossProducts.dot(weights, x[1]) / total};
            logLikelihood -= Math.log(total);
            for (int j = 0; j < 2; j++) {
                score[j] += x[j][event] - means[j];
                for (int k = 0; k < 2; k++) {
                    for (int row = 0; row < weights.length; row++) {
                        information[j][k] += weights[row] / total * (x[j][row] - means[j]) * (x[k][row] - means[k]);
                    }
                }
            }
        }
    }
}
