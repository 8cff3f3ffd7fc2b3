package org.sojourn.engine.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.RValues.assertMatches;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;

class AalenJohansenTest {
    private static final AalenJohansen POOLED = AalenJohansen.defaults().withoutCohort();

    @Test
    void occupancyByCohortFromMixedStartStatesIsSurvfits() {
        Table observed = AalenJohansen.defaults()
                .withTimes(30, 3, 10)
                .estimate(Cohorts.HOSPITAL)
                .probabilities();
        assertMatches("observed hospital", observed, "probability");
    }

    @Test
    void probabilitiesAndGreenwoodErrorsAreEtms() {
        AalenJohansen fromIll = POOLED.withStartTime(4).withStartState("ill").withTimes(6, 10, 20);
        assertEtm("observed mgus2", POOLED.withTimes(12, 120, 240), Cohorts.MGUS);
        assertEtm("observed late", fromIll, Cohorts.late(true));
        assertEtm("observed landmark", fromIll.withLandmark(true), Cohorts.late(true));
    }

    /** This holds for any process, Markov or not, and so tests the variance of the starting mix too. */
    @Property(tries = 25, seed = "5")
    void beforeAnyCensoringTheEstimateIsASharePlusOrMinusItsBinomialError(@ForAll long seed, @ForAll boolean tied) {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(seed, 80, tied, false));
        Table observed = POOLED.withTimes(7).estimate(histories).probabilities();
        for (int state = 0; state < 3; state++) {
            int wanted = state;
            double share = IntStream.range(0, 80)
                            .map(patient -> histories.stayJustAfter(patient, 7))
                            .filter(stay ->
                                    wanted == (stay < 0 ? histories.scheme().state("Dead") : histories.from(stay)))
                            .count()
                    / 80.0;
            double error = Math.sqrt(share * (1 - share) / 80);
            double reach = 1.959963984540054 * error / (share * (1 - share));
            assertThat(numbers(observed, "probability")[state]).isCloseTo(share, within(1e-12));
            assertThat(numbers(observed, "std_error")[state]).isCloseTo(error, within(1e-12));
            assertThat(numbers(observed, "upper")[state])
                    .isCloseTo(1 / (1 + Math.exp(-Math.log(share / (1 - share)) - reach)), within(1e-12));
            assertThat(numbers(observed, "at_risk")[state]).isEqualTo(state == 2 ? 0.0 : Math.round(80 * share));
        }
    }

    @Test
    void theDefaultTimesAreBoundedAndChangeNoValue() {
        Histories histories = Cohorts.expand(Cohorts.cyclicStays(1, 1000, false, true));
        Table dead = AalenJohansen.defaults()
                .estimate(histories)
                .probabilities()
                .where("state", "Dead")
                .where("cohort", "s1");
        assertThat(dead.rowCount()).isBetween(490, 500);
        Table alone = AalenJohansen.defaults()
                .withTimes(numbers(dead, "time")[300])
                .estimate(histories)
                .probabilities();
        assertThat(numbers(alone.where("state", "Dead").where("cohort", "s1"), "lower"))
                .containsExactly(numbers(dead, "lower")[300]);
    }

    @Test
    void pastFollowUpThereIsNoEstimateUnlessAllAreAbsorbed() {
        AalenJohansenResult censored =
                POOLED.withTimes(2, 9).estimate(Cohorts.survival(new double[] {1, -2}, new double[2]));
        assertThat(numbers(censored.probabilities(), "probability")).containsExactly(0.5, 0.5, Double.NaN, Double.NaN);
        assertThat(censored.warnings()).singleElement().asString().contains("past the end of follow-up");
        Table dead = POOLED.withTimes(9)
                .estimate(Cohorts.survival(new double[] {-1, 2}, new double[2]))
                .probabilities();
        assertThat(numbers(dead, "probability")).containsExactly(0, 1);
        assertThat(numbers(dead, "lower")).containsExactly(new double[] {0, Math.sqrt(0.025)}, within(1e-12));
    }

    @Test
    void aCohortWithNobodyToStartFromLosesOnlyItself() {
        Histories histories = Cohorts.expand(Table.builder(Cohorts.STAYS)
                .add("1", "Ill", "Dead", 0, 2, "a", 0, "a")
                .add("2", "Well", "Dead", 0, 2, "b", 0, "a")
                .add("3", "Ill", "Dead", 1, 4, "c", 0, "a")
                .add("4", "Ill", "Dead", 0, 2, null, 0, "a")
                .build());
        AalenJohansenResult result =
                AalenJohansen.defaults().withStartState("Ill").withTimes(2).estimate(histories);
        assertThat(numbers(result.probabilities().where("state", "Dead"), "probability"))
                .containsExactly(1, Double.NaN, 0);
        assertThat(String.join("\n", result.warnings()))
                .contains("1 patient without a cohort", "to start from for site b", "at the start time for site c");
    }

    @Test
    void badSettingsNameTheCause() {
        TableSpec expanded = ExpandedTable.of(Cohorts.MGUS).spec();
        assertThat(AalenJohansen.defaults().inputColumns(expanded)).containsExactly("decade");
        assertThatThrownBy(() -> POOLED.withCohort("wave").check(expanded)).hasMessageContaining("no column \"wave\"");
        assertThatThrownBy(() -> POOLED.withStartState("Death").check(expanded)).hasMessageContaining("nobody leaves");
        assertThatThrownBy(() -> POOLED.withStartTime(5).withTimes(3).check(expanded))
                .hasMessageContaining("before");
        assertThatThrownBy(() -> POOLED.withStartState("PCM").withLandmark(true).estimate(Cohorts.MGUS))
                .hasMessageContaining("No patient is under observation in PCM at time 0");
    }

    private static void assertEtm(String name, AalenJohansen estimator, Histories histories) {
        Table observed = estimator.estimate(histories).probabilities();
        assertMatches(name + " probability", observed, "probability");
        assertMatches(name + " std_error", observed, "std_error");
    }
}
