package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.BareProbabilities;
import org.sojourn.engine.predict.internal.summary.HeadCount;
import org.sojourn.engine.predict.internal.summary.Interval;
import org.sojourn.engine.predict.internal.summary.SharedError;
import org.sojourn.engine.predict.internal.summary.Totals;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

class OccupancyTest {
    @ParameterizedTest
    @CsvSource({"1, 0.5", "12, 0.03", "40, 0.4", "300, 0.99", "3000, 0.05", "100000, 0.3"})
    void chanceAloneGivesBinomialQuantiles(int patients, double probability) {
        HeadCount count = new HeadCount();
        IntStream.range(0, patients).forEach(patient -> count.add(probability));
        BinomialDistribution binomial = new BinomialDistribution(patients, probability);
        assertThat(count.interval(0.95, 0))
                .isEqualTo(new Interval(
                        binomial.inverseCumulativeProbability(0.025), binomial.inverseCumulativeProbability(0.975)));
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void theModelsErrorIsSharedByAllPatients(Clock clock) {
        MultistateModel model = Models.cyclic(Approach.M2, clock);
        Table patient = Models.profile(0.5, "Well", 2, 1);
        Curve curve = Models.curve(model, patient, 5);
        int patients = 1_000;
        Table ward = patient.select(new int[patients])
                .with(Column.ofNumbers(
                        "ward",
                        IntStream.range(0, patients).mapToDouble(i -> i % 3).toArray()));
        Table ill = Predictor.of(model, PredictionSettings.defaults().withGroup("ward"))
                .occupancy(ward, Times.of(3))
                .table()
                .where("state", "Ill")
                .where("group", "all");
        double p = curve.probability(0, 1);
        double spread = Math.sqrt(patients * p * (1 - p) + Math.pow(patients * curve.standardError(0, 1), 2));
        assertThat(ill.column("expected").number(0)).isCloseTo(patients * p, within(1e-9));
        assertThat(ill.column("lower").number(0)).isCloseTo(patients * p - 1.96 * spread, within(0.6));
        assertThat(ill.column("upper").number(0)).isCloseTo(patients * p + 1.96 * spread, within(0.6));
    }

    /** The larger the ward is beside the training set, the more stand-ins it takes. */
    @ParameterizedTest
    @CsvSource({"FORWARD, 6000, 300", "RESET, 6000, 300", "FORWARD, 1200, 900"})
    void standInsMoveNoBoundByATenthOfAPatient(Clock clock, int trained, int current) {
        MultistateModel fitted = Models.withEntryTime(Models.ILLNESS, Approach.M1, clock)
                .fit(Models.cohort(Models.ILLNESS, 4, trained, 0, 0.3));
        PreparedModel model = new PreparedModel(fitted);
        Random random = new Random(2);
        List<Start> starts = new ArrayList<>();
        HeadCount[] counts = Stream.generate(HeadCount::new).limit(model.states).toArray(HeadCount[]::new);
        for (int patient = 0; patient < current; patient++) {
            double time = -2 * Math.log(random.nextDouble());
            boolean ill = random.nextInt(4) == 0;
            Start start = Models.start(
                    fitted,
                    Models.profile(
                            random.nextGaussian(), ill ? "Ill" : "Well", time, ill ? time * random.nextDouble() : 0));
            starts.add(start);
            double[] then = new BareProbabilities(model, EntryTimeHandling.TRACKED, true)
                    .of(start, new double[] {time + 2}, Execution.defaults())[0];
            IntStream.range(0, model.states).forEach(state -> counts[state].add(then[state]));
        }
        double[] merged = new SharedError(model, starts, EntryTimeHandling.TRACKED)
                .at(start -> start.time() + 2, counts, 0.95, Execution.defaults())
                .variances();
        Gradient[] exact = new Totals(model, starts, EntryTimeHandling.TRACKED)
                .gradients(start -> start.time() + 2, false, Execution.defaults());
        double worst = IntStream.range(0, model.states)
                .mapToDouble(state -> Math.abs(counts[state].widening(0.95, merged[state])
                        - counts[state].widening(0.95, exact[state].variance())))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(0.1);
    }

    @Test
    void aDayAheadIsExactlyOne() {
        for (int minute = 0; minute < 50_000; minute += 7) {
            assertThat(Times.add(Times.add(minute / 1440.0, 1), -minute / 1440.0))
                    .isEqualTo(1);
        }
    }

    @Test
    void coversTheTrueCountOnlyWithTheModelsError() {
        Random random = new Random(1);
        int wards = 400;
        int[] covered = new int[2];
        Table ward = Models.profile(0, "Well", 0, 0).select(new int[150]);
        for (int seed = 0; seed < wards; seed++) {
            MultistateModel model = CoxLearner.defaults()
                    .withoutCohort()
                    .fit(Models.cohort(Models.ILLNESS, random.nextLong(), 100, 1, 0));
            Table future = ExpandedTable.of(Models.cohort(Models.ILLNESS, random.nextLong(), 150, 1, 0))
                    .where("to", "Home");
            long count = IntStream.range(0, future.rowCount())
                    .filter(row -> future.column("entry").number(row) <= 3
                            && future.column("exit").number(row) > 3)
                    .count();
            for (int kind = 0; kind < 2; kind++) {
                Table ill = Predictor.of(model, PredictionSettings.defaults().withIntervals(kind == 1))
                        .occupancy(ward, Times.of(3))
                        .table()
                        .where("state", "Ill");
                covered[kind] += ill.column("lower").number(0) <= count
                                && count <= ill.column("upper").number(0)
                        ? 1
                        : 0;
            }
        }
        assertThat((double) covered[0] / wards).isLessThan(0.88);
        assertThat((double) covered[1] / wards).isBetween(0.925, 0.985);
    }

    @Test
    void nobodyVanishesFromTheCount() {
        Table patients = Table.builder(Models.PROFILES)
                .add("a", "s0", 0, "Ill", 2, 1)
                .add("b", "s0", null, "Ill", 2, 1)
                .add("c", "s1", 1, "Well", 5, 0)
                .add("d", "s1", 1, "Ill", 3, 3)
                .build()
                .with(Column.ofTexts("ward", "east", "east", "all", null));
        Predictor predictor = Predictor.of(
                Models.cyclic(Approach.M2, Clock.FORWARD),
                PredictionSettings.defaults().withGroup("ward"));
        Occupancy occupancy = predictor.occupancy(patients, Times.of(0, 2));
        assertThat(Cohorts.lines(occupancy.table().where("time_ahead", "0").where("state", "Ill")))
                .containsExactly(
                        "group,time_ahead,state,expected,lower,upper,patients,not_predicted",
                        "all (group),0,Ill,0,0,0,1,0",
                        "east,0,Ill,1,1,1,1,1",
                        "(missing),0,Ill,1,1,1,1,0",
                        "all,0,Ill,2,2,2,3,1");
        assertThat(occupancy.warnings().get(0)).contains("occupancy is too low", "Profile b: x is missing");
        assertThat(Cohorts.lines(predictor
                        .occupancy(
                                patients, Times.of(0, 2), Execution.defaults().withThreads(1))
                        .table()))
                .isEqualTo(Cohorts.lines(occupancy.table()));
    }
}
