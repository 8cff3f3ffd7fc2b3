package org.sojourn.engine.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.numbers;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Admitting everyone twice, with the same course, adds no knowledge. */
class ReadmissionsTest {
    private static final Table ONCE = Cohorts.cyclicStays(3, 300, true, false);
    private static final Histories SINGLE = Cohorts.expand(ONCE);
    private static final Histories TWICE = twice();

    @Test
    void observedProbabilitiesKeepTheJackknifeErrorsOfOneAdmission() {
        AalenJohansen estimator = AalenJohansen.defaults().withTimes(3, 7, 12);
        Histories weighted = Cohorts.expand(ONCE.with(Column.ofNumbers(
                "one", DoubleStream.generate(() -> 1).limit(ONCE.rowCount()).toArray())));
        Table single = estimator
                .with(ObservedOptions.WEIGHTS, "one")
                .estimate(weighted)
                .probabilities();
        AalenJohansenResult doubled = estimator.estimate(TWICE);
        assertSame(doubled.probabilities(), single, "probability", "std_error");
        assertThat(doubled.expectedTime(4)).isCloseTo(estimator.estimate(SINGLE).expectedTime(4), within(1e-10));
    }

    @Test
    void scoresAndCalibrationKeepTheErrorsOfOneAdmission() {
        MultistateModel model = CoxLearner.defaults().withCovariates("x").fit(SINGLE);
        Scorer scorer = Scorer.defaults().withTimes(3, 12).withGroups(3);
        assertSame(
                scorer.score(model, TWICE).scores(), scorer.score(model, SINGLE).scores(), "brier", "std_error");
        assertSame(
                scorer.score(model, TWICE).calibration(),
                scorer.score(model, SINGLE).calibration(),
                "lower",
                "upper");
    }

    @Test
    void theScorerWarnsOfAnyClusterButThePerson() {
        assertThat(Scorer.defaults()
                        .score(CoxLearner.defaults().fit(TWICE), TWICE)
                        .warnings())
                .noneMatch(warning -> warning.contains("too narrow"));
        MultistateModel byArm =
                CoxLearner.defaults().with(LearnerOptions.CLUSTER, "arm").fit(TWICE);
        assertThat(Scorer.defaults().score(byArm, TWICE).warnings())
                .anyMatch(warning -> warning.contains("clustered on arm, but the intervals"));
    }

    private static void assertSame(Table actual, Table expected, String... columns) {
        for (String column : columns) {
            assertThat(numbers(actual, column)).as(column).containsExactly(numbers(expected, column), within(1e-10));
        }
    }

    private static Histories twice() {
        int size = ONCE.rowCount();
        Table stays =
                ONCE.select(IntStream.range(0, 2 * size).map(row -> row % size).toArray());
        Column ids = stays.column("id");
        stays = stays.with(Column.ofTexts(
                        "person",
                        IntStream.range(0, 2 * size).mapToObj(ids::text).toArray(String[]::new)))
                .with(Column.ofTexts(
                        "id",
                        IntStream.range(0, 2 * size)
                                .mapToObj(row -> row / size + ids.text(row))
                                .toArray(String[]::new)));
        return Expander.of(SINGLE.scheme(), StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site")
                .with(ExpanderOptions.PERSON, "person")
                .expand(stays)
                .histories();
    }
}
