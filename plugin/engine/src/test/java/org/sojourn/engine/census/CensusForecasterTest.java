package org.sojourn.engine.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.engine.census.Ward.RATE;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.census.CensusCurve.Day;
import org.sojourn.engine.census.CensusCurve.Range;
import org.sojourn.engine.census.CensusForecastOptions.Capacity;
import org.sojourn.engine.census.CensusForecastOptions.Scenario;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;

class CensusForecasterTest {
    private static final CensusForecaster PLAIN = CensusForecaster.defaults().with(CensusOptions.CALIBRATE, false);
    private static final CensusForecaster BY_ROUTE =
            PLAIN.with(CensusOptions.STREAMS, "route").with(CensusForecastOptions.DAYS, 7);
    private static final Ward STEADY = new Ward(1).admit(280, 25);
    private static final Histories HISTORIES = STEADY.histories(280);
    private static final MultistateModel MODEL = Ward.model(HISTORIES);
    private static final Histories ROUTES = new Ward(2)
            .admit(140, 10)
            .admit("A", "Planned", 0, 140, day -> day % 7 < 5 ? 6 : 0)
            .histories(140);

    private static CensusForecast forecast(CensusForecaster forecaster, Histories histories) {
        return forecaster.forecast(Ward.model(histories), histories);
    }

    private static double admissions(CensusForecast forecast, int day) {
        return forecast.dayFlows().get(day - 1).admissions();
    }

    @Test
    void lastYearsWaveWidensItsOwnWeeksAlone() {
        Ward ward = new Ward(3)
                .admit("A", "Emergency", 0, 540, day -> 25 + 15 * Math.exp(-Math.pow((day - 180) / 16.0, 2) / 2));
        CensusForecast before = forecast(PLAIN, ward.histories(420));
        CensusForecast during = forecast(PLAIN, ward.histories(364 + 160));

        assertThat(before.warnings()).noneMatch(warning -> warning.contains("last year"));
        assertThat(during.warnings()).anyMatch(warning -> warning.contains("last year"));
        assertThat(during.total().last().interval().upper())
                .isGreaterThan(before.total().last().interval().upper() + 5);
        assertThat(during.total().last().interval().lower()).isLessThan(100);
    }

    /** Today's patients stay as a binomial count, and the arrivals who are in are Poisson. */
    @Test
    void aSteadyWardHasTheCensusOfAQueueWithoutWaiting() {
        CensusForecast forecast = PLAIN.with(CensusForecastOptions.CAPACITY, List.of(new Capacity("all", "all", 105)))
                .forecast(MODEL, HISTORIES);
        long now = STEADY.census(280);
        assertThat(forecast.total().days().get(0).interval()).isEqualTo(new Range((int) now, (int) now));
        assertThat(forecast.total().past()).hasSize(28).endsWith((int) STEADY.census(278), (int) STEADY.census(279));
        for (int ahead : List.of(1, 3, 7, 14)) {
            Day day = forecast.total().days().get(ahead);
            double stays = Math.exp(-RATE * ahead);
            double arrivals = IntStream.rangeClosed(1, ahead)
                            .mapToDouble(earlier -> admissions(forecast, earlier) * Math.exp(-RATE * (ahead - earlier)))
                            .sum()
                    * (1 - Math.exp(-RATE))
                    / RATE;
            double error = Math.sqrt(now * stays * (1 - stays) + arrivals);
            assertThat(day.fromCurrent()).isCloseTo(now * stays, within(1.5));
            assertThat(day.fromArrivals()).isCloseTo(arrivals, withinPercentage(3));
            assertThat((day.interval().upper() - day.interval().lower()) / (2 * 1.96 * error))
                    .isBetween(0.95, 1.2);
            assertThat(day.onDay().probabilityOverCapacity())
                    .isCloseTo(
                            1 - new NormalDistribution(day.expected(), error).cumulativeProbability(105.5),
                            within(0.06));
            assertThat((double) day.onDay().bedsNeeded()).isCloseTo(day.expected() + 1.28 * error, within(2.5));
        }
        Day last = forecast.total().last();
        assertThat(last.soFar().probabilityOverCapacity())
                .isGreaterThan(1.5 * last.onDay().probabilityOverCapacity());
        assertThat(forecast.dayFlows().get(13).deaths()).isCloseTo(2.5, within(0.4));
        assertThat(forecast.warnings()).isEmpty();
    }

    /** One ward's level has an error of about 3%. */
    @Test
    void overSeveralWardsTheLevelOfArrivalsIsRight() {
        CensusForecaster quick =
                PLAIN.with(CensusForecastOptions.SIMULATIONS, 100).with(CensusForecastOptions.DAYS, 2);
        assertThat(IntStream.range(0, 12)
                        .mapToDouble(seed -> admissions(
                                forecast(quick, new Ward(seed).admit(100, 25).histories(100)), 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(25, withinPercentage(3));
    }

    @Test
    void theFlowsAndTheGroupsAddUpOnAnyNumberOfThreads() {
        Example example = Examples.beds(HospitalSimulator.defaults().withPatients(1_500));
        Histories histories = example.expander().expand(example.patients()).histories();
        MultistateModel model =
                CoxLearner.defaults().withCovariates(example.covariates()).fit(histories);
        CensusForecaster forecaster = CensusForecaster.defaults()
                .with(CensusOptions.GROUP, "route")
                .with(CensusForecastOptions.SIMULATIONS, 100);
        CensusForecast forecast =
                forecaster.forecast(model, histories, Execution.defaults().withThreads(3));
        assertThat(forecast.curves())
                .hasSize(3 * 5)
                .isEqualTo(forecaster
                        .forecast(model, histories, Execution.defaults().withThreads(1))
                        .curves());
        assertThat(forecast.total().days().get(0).expected())
                .isEqualTo(example.currentPatients().rowCount());
        for (int row = 0; row < forecast.dayFlows().size(); row++) {
            CensusForecast.DayFlow flow = forecast.dayFlows().get(row);
            List<Day> days = forecast.curves().get(row / 14).days();
            assertThat(days.get(flow.ahead()).expected()
                            - days.get(flow.ahead() - 1).expected())
                    .isCloseTo(
                            flow.admissions()
                                    + flow.transfersIn()
                                    - flow.transfersOut()
                                    - flow.discharges()
                                    - flow.deaths(),
                            within(1e-9));
        }
        assertThat(forecast.curves().stream()
                        .filter(curve ->
                                !curve.group().equals("all") && !curve.state().equals("all"))
                        .mapToDouble(curve -> curve.last().expected())
                        .sum())
                .isCloseTo(forecast.total().last().expected(), within(1e-9));
    }

    /** Day 200 is a Friday, and day 204 a holiday. */
    @Test
    void nobodyLeavesAtWeekendsOrOnAListedHolidayIfNobodyDid() {
        Histories histories =
                new Ward(3).dischargingOn(day -> day % 7 < 5).admit(201, 20).histories(200.5);
        List<Day> days = forecast(PLAIN.with(CensusOptions.HOLIDAYS, List.of(Ward.date(204))), histories)
                .total()
                .days();
        double[] openDays = {0, 0.5, 0.5, 1, 1.5, 2};
        for (int ahead = 0; ahead < openDays.length; ahead++) {
            assertThat(days.get(ahead).fromCurrent())
                    .isCloseTo(days.get(0).expected() * Math.exp(-RATE * openDays[ahead]), withinPercentage(4));
        }
    }

    @Test
    void arrivalsFollowTheWeekdayAStepAndAWave() {
        CensusForecast week = forecast(BY_ROUTE, ROUTES);
        assertThat(admissions(week, 2)).isCloseTo(16, within(2.0));
        assertThat(admissions(week, 6)).isCloseTo(10, within(1.5));
        assertThat(admissions(
                        forecast(
                                PLAIN,
                                new Ward(4)
                                        .admit("A", "E", 0, 140, day -> day < 126 ? 30 : 15)
                                        .histories(140)),
                        3))
                .isCloseTo(15, within(2.5));
        assertThat(admissions(
                        forecast(
                                PLAIN,
                                new Ward(5)
                                        .admit("A", "E", 0, 140, day -> 30 + Math.max(0, day - 115))
                                        .histories(140)),
                        3))
                .isCloseTo(57, within(7.0));
    }

    @Test
    void aScenarioScalesItsStreamOnItsDaysAndNobodyElse() {
        CensusForecast usual = forecast(BY_ROUTE, ROUTES);
        CensusForecast changed = forecast(
                BY_ROUTE.with(CensusForecastOptions.SCENARIOS, List.of(Scenario.of("Planned", 0, Ward.date(142), ""))),
                ROUTES);
        assertThat(changed.total().days().subList(0, 3))
                .isEqualTo(usual.total().days().subList(0, 3));
        assertThat(changed.total().last().fromCurrent())
                .isEqualTo(usual.total().last().fromCurrent());
        assertThat(admissions(usual, 3) - admissions(changed, 3)).isCloseTo(6, within(1.2));
        assertThat(forecast(
                                BY_ROUTE.with(CensusForecastOptions.SCENARIOS, List.of(Scenario.of("", 1.3, "", ""))),
                                ROUTES)
                        .total()
                        .last()
                        .fromArrivals())
                .isCloseTo(1.3 * usual.total().last().fromArrivals(), withinPercentage(2));
        assertThatThrownBy(() -> forecast(
                        BY_ROUTE.with(CensusForecastOptions.SCENARIOS, List.of(Scenario.of("Planed", 0, "", ""))),
                        ROUTES))
                .hasMessageContaining("Did you mean \"Planned\"");
    }

    @Test
    void bookedAndExpectedArrivalsReplaceTheForecastOnTheirDays() {
        Table booked = Table.of(
                Column.ofTexts("date", Ward.date(140), Ward.date(140) + " 09:30"),
                Column.ofTexts("route", "Planned", "Planned"));
        Table expected = Table.of(
                Column.ofTexts("date", Ward.date(140), Ward.date(141)),
                Column.ofTexts("route", "Emergency", "Emergency"),
                Column.ofNumbers("arrivals", 0, 50));
        CensusForecast forecast = forecast(BY_ROUTE.withBooked(booked).withExpectedArrivals(expected), ROUTES);
        assertThat(admissions(forecast, 1)).isEqualTo(2);
        assertThat(admissions(forecast, 2)).isCloseTo(56, within(1.5));
        assertThat(admissions(forecast, 3)).isCloseTo(16, within(2.0));
        assertThat(forecast(
                                BY_ROUTE.withBooked(booked.with(Column.ofTexts("date", "2023-01-01", "2023-01-02"))),
                                ROUTES)
                        .warnings())
                .anyMatch(warning -> warning.contains("None of the 2 rows"));
    }

    @Test
    void patientsUnlikeAnyInTrainingStillCountAndAreNoted() {
        Ward ward = new Ward(6).admit(100, 10);
        MultistateModel model = CoxLearner.defaults()
                .withCovariates("age", "route")
                .fit(ward.admit("A", "Planned", 0, 100, day -> 2).histories(100));
        ward.patients.addAll(List.of(
                new Ward.Patient(9001, "A", "Emergency", Double.NaN, 99, 200, ""),
                new Ward.Patient(9002, "A", "Transfer", 50, 99, 200, ""),
                new Ward.Patient(9003, "A", "Emergency", 999, 1, 200, "")));
        CensusForecast forecast = PLAIN.forecast(model, ward.histories(100));
        assertThat(forecast.total().days().get(0).expected()).isEqualTo((double) ward.census(100));
        assertThat(forecast.total().last().fromCurrent()).isBetween(0.5, 4.0);
        assertThat(String.join(" ", forecast.warnings()))
                .contains("age (2 patients)", "route (1 patient)", "1 patient (9003)");
    }

    @Test
    void withOnlyDatesTheCensusIsThatAtTheEndOfTheDay() {
        CensusForecast forecast = forecast(PLAIN, STEADY.histories(280, ColumnType.DATE));
        assertThat(forecast.asOf()).isEqualTo(Ward.START.plusDays(279));
        assertThat(forecast.total().days().get(0).expected()).isEqualTo((double) STEADY.census(280));
        assertThat(forecast.total().days().get(3).fromCurrent())
                .isCloseTo(STEADY.census(280) * Math.exp(-3 * RATE), within(2.0));
        assertThat(forecast.total().last().expected()).isCloseTo(100, withinPercentage(5));
    }

    @Test
    void recordsThatEndWithoutAnOutcomeFreeTheirBeds() {
        Ward ward = new Ward(1).admit(280, 25);
        ward.patients.replaceAll(each -> new Ward.Patient(
                each.id(),
                each.site(),
                each.route(),
                each.age(),
                each.in(),
                each.out(),
                each.id() % 4 == 0 ? null : each.outcome()));
        CensusForecast forecast = forecast(PLAIN, ward.histories(280));
        assertThat(forecast.total().last().expected()).isCloseTo(100, withinPercentage(5));
        assertThat(forecast.warnings())
                .anyMatch(warning -> Cautions.is(warning) && warning.contains("without an outcome"));
    }

    @Test
    void strataAndTheResetClockGiveTheSameWardAndPeriodsAreRefused() {
        MultistateModel strata = CoxLearner.defaults()
                .with(Clock.RESET)
                .with(LearnerOptions.STRATA, List.of("route"))
                .fit(ROUTES);
        assertThat(BY_ROUTE.forecast(strata, ROUTES).total().last().expected())
                .isCloseTo(forecast(BY_ROUTE, ROUTES).total().last().expected(), withinPercentage(4));
        MultistateModel periods = CoxLearner.defaults()
                .withCovariates("age")
                .with(LearnerOptions.PERIODS, List.of(new PeriodEffect("age", List.of(3.0), List.of())))
                .fit(ROUTES);
        assertThatThrownBy(() -> PLAIN.forecast(periods, ROUTES)).hasMessageContaining("Effects by period");
    }

    @Test
    void sharedTermsAndWeightsGiveTheSameWard() {
        Histories histories = new Ward(7).admit(100, 15).histories(100);
        double plain = forecast(PLAIN, histories).total().last().expected();
        CoxLearner joint = CoxLearner.defaults()
                .withCovariates("age")
                .with(LearnerOptions.WEIGHTS, "age")
                .with(
                        LearnerOptions.SHARED,
                        List.of(new SharedTerms(histories.scheme().transitions(), true, List.of("age"))));
        assertThat(PLAIN.forecast(joint.fit(histories), histories)
                        .total()
                        .last()
                        .expected())
                .isCloseTo(plain, withinPercentage(4));
    }

    /** On the forward clock, the few who enter a ward very late have hazard ratios in the thousands. */
    @Test
    void extremeEntryTimesDoNotDistortTheMovesOfEveryoneElse() {
        Example example = Examples.beds(HospitalSimulator.defaults().withPatients(12_000));
        Histories histories = example.expander().expand(example.patients()).histories();
        CoxLearner learner = CoxLearner.defaults().withCovariates(example.covariates());
        for (Transition transition : histories.scheme().transitions()) {
            learner = learner.withTransition(
                    transition,
                    TransitionTerms.defaults().withEntryTime(!transition.from().equals("Assessment")));
        }
        CensusForecaster forecaster = PLAIN.with(CensusOptions.STREAMS, "route")
                .with(CensusForecastOptions.DAYS, 28)
                .with(CensusForecastOptions.SIMULATIONS, 300);
        List<CensusCurve> reset = forecaster
                .forecast(
                        CoxLearner.defaults()
                                .with(Clock.RESET)
                                .withCovariates(example.covariates())
                                .fit(histories),
                        histories)
                .curves();
        assertThat(forecaster.forecast(learner.fit(histories), histories).curves())
                .zipSatisfy(
                        reset,
                        (curve, other) -> assertThat(curve.last().expected())
                                .as(curve.name())
                                .isCloseTo(other.last().expected(), withinPercentage(10)));
    }

    @Test
    void aMomentThatTheTableDoesNotCoverIsRefused() {
        assertThatThrownBy(() ->
                        PLAIN.with(CensusForecastOptions.AS_OF, Ward.time(281)).forecast(MODEL, HISTORIES))
                .hasMessageContaining("The table ends on");
        assertThatThrownBy(() ->
                        PLAIN.with(CensusForecastOptions.AS_OF, Ward.time(5)).forecast(MODEL, HISTORIES))
                .hasMessageContaining("needs 14 days");
        assertThatThrownBy(() -> PLAIN.forecast(MODEL, STEADY.histories(284)))
                .hasMessageContaining("Nobody was admitted between");
        Ward discharged = new Ward(1).admit(60, 25);
        discharged.patients.removeIf(patient -> patient.out() >= 60);
        assertThatThrownBy(() -> forecast(PLAIN, discharged.histories(60)))
                .hasMessageContaining("lack those who are still in");
        Histories undated =
                Examples.mgus2().expander().expand(Examples.mgus2().patients()).histories();
        assertThatThrownBy(() -> forecast(PLAIN, undated)).hasMessageContaining("no calendar times");
    }
}
