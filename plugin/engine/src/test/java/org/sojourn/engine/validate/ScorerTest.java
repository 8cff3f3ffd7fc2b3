package org.sojourn.engine.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.engine.cox.Cohorts.lines;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.RValues.assertMatches;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;

class ScorerTest {
    private static final CoxLearner POOLED = CoxLearner.defaults().withoutCohort();
    private static final CoxLearner OF_X = CoxLearner.defaults().withCovariates("x");

    @Test
    void scoresErrorsAndCalibrationAreThoseOfADirectComputationInR() {
        ScorerResult result = Scorer.defaults()
                .withTimes(60)
                .withGroups(4)
                .withModelNames("full", "sex")
                .score(
                        POOLED.withCovariates("age", "sex").fit(Cohorts.MGUS),
                        POOLED.withCovariates("sex").fit(Cohorts.MGUS),
                        Cohorts.MGUS);
        Table full = result.scores().where("model", "full");
        assertMatches("brier", full, "brier");
        assertMatches("brier std_error", full, "std_error");
        assertMatches("brier null", full, "null_brier");
        assertMatches("brier difference", result.scores().where("model", "sex"), "difference");
        assertMatches("brier difference_upper", result.scores().where("model", "sex"), "difference_upper");
        Table deaths = result.calibration().where("model", "full").where("state", "Death");
        assertMatches("calibration predicted", deaths, "predicted");
        assertMatches("calibration observed", deaths, "observed");
    }

    @Test
    void underHeavyCensoringTheScoreIsTheTrueOneAndItsErrorIsItsSpread() {
        MultistateModel model = OF_X.with(Approach.M2).fit(simulate(0, 40_000));
        double truth = 0;
        for (int site = 0; site < 2; site++) {
            for (int x = 0; x < 3; x++) {
                double alive = Math.exp(-cumulativeHazard(site, x, 5));
                truth += alive * (1 - alive) / 6;
            }
        }
        List<Table> scores = IntStream.rangeClosed(1, 200)
                .mapToObj(seed -> Scorer.defaults()
                        .withTimes(5)
                        .score(model, simulate(seed, 600))
                        .scores())
                .toList();
        double[] briers =
                scores.stream().mapToDouble(table -> numbers(table, "brier")[0]).toArray();
        double spread = Math.sqrt(StatUtils.variance(briers));
        assertThat(StatUtils.mean(briers)).isCloseTo(truth, within(3.5 * spread / Math.sqrt(briers.length)));
        assertThat(scores.stream()
                        .mapToDouble(table -> numbers(table, "std_error")[0])
                        .average()
                        .orElseThrow())
                .isCloseTo(spread, withinPercentage(15));
    }

    @Test
    void onNewPatientsM2BeatsM1WhereTheCohortsHazardsCrossAndIsCalibrated() {
        Histories training = simulate(1, 30_000);
        ScorerResult result = Scorer.defaults()
                .withTimes(2)
                .withConfidence(0.999)
                .score(OF_X.fit(training), OF_X.with(Approach.M2).fit(training), simulate(2, 6000));
        Table second = result.scores().where("model", "M2").where("state", "overall");
        assertThat(numbers(second, "difference_upper")[0]).isNegative();
        assertThat(numbers(second, "skill")[0]).isPositive();
        assertThat(miscalibrated(result.calibration().where("model", "M2"))).isZero();
        assertThat(miscalibrated(result.calibration().where("model", "M1"))).isPositive();
    }

    @Test
    void inSurvivalTheObservedShareIsKaplanMeiersAndAModelWithoutCovariatesHasNoSkill() {
        Histories histories = Cohorts.survival(new double[] {1, -1, 2, 2, -2, -3, 4, -4, 5}, new double[9]);
        Table alive = Scorer.defaults()
                .withTimes(2, 4)
                .score(POOLED.withCovariates().fit(histories), histories)
                .scores()
                .where("state", "Well");
        assertThat(numbers(alive, "observed")).containsExactly(new double[] {40.0 / 63, 80.0 / 189}, within(1e-12));
        assertThat(numbers(alive, "skill")).containsExactly(new double[2], within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void fromALaterStartWithCyclesTheMeanPredictionIsNearWhatWasObserved(Clock clock) {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(3, 600, true, true));
        MultistateModel model = OF_X.with(clock).fit(histories);
        Scorer scorer = Scorer.defaults().withStartTime(4).withTimes(4, 9);
        ScorerResult result =
                scorer.score(model, histories, Execution.defaults().withThreads(1));
        assertThat(numbers(result.scores().where("time", "4"), "brier")).containsOnly(0);
        Table later = result.scores().where("time", "9").select(new int[] {0, 1, 2});
        Table landmark = AalenJohansen.defaults()
                .withoutCohort()
                .withLandmark(true)
                .withStartTime(4)
                .withTimes(9)
                .estimate(histories)
                .probabilities();
        assertThat(numbers(later, "observed")).containsExactly(numbers(landmark, "probability"), within(1e-12));
        assertThat(numbers(later, "predicted")).containsExactly(numbers(later, "observed"), within(0.07));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not yet under observation at time 4"));
        assertThat(lines(scorer.score(model, histories, Execution.defaults().withThreads(4))
                        .scores()))
                .isEqualTo(lines(result.scores()));
    }

    @Test
    void unpredictablePatientsAreCountedAndTimesPastACohortsFollowUpAreNotScored() {
        MultistateModel model = POOLED.withCovariates("age", "hgb").fit(Cohorts.MGUS);
        ScorerResult result = Scorer.defaults().withTimes(60, 240).score(model, Cohorts.MGUS);
        assertThat(numbers(result.scores(), "patients")).containsOnly(1371);
        assertThat(numbers(result.scores().where("time", "240"), "brier")).containsOnly(Double.NaN);
        assertThat(String.join("\n", result.warnings()))
                .contains("hgb is missing (13 patients)", "no scores from time 240", "Follow-up for decade 19");
        Table pooled = Scorer.defaults()
                .withTimes(240)
                .withCensoringByCohort(false)
                .score(model, Cohorts.MGUS)
                .scores();
        assertThat(pooled.where("brier", "").rowCount()).isZero();
        Table picked = Scorer.defaults().score(model, Cohorts.MGUS).scores();
        assertThat(picked.where("note", "").rowCount())
                .isEqualTo(picked.rowCount())
                .isEqualTo(5 * 4);
    }

    @Test
    void badInputNamesTheCause() {
        MultistateModel model = POOLED.withCovariates("age").fit(Cohorts.MGUS);
        ModelSpec other = POOLED.withCovariates("age").fit(Cohorts.HOSPITAL).spec();
        assertThatThrownBy(() -> Scorer.defaults()
                        .check(
                                model.spec(),
                                other,
                                ExpandedTable.of(Cohorts.MGUS).spec()))
                .hasMessageContaining("different states");
        assertThatThrownBy(() -> Scorer.defaults().score(model, Cohorts.HOSPITAL))
                .hasMessageContaining("time unit");
        assertThatThrownBy(() -> Scorer.defaults().withStartTime(999).score(model, Cohorts.MGUS))
                .hasMessageContaining("No patient is under observation at time 999");
    }

    private static long miscalibrated(Table groups) {
        return IntStream.range(0, groups.rowCount())
                .filter(row -> numbers(groups, "predicted")[row] < numbers(groups, "lower")[row]
                        || numbers(groups, "predicted")[row] > numbers(groups, "upper")[row])
                .count();
    }

    /** Weibull hazards that fall at site 0 and rise at site 1. */
    private static double cumulativeHazard(int site, int x, double time) {
        return Math.exp(0.7 * (x - 1)) * Math.pow(time / 8, site == 0 ? 0.5 : 2);
    }

    /** By time 5, site 1 has lost more than half of its survivors, and site 0 a tenth. */
    private static Histories simulate(long seed, int patients) {
        Random random = new Random(Seeds.split(seed, 0));
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int i = 0; i < patients; i++) {
            int site = random.nextInt(2);
            int x = random.nextInt(3);
            double death =
                    8 * Math.pow(-Math.log(random.nextDouble()) / cumulativeHazard(site, x, 8), site == 0 ? 2 : 0.5);
            double lost = -Math.log(random.nextDouble()) / (site == 0 ? 0.02 : 0.18);
            stays.add("p" + i, "Well", death < lost ? "Dead" : null, 0, Math.min(death, lost), "s" + site, x, "a");
        }
        return Cohorts.expand(Scheme.parse("Well -> Dead"), stays.build());
    }
}
