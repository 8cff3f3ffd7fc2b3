package org.sojourn.engine.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.cox.Cohorts.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Table;

/** A handful of patients gives every kind of degenerate fit. Each step must still give sound numbers, or none. */
class TinyCohortsTest {
    @Property(tries = 150, seed = "6")
    void everyStepGivesSoundNumbersOrNone(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 25) int patients,
            @ForAll boolean tied,
            @ForAll Approach approach,
            @ForAll Clock clock) {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(seed, patients, tied, true));
        MultistateModel model = CoxLearner.defaults()
                .with(approach)
                .with(clock)
                .withRedundantCovariates(true)
                .withCovariates("x", "arm")
                .withTransition(
                        Cohorts.RELAPSE,
                        TransitionTerms.defaults().withEntryTime(true).withInteraction("x"))
                .fit(histories);
        HazardRatioResult effects = HazardRatios.defaults().compute(model);
        assertOrdered(effects.ratios(), Double.POSITIVE_INFINITY, "lower", "hazard_ratio", "upper");
        assertOrdered(effects.cohortCurves(), Double.POSITIVE_INFINITY, "lower", "hazard_ratio", "upper");
        assertOrdered(effects.baselines(), Double.POSITIVE_INFINITY, "hazard_lower", "hazard", "hazard_upper");
        Table tests = CoxDiagnostics.defaults()
                .withResamples(20)
                .diagnose(model, histories)
                .tests();
        assertOrdered(tests, 1, "p_value");
        assertThat(tests.where("p_value", "").where("note", "").rowCount()).isZero();
        assertOrdered(AalenJohansen.defaults().estimate(histories).probabilities(), 1, "lower", "probability", "upper");
        // Predictions on the reset clock in continuous time are too slow for so many tries.
        boolean quick = tied || clock == Clock.FORWARD;
        if (quick && IntStream.range(0, patients).anyMatch(patient -> histories.stayJustAfter(patient, 2) >= 0)) {
            ScorerResult scored =
                    Scorer.defaults().withStartTime(2).withTimes(5, 15).score(model, histories);
            assertOrdered(scored.scores(), 2 + 1e-12, "brier");
            assertOrdered(scored.calibration(), 1, "lower", "observed", "upper");
        }
    }

    /** In each row, the values that are not missing rise from 0 to at most the limit. */
    private static void assertOrdered(Table table, double limit, String... names) {
        List<double[]> columns =
                Stream.of(names).map(name -> numbers(table, name)).toList();
        List<Integer> unsound = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double least = 0;
            for (double[] column : columns) {
                if (!Double.isNaN(column[row])) {
                    if (column[row] < least || column[row] > limit) {
                        unsound.add(row);
                    }
                    least = column[row];
                }
            }
        }
        assertThat(unsound).as("rows with unsound %s", List.of(names)).isEmpty();
    }
}
