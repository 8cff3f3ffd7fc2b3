package org.sojourn.engine.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.engine.cox.Cohorts.HOSPITAL;
import static org.sojourn.engine.cox.Cohorts.RELAPSE;
import static org.sojourn.engine.cox.Cohorts.lines;
import static org.sojourn.engine.cox.Cohorts.rowsOf;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.RValues;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

class MarkovTestTest {
    private static final Transition VENTILATION = Transition.parse("NIMV -> IMV");
    private static final CoxLearner LEARNER = CoxLearner.defaults().withCovariates("sex", "age", "safi");
    private static final MultistateModel MODEL = LEARNER.fit(HOSPITAL);

    @Test
    void tracesAreRsScoreTests() {
        MarkovTestResult result =
                MarkovTest.defaults().withTransition(VENTILATION, 4, 2).test(MODEL, HOSPITAL);
        RValues.assertMatches("Markov M1", result.traces(), "statistic");
    }

    @Test
    void strataAreHonouredAndEntryTimeIsDropped() {
        Histories cyclic = Cohorts.cyclic();
        MultistateModel model = CoxLearner.defaults()
                .with(Approach.M2)
                .withCovariates("x", "arm")
                .withTransition(RELAPSE, TransitionTerms.defaults().withEntryTime(true))
                .fit(cyclic);
        MarkovTestResult result =
                MarkovTest.defaults().withTransition(RELAPSE, 3, 6.5, 10).test(model, cyclic);
        RValues.assertMatches("Markov M2", result.traces(), "statistic");
    }

    @Test
    void patientsWhoEnterAfterALandmarkTakeNoPartInIt() {
        Table all = Cohorts.cyclicStays(2, 400, true, true);
        Set<String> early = IntStream.range(0, all.rowCount())
                .filter(row -> all.column("entry").number(row) < 4)
                .mapToObj(all.column("id")::text)
                .collect(Collectors.toSet());
        Table observed = all.select(IntStream.range(0, all.rowCount())
                .filter(row -> early.contains(all.column("id").text(row)))
                .toArray());
        assertThat(early.size()).isLessThan(350);
        assertThat(traceAtFour(all)).containsExactly(traceAtFour(observed), within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Multipliers.class)
    void atOneLandmarkTheBootstrapAgreesWithTheLargeSampleLimit(Multipliers multipliers) {
        Histories large = HospitalSimulator.expander()
                .expand(HospitalSimulator.defaults()
                        .withPatients(40_000)
                        .withContinuousTimes(true)
                        .simulate())
                .histories();
        MarkovTestResult result = MarkovTest.defaults()
                .with(multipliers)
                .withResamples(10_000)
                .withTransition(VENTILATION, 2)
                .test(LEARNER.fit(large), large);
        Table overall = result.tests().where("qualifying_state", "overall");
        assertThat(overall.column("p_value").number(0))
                .isCloseTo(Distributions.chiSquaredP(overall.column("statistic").number(0), 2), within(0.03));
        Table state = result.traces().where("qualifying_state", "SP");
        assertThat(state.column("lower").number(0)).isCloseTo(-1.96, within(0.2));
        assertThat(state.column("upper").number(0)).isCloseTo(1.96, within(0.2));
    }

    @Test
    void theBootstrapOfTiedEventsHasTheirHypergeometricVariance() {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int patient = 0; patient < 1000; patient++) {
            int entry = patient % 2 == 0 ? 0 : 2;
            if (entry > 0) {
                stays.add("p" + patient, "Well", "Ill", 0, entry, "s", 0, "a");
            }
            stays.add("p" + patient, "Ill", patient < 750 ? "Dead" : null, entry, 3, "s", 0, "a");
        }
        Histories tied = Cohorts.expand(Scheme.parse("Well -> Ill", "Ill -> Dead"), stays.build());
        Table trace = MarkovTest.defaults()
                .with(Multipliers.NORMAL)
                .withResamples(2000)
                .withTransition(Transition.parse("Ill -> Dead"), 1)
                .test(CoxLearner.defaults().fit(tied), tied)
                .traces()
                .where("qualifying_state", "Ill");
        assertThat(trace.column("upper").number(0)).isCloseTo(1.96 * Math.sqrt(250.0 / 999), within(0.08));
    }

    /** A person's admissions share a start and a frailty. Across people the past says nothing, so the null holds. */
    @ParameterizedTest
    @CsvSource({"60, 10, 1, 200", "60, 10, 0, 200", "2500, 4, 1, 40"})
    void withClustersTheBandsHaveTheSpreadOfTheStatistic(int people, int admissions, double frailty, int dataSets) {
        SplittableRandom random = new SplittableRandom(1);
        SummaryStatistics statistics = new SummaryStatistics();
        SummaryStatistics bands = new SummaryStatistics();
        for (int set = 0; set < dataSets; set++) {
            Histories histories = readmitted(people, admissions, frailty, random);
            Table trace = MarkovTest.defaults()
                    .with(Multipliers.NORMAL)
                    .withResamples(256)
                    .withSeed(set)
                    .withTransition(Transition.parse("Ill -> Dead"), 1)
                    .test(
                            CoxLearner.defaults()
                                    .withCovariates("x")
                                    .with(LearnerOptions.CLUSTER, "arm")
                                    .fit(histories),
                            histories)
                    .traces()
                    .where("qualifying_state", "Ill");
            statistics.addValue(trace.column("statistic").number(0));
            bands.addValue(
                    (trace.column("upper").number(0) - trace.column("lower").number(0)) / 2 / 1.96);
        }

        assertThat(bands.getQuadraticMean())
                .isCloseTo(statistics.getQuadraticMean(), withinPercentage(200 / Math.sqrt(dataSets)));
    }

    private static Histories readmitted(int people, int admissions, double frailty, SplittableRandom random) {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int person = 0; person < people; person++) {
            double entry = person % 2 * 1.5;
            double risk = 0.1 * Math.exp(frailty * random.nextGaussian());
            for (int admission = 0; admission < admissions; admission++) {
                String id = person + "/" + admission;
                double x = person % 2 + random.nextGaussian();
                double exit = Math.min(8, 2 + random.nextExponential() / risk);
                if (entry > 0) {
                    stays.add(id, "Well", "Ill", 0, entry, "s", x, "p" + person);
                }
                stays.add(id, "Ill", exit < 8 ? "Dead" : null, entry, exit, "s", x, "p" + person);
            }
        }
        return Cohorts.expand(Scheme.parse("Well -> Ill", "Ill -> Dead"), stays.build());
    }

    @Test
    void weightsAndSummariesFollowTheirDefinitions() {
        Histories cyclic = Cohorts.cyclic();
        MarkovTestResult result = MarkovTest.defaults()
                .withTransition(RELAPSE, 0, 2, 5, 500)
                .test(CoxLearner.defaults().fit(cyclic), cyclic);
        Table trace = result.traces().where("qualifying_state", "Ill");
        assertThat(trace.rowCount())
                .as("landmarks without variance are left out")
                .isEqualTo(2);
        double[] weights = {2 * Math.sqrt(balance(cyclic, 2)), 3 * Math.sqrt(balance(cyclic, 5))};
        assertThat(trace.column("weight").numbers(new int[] {0, 1})).containsExactly(weights, within(1e-10));
        assertThat(result.traces()
                        .where("qualifying_state", "overall")
                        .column("weight")
                        .number(1))
                .isCloseTo(3 * balance(cyclic, 5), within(1e-10));
        double first = Math.abs(trace.column("statistic").number(0));
        double second = Math.abs(trace.column("statistic").number(1));
        double weighted = (weights[0] * first + weights[1] * second) / (weights[0] + weights[1]);
        assertThat(result.tests()
                        .where("qualifying_state", "Ill")
                        .column("statistic")
                        .numbers(new int[] {0, 1, 2}))
                .containsExactly(new double[] {(first + second) / 2, weighted, Math.max(first, second)}, within(1e-10));
    }

    @Test
    void onlyTheSeedChangesAPValue() {
        Table stays = Cohorts.cyclicStays(4, 200, true, false);
        Table reversed = stays.select(IntStream.range(0, stays.rowCount())
                .map(row -> stays.rowCount() - 1 - row)
                .toArray());
        assertThat(pValues(reversed, 1, 4)).isEqualTo(pValues(stays, 1, 1));
        assertThat(pValues(stays, 2, 1)).isNotEqualTo(pValues(stays, 1, 1));
    }

    @Test
    void byDefaultEveryTransitionIsTestedOrExplained() {
        MarkovTestResult result = MarkovTest.defaults().test(MODEL, HOSPITAL);
        Table verdicts = result.tests().where("qualifying_state", "overall").where("summary", "weighted_mean");
        assertThat(verdicts.rowCount()).isEqualTo(14);
        assertThat(rowsOf(verdicts, Transition.parse("SP -> NIMV"))
                        .column("verdict")
                        .text(0))
                .isEqualTo("not Markov");
        assertThat(verdicts.column("verdict").text(0)).isEqualTo("not tested");
        assertThat(verdicts.column("note").text(0)).contains("No transition leads into NSP");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void whatCannotBeTestedIsSaid() {
        MarkovTestResult late = MarkovTest.defaults()
                .withResamples(10)
                .withTransition(VENTILATION, 900)
                .test(MODEL, HOSPITAL);
        assertThat(late.warnings()).hasSize(2).anyMatch(warning -> warning.contains("could not test NIMV -> IMV"));
        assertThatThrownBy(() ->
                        MarkovTest.defaults().test(LEARNER.with(Clock.RESET).fit(HOSPITAL), HOSPITAL))
                .isInstanceOf(SojournException.class)
                .hasMessageContaining("does not apply");
        assertThatThrownBy(() -> MarkovTest.defaults().withResamples(2_000_000))
                .hasMessageContaining("must be from 1 to 1,000,000");
    }

    private static double balance(Histories histories, double landmark) {
        int ill = histories.scheme().state("Ill");
        double events = 0;
        double all = 0;
        double inState = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            events += histories.to(stay) == ill && histories.exit(stay) > landmark ? 1 : 0;
            if (histories.entry(stay) <= landmark && landmark < histories.exit(stay)) {
                all++;
                inState += histories.from(stay) == ill ? 1 : 0;
            }
        }
        return events * inState * (all - inState) / (all * all);
    }

    private static double[] traceAtFour(Table stays) {
        Histories histories = Cohorts.expand(stays);
        MultistateModel model = CoxLearner.defaults().with(Approach.M2).fit(histories);
        return MarkovTest.defaults()
                .withTransition(RELAPSE, 4)
                .test(model, histories)
                .traces()
                .column("statistic")
                .numbers(new int[] {0, 1, 2});
    }

    private static Object pValues(Table stays, long seed, int threads) {
        Histories histories = Cohorts.expand(stays);
        Column pValues = MarkovTest.defaults()
                .withSeed(seed)
                .test(
                        CoxLearner.defaults().withCovariates("x").fit(histories),
                        histories,
                        Execution.defaults().withThreads(threads))
                .tests()
                .column("p_value");
        return lines(Table.of(pValues));
    }
}
