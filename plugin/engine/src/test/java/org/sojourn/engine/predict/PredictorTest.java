package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;
import org.sojourn.engine.task.SojournException;

/** What users give the Predictor, and what they read. */
class PredictorTest {
    private static final MultistateModel MODEL = Models.cyclic(Approach.M2, Clock.FORWARD);
    private static final Predictor PREDICTOR = Predictor.of(MODEL);
    private static final PredictionSettings DEFAULTS = PredictionSettings.defaults();
    private static final Table FLAWED = Table.builder(Models.PROFILES)
            .add("fine", "s0", 0, "well", 1, 0)
            .add("blank", "s0", null, "Well", 1, 0)
            .add("abroad", "s9", 0, "Well", 1, 0)
            .add("early", "s0", 0, "Ill", 1, 2)
            .add("lost", "s0", 0, "Gone", 1, 0)
            .add("timeless", "s0", 0, "Ill", null, 0)
            .add("since", "s0", 0, "Ill", 1, null)
            .add("dead", null, null, "Dead", 1, null)
            .build();

    private static Table without(Table table, String... names) {
        return Table.of(table.columns().stream()
                .filter(column -> !List.of(names).contains(column.name()))
                .toList());
    }

    private static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    private static List<String> times(Forecast forecast, String column) {
        return texts(forecast.probabilities().where("state", "Dead"), column);
    }

    @Test
    void aProfileThatCannotBePredictedGetsItsReasonAndTheOthersGoOn() {
        Forecast forecast = Predictor.of(MODEL, DEFAULTS.withLengthOfStay(true)).predict(FLAWED, Times.of(4));
        for (Table table : List.of(forecast.probabilities(), forecast.lengthOfStay())) {
            assertThat(texts(table.where("state", "Dead"), "note"))
                    .containsExactly(
                            "",
                            "x is missing",
                            "site is \"s9\", which the model never saw (it knows s0, s1)",
                            "entry_time (2) is after the current time (1)",
                            "state is \"Gone\", an unknown state (the states are Well, Ill, Dead)",
                            "time is missing",
                            "entry_time is missing, and the model needs to know when Ill was entered",
                            "");
        }
        assertThat(times(forecast, "probability").subList(1, 8)).containsExactly("", "", "", "", "", "", "1");
        assertThat(forecast.warnings().get(0))
                .startsWith("6 profiles cannot be predicted")
                .contains("Profile blank: x");
    }

    @Test
    void failsIfToldToOrIfNothingIsLeft() {
        Predictor strict = Predictor.of(MODEL, DEFAULTS.withUnpredictable(UnpredictableProfiles.STOP));
        assertThatThrownBy(() -> strict.predict(FLAWED, Times.of(4)))
                .isInstanceOf(SojournException.class)
                .hasMessageStartingWith("Profile blank: x is missing.");
        assertThatThrownBy(() -> PREDICTOR.predict(FLAWED.where("id", "abroad"), Times.of(4)))
                .hasMessageStartingWith("No profile can be predicted. Profile abroad: site is \"s9\"");
    }

    @Test
    void absentColumnsGetDefaultsOnlyWhereThatIsSafe() {
        Table admitted = Models.profile(0, "Well", 0, 0);
        Forecast bare = PREDICTOR.predict(without(admitted, "id", "state", "time", "entry_time"), Times.of(4));
        assertThat(times(bare, "probability"))
                .isEqualTo(times(PREDICTOR.predict(admitted, Times.of(4)), "probability"));
        assertThat(times(bare, "id")).containsExactly("1");
        assertThat(bare.warnings()).anyMatch(warning -> warning.contains("all begin in Well at time 0"));

        Table underWay = Models.profile(0, "Ill", 2, 1);
        assertThatThrownBy(() ->
                        DEFAULTS.check(MODEL.spec(), without(underWay, "state").spec()))
                .hasMessageContaining("\"Start state\"");
        assertThatThrownBy(() -> PREDICTOR.predict(without(underWay, "entry_time"), Times.of(4)))
                .hasMessageContaining("when Ill was entered");
        MultistateModel markov = CoxLearner.defaults().fit(Cohorts.cyclic());
        assertThat(Predictor.of(markov)
                        .predict(without(underWay, "entry_time"), Times.of(4))
                        .warnings())
                .isEmpty();
        PredictionSettings named =
                DEFAULTS.withColumns(ProfileColumns.defaults().withTime("day"));
        assertThatThrownBy(() -> named.check(MODEL.spec(), underWay.spec())).hasMessageContaining("no column \"day\"");
    }

    @Test
    void countsTimesFromTheOriginOrAhead() {
        Table profile = Models.profile(0, "Ill", 0.7, 0.5);
        assertThat(times(PREDICTOR.predict(profile, Times.of(2, 0.5, 0.7, 2)), "time"))
                .containsExactly("0.7", "2");
        Forecast ahead = PREDICTOR.predict(profile, Times.grid(0.1, 0.3, 0.1).ahead());
        assertThat(times(ahead, "time")).containsExactly("0.8", "0.9", "1");
        assertThat(times(ahead, "time_ahead")).containsExactly("0.1", "0.2", "0.3");
        assertThat(PREDICTOR.predict(profile, Times.of(0.1)).warnings())
                .anyMatch(warning -> warning.contains("before the current time"));
        assertThatThrownBy(() -> Times.of(-1)).isInstanceOf(SojournException.class);
        assertThatThrownBy(() -> Times.grid(0, 1, 1e-300)).hasMessageStartingWith("Too many times");
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void eventTimesRunFromTheCurrentTime(Clock clock) {
        Forecast forecast = Predictor.of(Models.cyclic(Approach.M1, clock))
                .predict(Models.profile(0, "Ill", 0.7, 0.5), Times.eventTimesUpTo(2.2));
        assertThat(times(forecast, "time")).containsExactly("0.7", "1", "1.5", "2", "2.2");
    }

    @Test
    void flagsAStartBeforeAnyoneWasObserved() {
        Table lateEntries = Table.builder(Cohorts.STAYS)
                .add("1", "Well", "Dead", 5, 8, "s", 0, "a")
                .add("2", "Well", "Dead", 6, 9, "s", 0, "a")
                .build();
        Predictor predictor = Predictor.of(
                CoxLearner.defaults().withoutCohort().fit(Cohorts.expand(Scheme.parse("Well -> Dead"), lateEntries)));
        Table profiles = Table.of(Column.ofTexts("state", "Well", "Well"), Column.ofNumbers("time", 0, 5));
        Table dead = predictor.predict(profiles, Times.of(8)).probabilities().where("state", "Dead");
        assertThat(dead.column("note").text(0)).isEqualTo("before anyone was observed");
        assertThat(dead.column("note").isMissing(1)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void flagsWhatRestsOnNoData(Clock clock) {
        Predictor predictor = Predictor.of(Models.cyclic(Approach.M1, clock));
        Forecast usual = predictor.predict(Models.profile(0, "Well", 0, 0), Times.of(4, 50));
        assertThat(times(usual, "note").get(0)).isEmpty();
        assertThat(times(usual, "note").get(1)).startsWith("past the last event");
        assertThat(usual.warnings()).anyMatch(warning -> warning.startsWith("For profile a, some times lie past"));
        assertThat(times(predictor.predict(Models.profile(0, "Ill", 0, 0), Times.of(1)), "note"))
                .containsExactly("entry time outside training");
        assertThat(times(predictor.predict(Models.profile(0, "Ill", 30, 1), Times.of(31)), "note"))
                .containsExactly("past the last event; no later exit seen");
        assertThat(times(predictor.predict(Models.profile(9, "Well", 0, 0), Times.of(0, 1)), "note"))
                .containsExactly("", "covariate outside training; hazards scaled");
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void flagsProbabilityStuckInAStateWhileOthersStillMove(Clock clock) {
        Table stays = Table.builder(Cohorts.STAYS)
                .add("a", "Well", "Ill", 0, 1, "s1", 0, "a")
                .add("a", "Ill", "Home", 1, 20, "s1", 0, "a")
                .add("b", "Well", null, 0, 3, "s1", 0, "a")
                .build();
        MultistateModel model = CoxLearner.defaults().with(clock).fit(Cohorts.expand(Models.ILLNESS, stays));
        assertThat(times(Predictor.of(model).predict(Models.profile(0, "Well", 0, 0), Times.of(3, 4)), "note"))
                .containsExactly("", "past the last event");
    }

    @Test
    void repeatsTheModelsWarningsAndKeepsAnInfiniteCoefficientsIntervalUseful() {
        double[] times = IntStream.rangeClosed(1, 60)
                .mapToDouble(i -> i % 2 == 0 ? -100 : i)
                .toArray();
        double[] x = IntStream.rangeClosed(1, 60).mapToDouble(i -> 1 - i % 2).toArray();
        MultistateModel model = CoxLearner.defaults().withCovariates("x").fit(Cohorts.survival(times, x));
        Table spared =
                Table.builder(Models.PROFILES).add("a", "s", 1, "Well", 0, 0).build();
        Forecast forecast = Predictor.of(model).predict(spared, Times.of(40));
        assertThat(model.warnings()).isNotEmpty();
        assertThat(forecast.warnings()).containsAll(model.warnings());
        assertThat(forecast.curves().get(0).probability(0, 1)).isLessThan(1e-6);
        assertThat(forecast.curves().get(0).upper(0, 1)).isLessThan(0.2);
    }

    @Test
    void tablesHaveTheColumnsThatTheSettingsAnnounce() {
        Table profiles = FLAWED.with(Column.ofNumbers("id", 1, 2, 3, 4, 5, 6, 7, 8));
        for (Table table : List.of(profiles, profiles.select(new int[0]))) {
            for (PredictionSettings settings :
                    List.of(DEFAULTS.withLengthOfStay(true), DEFAULTS.withIntervals(false))) {
                Predictor predictor = Predictor.of(MODEL, settings);
                Forecast forecast = predictor.predict(table, Times.of(3));
                assertThat(forecast.probabilities().spec()).isEqualTo(settings.probabilitiesSpec(table.spec()));
                assertThat(forecast.lengthOfStay().spec()).isEqualTo(settings.lengthOfStaySpec(table.spec()));
                assertThat(predictor.occupancy(table, Times.of(3)).table().spec())
                        .isEqualTo(settings.occupancySpec());
            }
        }
    }

    @Test
    void streamsTheSameRowsOnAnyNumberOfThreads() {
        TableBuilder many = Table.builder(Models.PROFILES);
        IntStream.range(0, 1_000).forEach(i -> many.add("p" + i, "s" + i % 3, Math.sin(i), "Well", 0, 0));
        Table profiles = many.build();
        Times times = Times.grid(0, 10, 0.25);
        Predictor predictor = Predictor.of(MODEL, DEFAULTS.withIntervals(false));
        Forecast whole = predictor.predict(profiles, times, Execution.defaults().withThreads(1));
        List<Forecast> chunks = new ArrayList<>();
        List<String> warnings =
                predictor.stream(profiles, times, Execution.defaults().withThreads(4), chunks::add);
        assertThat(chunks).hasSizeGreaterThan(1);
        assertThat(warnings).isEqualTo(whole.warnings());
        assertThat(chunks.stream()
                        .flatMap(chunk ->
                                Cohorts.lines(chunk.probabilities()).stream().skip(1))
                        .toList())
                .isEqualTo(Cohorts.lines(whole.probabilities()).stream().skip(1).toList());
    }

    @Test
    void canBeCancelled() {
        Execution cancelled = Execution.defaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> PREDICTOR.predict(FLAWED, Times.of(4), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
