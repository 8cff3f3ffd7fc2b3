package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.internal.fit.Rubin;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;

class ImputationTest {
    private static final Scheme DYING = Scheme.parse("Well -> Dead");
    private static final CoxLearner COMPLETE = CoxLearner.defaults().withCovariates("x", "arm");
    private static final CoxLearner IMPUTING =
            COMPLETE.with(LearnerOptions.MISSING, MissingValues.IMPUTE).with(LearnerOptions.IMPUTATIONS, 10);
    private static final Histories PATCHY = Cohorts.expand(DYING, stays(1, 400, 1, 0));

    /** The coefficients are 0.5 for x, and -0.5 and 0 for arms b and c. Values go missing most for the dead of arm a. */
    private static Table stays(long seed, int patients, double lackingX, double lackingArm) {
        Random random = new Random(seed);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int id = 0; id < patients; id++) {
            double x = random.nextGaussian();
            int arm = random.nextInt(3);
            double death = random.nextExponential() / (0.05 * Math.exp(0.5 * x - (arm == 1 ? 0.5 : 0)));
            boolean dies = death < 15;
            boolean noX = random.nextDouble() < lackingX * (dies && arm == 0 ? 0.7 : 0.2);
            boolean noArm = random.nextDouble() < lackingArm * (dies && x > 0 ? 0.6 : 0.2);
            stays.add(
                    "p" + id,
                    "Well",
                    dies ? "Dead" : null,
                    0,
                    Math.min(death, 15),
                    "s" + id % 2,
                    noX ? null : x,
                    noArm ? null : List.of("a", "b", "c").get(arm));
        }
        return stays.build();
    }

    /** Over 60 cohorts: the mean estimate of a term, and its spread over its mean standard error. */
    private static double[] study(CoxLearner learner, double lackingX, double lackingArm, int term) {
        SummaryStatistics estimates = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int seed = 0; seed < 60; seed++) {
            TransitionModel fit = learner.withoutCohort()
                    .fit(Cohorts.expand(DYING, stays(seed, 400, lackingX, lackingArm)))
                    .transition(Cohorts.DEATH);
            estimates.addValue(fit.coefficient(term));
            errors.addValue(Math.sqrt(fit.covariance(term, term)));
        }
        return new double[] {estimates.getMean(), estimates.getStandardDeviation() / errors.getMean()};
    }

    @Test
    void removesTheBiasOfCompleteCasesAndKeepsHonestErrors() {
        assertThat(study(COMPLETE, 1, 0, 1)[0]).isGreaterThan(-0.1);
        assertThat(study(IMPUTING, 1, 0, 1)[0]).isCloseTo(-0.5, within(0.07));
        double[] ofImputed = study(IMPUTING, 1, 0, 0);
        assertThat(ofImputed[0]).isCloseTo(0.5, within(0.04));
        assertThat(ofImputed[1]).isBetween(0.75, 1.2);
    }

    @Test
    void imputesCategoriesToo() {
        assertThat(study(COMPLETE, 0, 1, 0)[0]).isLessThan(0.4);
        assertThat(study(IMPUTING, 0, 1, 1)[0]).isCloseTo(-0.5, within(0.09));
    }

    @Test
    void theErrorLiesBetweenThatOfAllValuesAndThatOfNone() {
        Histories both = Cohorts.expand(DYING, stays(1, 2000, 1, 1));
        TransitionModel imputed = IMPUTING.fit(both).transition(Cohorts.DEATH);
        TransitionModel whole =
                COMPLETE.fit(Cohorts.expand(DYING, stays(1, 2000, 0, 0))).transition(Cohorts.DEATH);
        assertThat(imputed.events()).isEqualTo(whole.events());
        assertThat(imputed.covariance(0, 0) / whole.covariance(0, 0)).isBetween(1.1, 2.5);
        assertThat(imputed.coefficient(0)).isCloseTo(whole.coefficient(0), within(0.06));
    }

    @Test
    void poolsByRubinsRules() {
        List<TransitionFit> fits =
                IntStream.of(1, 2, 3).mapToObj(ImputationTest::fitOfOneStep).toList();
        TransitionFit pooled = Rubin.pool(fits);
        assertThat(pooled.coefficients().estimates()).containsExactly(2);
        assertThat(pooled.coefficients().covariance()[0][0]).isCloseTo(0.2 + (1 + 1.0 / 3), within(1e-12));
        // At x = 5 the three log hazards are log(0.1) + b (5 - b), and the pooled anchor is 2.
        assertThat(Math.log(pooled.baselines().get(0).increments()[0]) + 2 * (5 - 2))
                .isCloseTo(Math.log(0.1) + (4 + 6 + 6) / 3.0, within(1e-12));
    }

    private static TransitionFit fitOfOneStep(int estimate) {
        double[][] variance = {{0.1 * estimate}};
        double[] none = {};
        return new TransitionFit(
                new Coefficients(
                        List.of(),
                        new double[] {estimate},
                        new double[] {estimate},
                        variance,
                        variance,
                        List.of(Set.of())),
                new FitSummary(9, 0, List.of(1), 0, 0, 0, 0, 1, true, false, false),
                List.of(new BaselineSteps(
                        new double[] {1},
                        new int[] {1},
                        new int[] {9},
                        new double[] {0.1},
                        new double[][] {{0}},
                        1,
                        none,
                        none)),
                Optional.empty(),
                Optional.empty(),
                Double.NaN);
    }

    @Test
    void aPooledTestOfOneCoefficientIsItsWaldTest() {
        LearnerResult result = IMPUTING.learn(PATCHY);
        Table test = result.tests().where("test", "cohort (pooled Wald)");
        Table coefficient = result.coefficients().where("term", "site=s1");
        assertThat(test.column("statistic").number(0))
                .isCloseTo(Math.pow(coefficient.column("z").number(0), 2), withinPercentage(1e-3));
        assertThat(test.column("p_value").number(0))
                .isCloseTo(coefficient.column("p_value").number(0), within(0.01));
    }

    @Test
    void onlyTheSeedChangesTheResult() {
        Table stays = stays(2, 200, 1, 1);
        Table reversed =
                stays.select(IntStream.range(0, 200).map(row -> 199 - row).toArray());
        double[] first = Cohorts.numbers(
                IMPUTING.fit(Cohorts.expand(DYING, stays), Execution.defaults().withThreads(1))
                        .coefficients(),
                "estimate");
        assertThat(Cohorts.numbers(
                        IMPUTING.fit(
                                        Cohorts.expand(DYING, reversed),
                                        Execution.defaults().withThreads(3))
                                .coefficients(),
                        "estimate"))
                .containsExactly(first, within(1e-9));
        assertThat(IMPUTING.with(LearnerOptions.SEED, 7L)
                        .fit(Cohorts.expand(DYING, stays))
                        .coefficients()
                        .column("estimate")
                        .number(0))
                .isNotCloseTo(first[0], within(1e-6));
    }

    @Test
    void withNothingMissingItIsThePlainFit() {
        Histories whole = Cohorts.expand(DYING, stays(3, 200, 0, 0));
        assertThat(IMPUTING.fit(whole).imputations()).isZero();
        assertThat(Cohorts.lines(IMPUTING.fit(whole).coefficients()))
                .isEqualTo(Cohorts.lines(COMPLETE.fit(whole).coefficients()));
    }

    @Test
    void worksWithPeriodsCurvesStrataThePenaltyAndRobustErrors() {
        double plain = IMPUTING.fit(PATCHY)
                .coefficients()
                .where("term", "arm=b")
                .column("estimate")
                .number(0);
        for (CoxLearner learner : List.of(
                IMPUTING.with(LearnerOptions.PERIODS, List.of(new PeriodEffect("x", List.of(7.0), List.of()))),
                IMPUTING.withForm("x", Form.spline(2)),
                IMPUTING.with(Approach.M2).withRobustErrors(true),
                IMPUTING.with(Firth.ALWAYS),
                IMPUTING.with(Building.AUTO))) {
            MultistateModel model = learner.learn(PATCHY).model();
            assertThat(model.transition(Cohorts.DEATH).stays()).isEqualTo(400);
            assertThat(model.coefficients()
                            .where("term", "arm=b")
                            .column("estimate")
                            .number(0))
                    .isCloseTo(plain, within(0.05));
        }
    }

    @Test
    void aSavedModelPredictsAndRefusesStepsThatRefit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        IMPUTING.withoutCohort().fit(PATCHY).write(bytes);
        MultistateModel model = MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(model.description()).contains("Imputed 10 times: x");
        Curve curve = Predictor.of(model)
                .predict(Table.of(Column.ofNumbers("x", 0), Column.ofTexts("arm", "a")), Times.of(10))
                .curves()
                .get(0);
        assertThat(1 - Math.exp(-0.5)).isBetween(curve.lower(0, 1), curve.upper(0, 1));
        assertThatThrownBy(() -> CoxDiagnostics.defaults().diagnose(model, PATCHY))
                .hasMessageContaining("pooled over 10 imputations");
        assertThatThrownBy(() -> MarkovTest.defaults().test(model, PATCHY))
                .hasMessageContaining("pooled over 10 imputations");
    }

    @Test
    void refusesWhatCannotBeImputed() {
        assertThatThrownBy(() -> IMPUTING.with(LearnerOptions.CLUSTER, "arm").fit(PATCHY))
                .hasMessageContaining("cannot be combined with errors clustered on arm");
        Table stays = stays(4, 200, 0, 0);
        Table ofSurvivors = stays.with(Column.ofNumbers(
                "x",
                IntStream.range(0, 200)
                        .mapToDouble(row -> stays.column("to").isMissing(row) ? row : Double.NaN)
                        .toArray()));
        assertThatThrownBy(() -> IMPUTING.fit(Cohorts.expand(DYING, ofSurvivors)))
                .hasMessageContaining("recorded for nobody who moves Well -> Dead");
        Table cyclic = Cohorts.cyclicStays(1, 100, true, false);
        Table changing = cyclic.with(Column.ofNumbers(
                "x",
                IntStream.range(0, cyclic.rowCount())
                        .mapToDouble(row -> cyclic.column("id").text(row).endsWith("7") ? Double.NaN : row)
                        .toArray()));
        assertThatThrownBy(() -> IMPUTING.fit(Cohorts.expand(changing)))
                .hasMessageContaining("changes between the stays of a patient");
    }
}
