package org.sojourn.engine.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.census.BacktestResult.Method;
import org.sojourn.engine.census.BacktestResult.Score;
import org.sojourn.engine.census.CensusCurve.Day;
import org.sojourn.engine.census.internal.DrawnCount;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;

class CensusBacktesterTest {
    private static final CensusBacktester QUICK = CensusBacktester.defaults()
            .with(BacktestOptions.SIMULATIONS, 100)
            .with(BacktestOptions.DAYS_AHEAD, List.of(1.0, 7.0));

    private static BacktestResult backtest(CensusBacktester backtester, Histories histories, int from, int to) {
        return backtester
                .with(BacktestOptions.FROM, Ward.date(from))
                .with(BacktestOptions.TO, Ward.date(to))
                .backtest(Ward.model(histories), histories);
    }

    /** After day 100 the second ward has other stays and outcomes, a new site and stream, and twice the arrivals. */
    @Test
    void nothingRecordedAfterAnOriginChangesItsForecast() {
        Ward one = new Ward(1).admit(130, 8);
        Ward other = new Ward(1)
                .admit(130, 8)
                .admit("B", "Planned", 100, 130, day -> 0.3)
                .admit("A", "Emergency", 100, 130, day -> 8);
        other.patients.replaceAll(each -> each.out() <= 100
                ? each
                : new Ward.Patient(
                        each.id(),
                        each.site(),
                        each.route(),
                        each.in() < 100 ? each.age() : 99,
                        each.in(),
                        each.out() + each.age() / 10,
                        each.id() % 2 == 0 ? "Died" : "Abroad"));
        CensusBacktester backtester = QUICK.with(CensusOptions.STREAMS, "route")
                .with(CensusOptions.GROUP, "site")
                .with(BacktestOptions.REFIT_EVERY, 3)
                .with(BacktestOptions.FROM, Ward.date(96))
                .with(BacktestOptions.TO, Ward.date(101));
        CensusForecaster forecaster = CensusForecaster.defaults()
                .withOptions(backtester.options())
                .with(CensusForecastOptions.SIMULATIONS, 100)
                .with(CensusForecastOptions.DAYS, 7)
                .with(CensusForecastOptions.AS_OF, Ward.date(99));
        List<List<List<Object>>> made = new ArrayList<>();
        for (Ward ward : List.of(one, other)) {
            Histories histories = ward.histories(130);
            MultistateModel model = ModelBuilding.of(
                            CoxLearner.defaults().with(Building.AUTO).withCovariates("age"))
                    .build(histories)
                    .model();
            List<PastForecast> forecasts = backtester.backtest(model, histories).pastForecasts();
            made.add(forecasts.stream()
                    .map(each -> List.<Object>of(
                            each.origin(), each.expected(), each.interval80(), each.interval95(), each.baselines()))
                    .toList());
            // On a day of refitting, the backtest's forecast is the Forecaster's.
            Day day = forecaster.forecast(model, histories).total().days().get(7);
            assertThat(forecasts)
                    .filteredOn(each -> each.origin().equals(Ward.START.plusDays(99)) && each.ahead() == 7)
                    .hasSize(4)
                    .allSatisfy(each -> {
                        assertThat(each.expected()).isCloseTo(day.expected(), within(1e-9));
                        assertThat(each.interval95()).isEqualTo(day.interval());
                    });
        }
        assertThat(made.get(0)).hasSize(6 * 8);
        assertThat(made.get(1).subList(0, 5 * 8)).isEqualTo(made.get(0).subList(0, 5 * 8));
        assertThat(made.get(1).get(5 * 8)).isNotEqualTo(made.get(0).get(5 * 8));
    }

    @Test
    void theBaselinesAndScoresAreAsDefined() {
        Ward ward = new Ward(2).admit(90, 5);
        BacktestResult result =
                backtest(QUICK.with(BacktestOptions.DAYS_AHEAD, List.of(3.0, 14.0)), ward.histories(90), 70, 70);
        double mean = IntStream.range(43, 71).mapToLong(ward::census).average().orElseThrow();
        PastForecast near = result.pastForecasts().get(0);
        assertThat(near.observed()).isEqualTo(ward.census(73));
        assertThat(near.baselines())
                .containsExactly(
                        (double) ward.census(70),
                        mean,
                        IntStream.of(66, 59, 52, 45).mapToLong(ward::census).sum() / 4.0);
        assertThat(result.pastForecasts().get(2).forecast(Method.SAME_WEEKDAY))
                .isEqualTo(IntStream.of(70, 63, 56, 49).mapToLong(ward::census).sum() / 4.0);
        assertThat(result.overall().get(0).scores().get(2).bias()).isEqualTo(mean - ward.census(73));
        assertThat(new DrawnCount(new int[] {1, 2, 2, 2, 2, 2, 2, 3, 3, 3}).lower(0.8))
                .isEqualTo(2);
        assertThat(new DrawnCount(new int[] {1, 2, 2, 2, 2, 2, 2, 3, 3, 3}).upper(0.8))
                .isEqualTo(3);
        // F is 1/4, 3/4, 3/4 and 1 at the counts 2 to 5.
        assertThat(new DrawnCount(new int[] {2, 3, 3, 5}).crps(4)).isEqualTo((1 + 9 + 1) / 16.0);
        assertThat(new DrawnCount(new int[] {2, 3, 3, 5}).crps(0)).isEqualTo(2 + (9 + 1 + 1) / 16.0);
    }

    @Test
    void theIntervalsOfAWardThatClosesAtWeekendsHoldAndItBeatsTheBaselines() {
        Histories histories =
                new Ward(3).dischargingOn(day -> day % 7 < 5).admit(400, 10).histories(400);
        BacktestResult result = backtest(QUICK.with(BacktestOptions.REFIT_EVERY, 100), histories, 90, 389);
        assertThat(result.overall().get(0).gain()).isGreaterThan(0.3);
        assertThat(result.overall())
                .allSatisfy(contest -> assertThat(contest.model().coverage95()).isBetween(0.91, 0.99));
        assertThat(result.verdict())
                .contains("On 300 past days", "beat the best simple forecast at 1 and 7 days ahead");
    }

    @Test
    void pastErrorsNarrowTheIntervalsOfAFullUnit() {
        Histories histories = new Ward(4).admit(260, 10).limitedTo(25).histories(260);
        CensusBacktester backtester = QUICK.with(BacktestOptions.REFIT_EVERY, 100);
        Score plain = backtest(backtester.with(CensusOptions.CALIBRATE, false), histories, 200, 250)
                .overall()
                .get(1)
                .model();
        Score calibrated =
                backtest(backtester, histories, 200, 250).overall().get(1).model();
        assertThat(calibrated.crps()).isLessThan(0.9 * plain.crps());
        assertThat(calibrated.coverage95()).isGreaterThan(0.9);
    }

    @Test
    void groupsThatHadNotOpenedOrHadStoppedAreSkippedAndReported() {
        Histories histories = new Ward(5)
                .admit(130, 4)
                .admit("Late", "E", 60, 130, day -> 4)
                .admit("Gone", "E", 0, 90, day -> 4)
                .histories(130);
        BacktestResult result = backtest(
                QUICK.with(CensusOptions.GROUP, "site")
                        .with(CensusOptions.CALIBRATE, false)
                        .with(BacktestOptions.REFIT_EVERY, 30),
                histories,
                70,
                119);
        assertThat(result.contests())
                .filteredOn(contest -> contest.ahead() == 1
                        && contest.state().equals("all")
                        && !contest.group().equals("all"))
                .extracting(contest -> contest.group() + " " + contest.model().forecasts())
                .containsExactly("A 50", "Gone 19", "Late 32");
        assertThat(String.join(" ", result.warnings()))
                .contains("had not been open", "Late (18 origins", "had stopped reporting", "Gone (37 origins");
    }

    @Test
    void itReportsProgressAndCanBeCancelled() {
        Histories histories = new Ward(6).admit(100, 4).histories(100);
        List<Double> progress = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double fraction) {
                progress.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return progress.size() > 1;
            }
        };
        assertThatThrownBy(() -> QUICK.backtest(
                        Ward.model(histories),
                        histories,
                        Execution.defaults().withThreads(1).withMonitor(monitor)))
                .isInstanceOf(CancellationException.class);
        assertThat(progress).isSorted().allMatch(fraction -> fraction < 1);
    }
}
