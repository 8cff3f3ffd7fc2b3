package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.validate.AalenJohansen;

/** A move that was seen once or never widens an interval. */
class RareMovesTest {
    private static final Scheme SCHEME = Scheme.parse("Well -> Home", "Well -> Ill", "Ill -> Dead");

    /** Two sites of 200 patients, who go home on days 1 to 20, but for some of the first site who fall ill on day 2. */
    private static Histories cohort(int ill) {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int id = 0; id < 400; id++) {
            if (id < ill) {
                stays.add("p" + id, "Well", "Ill", 0, 2, "s0", 0, "a");
                stays.add("p" + id, "Ill", "Dead", 2, 3 + id % 10, "s0", 0, "a");
            } else {
                stays.add("p" + id, "Well", "Home", 0, 1 + id % 20, "s" + id / 200, 0, "a");
            }
        }
        return Cohorts.expand(SCHEME, stays.build());
    }

    private static Forecast predict(CoxLearner learner, int ill, String site, double... times) {
        Table profile =
                Table.builder(Models.PROFILES).add("a", site, 0, "Well", 0, 0).build();
        return Predictor.of(
                        learner.fit(cohort(ill)), PredictionSettings.defaults().withLengthOfStay(true))
                .predict(profile, Times.of(times));
    }

    private static double number(Table table, String state, String column) {
        return table.where("state", state).column(column).number(0);
    }

    @Test
    void aMoveThatACohortNeverMadeHasAboutTheBinomialLimit() {
        double limit = 1 - Math.pow(0.025, 1.0 / 200);
        for (Clock clock : Clock.values()) {
            for (Approach approach : Approach.values()) {
                Forecast forecast =
                        predict(CoxLearner.defaults().with(approach).with(clock).withRobustErrors(true), 20, "s1", 10);
                assertThat(number(forecast.probabilities(), "Ill", "probability"))
                        .isLessThan(1e-6);
                assertThat(number(forecast.lengthOfStay(), "Ill", "probability_ever_upper"))
                        .as(approach + " " + clock)
                        .isCloseTo(limit, withinPercentage(15));
                assertThat(number(forecast.probabilities(), "Dead", "upper")).isBetween(limit / 4, 1.15 * limit);
                assertThat(number(forecast.lengthOfStay(), "Ill", "expected_time_upper"))
                        .isBetween(limit, 10 * limit);
            }
        }
    }

    @Test
    void oneEventGivesAboutPoissonsLimits() {
        Table stay =
                predict(CoxLearner.defaults().with(Approach.M2), 1, "s0", 20).lengthOfStay();
        // qgamma(0.05, 1) and qgamma(0.975, 2)
        assertThat(200 * number(stay, "Ill", "probability_ever_lower")).isCloseTo(0.051, within(0.015));
        assertThat(200 * number(stay, "Ill", "probability_ever_upper")).isCloseTo(5.57, within(0.2));
    }

    @Test
    void aStateThatTheLastPatientsLeftIsNotCertainlyEmpty() {
        Table end =
                predict(CoxLearner.defaults().with(Approach.M2), 20, "s0", 20).probabilities();
        assertThat(number(end, "Well", "probability")).isZero();
        assertThat(number(end, "Well", "upper")).isBetween(0.018, 0.06);
    }

    @Test
    void whatCannotHappenKeepsNoWidth() {
        MultistateModel model = CoxLearner.defaults().with(Approach.M2).fit(cohort(20));
        Table ill =
                Table.builder(Models.PROFILES).add("a", "s0", 0, "Ill", 2, 2).build();
        Curve curve = Models.curve(model, ill, 2, 6);
        int home = SCHEME.state("Home");
        assertThat(new double[] {
                    curve.upper(1, home), curve.upper(0, SCHEME.state("Dead")), 1 - curve.lower(0, SCHEME.state("Ill"))
                })
                .containsOnly(0);
    }

    @Test
    void ofAStateThatACohortNeverReachedAnythingIsPossible() {
        MultistateModel model = CoxLearner.defaults().with(Approach.M2).fit(cohort(20));
        Curve curve = Models.curve(model, Models.profile(0, "Ill", 2, 2), 6);
        assertThat(curve.upper(0, SCHEME.state("Dead"))).isGreaterThan(0.99);
    }

    @Test
    void theOtherTimesAskedForChangeNoBound() {
        CoxLearner learner = CoxLearner.defaults().with(Approach.M2);
        assertThat(predict(learner, 20, "s1", 1, 4, 10).curves().get(0).upper(2, SCHEME.state("Ill")))
                .isEqualTo(predict(learner, 20, "s1", 10).curves().get(0).upper(0, SCHEME.state("Ill")));
    }

    @Test
    void anObservedShareOfZeroHasTheBinomialLimit() {
        Table observed = AalenJohansen.defaults()
                .withTimes(10)
                .estimate(cohort(20))
                .probabilities()
                .where("cohort", "s1");
        assertThat(number(observed, "Dead", "upper")).isCloseTo(1 - Math.pow(0.025, 1.0 / 200), within(1e-12));
    }
}
