package org.sojourn.engine.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.engine.cox.Cohorts.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;

/** The truth: site a has the hazard 0.2 exp(-0.15 t), site b has 0.1, and x has the coefficient 0.5. */
class SmoothingTest {
    private static final double END = 10;
    private static final HazardRatios AT_ZERO = HazardRatios.defaults().withValue("x", 0);

    @Test
    void theSmoothedHazardIsTheTrueOneUpToBothBoundaries() {
        HazardRatioResult result = AT_ZERO.withBandwidth(2).compute(fit(1, 100_000, false));
        Table fading = result.baselines().where("cohort", "a");
        Table ratios = result.cohortCurves();
        for (int point : new int[] {0, 5, 50, 95, 100}) {
            double truth = 0.2 * Math.exp(-0.15 * numbers(fading, "time")[point]);
            double error = numbers(fading, "hazard_std_error")[point];
            assertThat(error).isLessThan(0.07 * truth);
            assertThat(numbers(fading, "hazard")[point]).isCloseTo(truth, within(3.5 * error));
            assertThat(Math.log(numbers(ratios, "hazard_ratio")[point]))
                    .isCloseTo(Math.log(0.1 / truth), within(3.5 * logError(ratios, point)));
        }
    }

    @Test
    void wholeDaysLeaveNoDipAtTheStartAndNoRipple() {
        Table flat = AT_ZERO.compute(fit(2, 100_000, true)).baselines().where("cohort", "b");
        double perDay = -Math.expm1(-0.1);
        assertThat(Arrays.stream(numbers(flat, "hazard")).boxed().toList())
                .hasSize(101)
                .allSatisfy(hazard -> assertThat(hazard).isCloseTo(perDay, withinPercentage(8)));
    }

    @Test
    void standardErrorsAreTheSpreadOverCohorts() {
        List<HazardRatioResult> results = IntStream.range(0, 300)
                .mapToObj(seed -> HazardRatios.defaults()
                        .withValue("x", 2)
                        .withBandwidth(3)
                        .compute(fit(seed, 1500, false)))
                .toList();
        for (int point : new int[] {0, 40}) {
            assertSpread(
                    results,
                    result -> numbers(result.baselines(), "hazard")[point],
                    result -> numbers(result.baselines(), "hazard_std_error")[point]);
            assertSpread(
                    results,
                    result -> Math.log(numbers(result.cohortCurves(), "hazard_ratio")[point]),
                    result -> logError(result.cohortCurves(), point));
        }
    }

    @Test
    void nothingIsSmoothedWhereFewerThanTenAreAtRisk() {
        double[] times = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
        MultistateModel model =
                CoxLearner.defaults().withoutCohort().withCovariates().fit(Cohorts.survival(times, times));
        Table curve = HazardRatios.defaults().compute(model).baselines();
        assertThat(numbers(curve, "hazard")[91]).isPositive();
        assertThat(numbers(curve, "hazard")[92]).isNaN();
        assertThat(numbers(curve, "cumulative_hazard")[100])
                .isCloseTo(Arrays.stream(times).map(atRisk -> 1 / atRisk).sum(), within(1e-12));
    }

    /** A standard deviation from 300 cohorts is itself good to 4%. */
    private static void assertSpread(
            List<HazardRatioResult> results,
            ToDoubleFunction<HazardRatioResult> value,
            ToDoubleFunction<HazardRatioResult> error) {
        double spread =
                Math.sqrt(StatUtils.variance(results.stream().mapToDouble(value).toArray()));
        assertThat(StatUtils.mean(results.stream().mapToDouble(error).toArray()))
                .isCloseTo(spread, withinPercentage(13));
    }

    private static double logError(Table ratios, int row) {
        return Math.log(numbers(ratios, "upper")[row] / numbers(ratios, "lower")[row]) / (2 * 1.959964);
    }

    private static MultistateModel fit(long seed, int patients, boolean wholeDays) {
        Random random = new Random(Seeds.split(seed, 0));
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int i = 0; i < patients; i++) {
            double x = random.nextDouble() * 2 - 1;
            double load = -Math.log(random.nextDouble()) / Math.exp(0.5 * x);
            double exact = i % 2 == 0 ? -Math.log(Math.max(0, 1 - 0.75 * load)) / 0.15 : load / 0.1;
            double time = wholeDays ? Math.ceil(exact) : exact;
            stays.add(
                    "p" + i,
                    "Well",
                    time <= END ? "Dead" : null,
                    0,
                    Math.min(time, END),
                    i % 2 == 0 ? "a" : "b",
                    x,
                    "a");
        }
        return CoxLearner.defaults()
                .with(Approach.M2)
                .withCovariates("x")
                .fit(Cohorts.expand(Scheme.parse("Well -> Dead"), stays.build()));
    }
}
