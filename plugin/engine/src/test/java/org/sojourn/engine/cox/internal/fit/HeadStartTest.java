package org.sojourn.engine.cox.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.task.Execution;

class HeadStartTest {
    @ParameterizedTest
    @CsvSource({"true, M2", "false, M1"})
    void aLargeFitTakesAStepOrTwoToTheSameMaximum(boolean tied, Approach approach) {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(1, 25_000, tied, true));
        MultistateModel model =
                CoxLearner.defaults().with(approach).withCovariates("x", "arm").fit(histories);
        List<Term> terms = model.transition(Cohorts.RELAPSE).terms();
        CoxFit fit = new CoxFit(
                TrainingData.of(model, histories).rows(0, terms), terms, Ties.EFRON, false, Execution.defaults());
        PartialLikelihood likelihood = new PartialLikelihood(fit.design(), Ties.EFRON, Execution.defaults());
        double[] zero = new double[terms.size()];
        double atZero = likelihood.evaluate(zero);
        Newton fromZero = new Newton(likelihood, zero, atZero, matrix -> new Cholesky(matrix, term -> 0));

        assertThat(fit.iterations()).isLessThanOrEqualTo(2).isLessThan(fromZero.iterations());
        assertThat(fit.nullLogLikelihood()).isEqualTo(atZero);
        for (int term = 0; term < zero.length; term++) {
            assertThat(fit.coefficient(term) * fit.design().scale(term))
                    .isCloseTo(fromZero.coefficients()[term], within(2e-8));
        }
    }
}
