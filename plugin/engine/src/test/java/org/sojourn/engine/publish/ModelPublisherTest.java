package org.sojourn.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.engine.compare.Hospitals;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.CohortEffects;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

class ModelPublisherTest {
    private static final Table STAYS = Hospitals.stays(1, 1500, true);
    private static final Histories HISTORIES = Hospitals.expand(STAYS);
    private static final CoxLearner LEARNER = CoxLearner.defaults().withCovariates("age", "score", "sex");
    private static final MultistateModel MODEL = LEARNER.fit(HISTORIES);
    private static final TableSpec STAY_COLUMNS = TableSpec.of(
            ColumnSpec.text("id"),
            ColumnSpec.text("from"),
            ColumnSpec.text("to"),
            ColumnSpec.number("entry"),
            ColumnSpec.number("exit"),
            ColumnSpec.text("site"));
    private static final Transition ICU_DEATH = new Transition("ICU", "Dead");

    @Test
    void subtractionRecoversPatientsFromAnOrdinaryModelAndNoneFromAPublishedOne() {
        assertThat(recovered(MODEL)).hasSizeGreaterThan(400);
        assertThat(recovered(publish(MODEL).model())).isEmpty();
    }

    /** The patients whose age, score and time of a move follow, to within 0.01, from two successive risk sets. */
    private static Set<String> recovered(MultistateModel model) {
        Set<String> found = new HashSet<>();
        List<Rows> stays = Rows.of(STAYS).each();
        double[][] truth = stays.stream()
                .map(stay -> stay.numbers("age", "score", "exit").toArray())
                .toArray(double[][]::new);
        for (TransitionModel transition : model.transitions()) {
            Baseline baseline = transition.baseline(0);
            for (int step = 0; step + 1 < baseline.size(); step++) {
                double before = baseline.events(step) / baseline.increment(step);
                double after = baseline.events(step + 1) / baseline.increment(step + 1);
                double[] guess = {0, 0, baseline.time(step)};
                for (int term = 0; term < 2; term++) {
                    guess[term] = (before * baseline.termMean(step, term) - after * baseline.termMean(step + 1, term))
                            / (before - after);
                }
                IntStream.range(0, truth.length)
                        .filter(stay -> Math.abs(truth[stay][0] - guess[0]) < 0.01
                                && Math.abs(truth[stay][1] - guess[1]) < 0.01
                                && Math.abs(truth[stay][2] - guess[2]) < 0.01)
                        .forEach(stay -> found.add(stays.get(stay).text("id")));
            }
        }
        return found;
    }

    /** Deaths on the days from the fifth on, in cohorts that are otherwise the same. With later deaths the group has an end. */
    @ParameterizedTest
    @CsvSource({
        "9 1, 8 2, true",
        "9 1, 1 9, true",
        "9 1, 5 5, true",
        "1 8 1, 4 3 3, true",
        "2 7 5, 7 1 6, true",
        "9 1, 8 2, false",
        "9 1, 6 4, false",
        "7 2 1, 8 1 1, false"
    })
    void aGroupOfAFewDaysReadsTheSameWhicheverDayItsPatientsMoved(String one, String other, boolean laterDeaths) {
        List<List<String>> published = Stream.of(one, other)
                .map(days -> {
                    MultistateModel model = CoxLearner.defaults().fit(dying("30 30 30 30 " + days, laterDeaths));
                    return Cohorts.lines(publish(model).model().baselines().where("to", "Dead"));
                })
                .toList();
        assertThat(published.get(0)).hasSizeGreaterThan(5).isEqualTo(published.get(1));
    }

    /** Of 1,000 patients, so many die on each day, and the others are censored on day 40. */
    private static Histories dying(String counts, boolean laterDeaths) {
        List<Integer> days = new ArrayList<>();
        String[] byDay = (counts + (laterDeaths ? " 30 30 30 6 6" : "")).split(" ", -1);
        for (int day = 0; day < byDay.length; day++) {
            days.addAll(Collections.nCopies(Integer.parseInt(byDay[day]), day + 1));
        }
        TableBuilder stays = Table.builder(STAY_COLUMNS);
        for (int patient = 0; patient < 1000; patient++) {
            boolean dies = patient < days.size();
            stays.add("p" + patient, "Ward", dies ? "Dead" : null, 0, dies ? days.get(patient) : 40, "A");
        }
        return Cohorts.expand(Scheme.parse("Ward -> Dead"), stays.build());
    }

    @Test
    void aDayOfOneOrTwoMovesAmongBusierOnesCannotBePickedOut() {
        SplittableRandom random = new SplittableRandom(1);
        int shown = 0;
        for (int cohort = 0; cohort < 100; cohort++) {
            int[] counts = random.ints(12, 5, 10).toArray();
            int quiet = random.nextInt(counts.length);
            counts[quiet] = 1 + random.nextInt(2);
            String days = Arrays.stream(counts).mapToObj(String::valueOf).collect(Collectors.joining(" "));
            Baseline baseline = publish(CoxLearner.defaults().fit(dying(days, true)))
                    .model()
                    .transitions()
                    .get(0)
                    .baseline(0);
            shown += baseline.events(baseline.firstStepAfter(quiet)) <= 2 ? 1 : 0;
        }
        assertThat(shown).isZero();
    }

    @Test
    void theFileHoldsNoPatientsTimeOrValue() throws IOException {
        MultistateModel curved = LEARNER.withCentring(true)
                .withForm("age", Form.spline(4))
                .withTransition(
                        ICU_DEATH,
                        TransitionTerms.defaults().withEntryTime(true).withEntryTimeForm(Form.spline(2)))
                .fit(HISTORIES);
        Set<Double> own = Rows.of(STAYS)
                .numbers("age", "score", "exit")
                .filter(value -> value != Math.rint(value))
                .boxed()
                .collect(Collectors.toSet());
        assertThat(numbersIn(curved).filter(own::contains).count()).isGreaterThan(1000);
        assertThat(numbersIn(publish(curved).model()).filter(own::contains)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"M1,FORWARD,true", "M1,RESET,false", "M2,FORWARD,false"})
    void predictsNearlyTheSameWithIntervals(Approach approach, Clock clock, boolean continuous) {
        MultistateModel model = LEARNER.with(approach)
                .with(clock)
                .withCentring(true)
                .withForm("age", Form.spline(3))
                .withForm("score", Form.log())
                .withTransition(
                        new Transition("Ward", "ICU"),
                        TransitionTerms.defaults().withInteraction("age"))
                .withTransition(ICU_DEATH, TransitionTerms.defaults().withEntryTime(true))
                .fit(Hospitals.expand(Hospitals.stays(2, 3000, continuous)));
        Table profiles = Table.of(
                Column.ofTexts("site", "A", "C"),
                Column.ofNumbers("age", 50, 75),
                Column.ofNumbers("score", 0.7, 2),
                Column.ofTexts("sex", "F", "M"));
        Table before = Predictor.of(model).predict(profiles, Times.of(5, 20)).probabilities();
        Table after = Predictor.of(publish(model).model())
                .predict(profiles, Times.of(5, 20))
                .probabilities();
        assertThat(Cohorts.numbers(after, "probability"))
                .containsExactly(Cohorts.numbers(before, "probability"), within(0.01));
        double[] errors = Cohorts.numbers(before.where("state", "Dead"), "std_error");
        for (int row = 0; row < errors.length; row++) {
            assertThat(after.where("state", "Dead").column("std_error").number(row))
                    .isCloseTo(errors[row], withinPercentage(6));
        }
    }

    @Test
    void rareLevelsAndSmallCohortsVanishWithTheirNames() throws IOException {
        Table stays = Hospitals.changing(
                Hospitals.changing(STAYS, "sex", (patient, sex) -> patient < 9 ? "Intersex" : sex),
                "site",
                (patient, site) -> patient % 200 == 0 ? "Barracks" : site);
        for (Approach approach : Approach.values()) {
            PublicationResult result = publish(LEARNER.with(approach).fit(Hospitals.expand(stays)));
            assertThat(new String(bytes(result.model()), StandardCharsets.ISO_8859_1))
                    .contains("site", "sex=M")
                    .doesNotContain("Intersex", "Barracks");
            assertThat(Cohorts.lines(result.changes()))
                    .anyMatch(row -> row.contains("sex=Intersex"))
                    .anyMatch(row -> row.contains("site=Barracks"));
            assertThat(result.largestChange()).isLessThan(0.015);
        }
    }

    @Test
    void aSmallShrunkenCohortBecomesANewOne() {
        Histories histories =
                Hospitals.expand(Hospitals.changing(STAYS, "site", (patient, site) -> patient % 200 == 0 ? "0" : site));
        MultistateModel model = LEARNER.with(LearnerOptions.COHORT_EFFECTS, CohortEffects.SHRUNKEN)
                .fit(histories);
        Table profile = Table.of(
                Column.ofTexts("site", "Z"),
                Column.ofNumbers("age", 60),
                Column.ofNumbers("score", 1),
                Column.ofTexts("sex", "F"));
        MultistateModel published = publish(model).model();
        assertThat(published.coding().cohorts()).containsExactly("A", "B", "C", Coding.NEW);
        assertThat(Predictor.of(published)
                        .predict(profile, Times.of(20))
                        .probabilities()
                        .where("state", "Dead")
                        .column("std_error")
                        .number(0))
                .isCloseTo(
                        Predictor.of(model)
                                .predict(profile, Times.of(20))
                                .probabilities()
                                .where("state", "Dead")
                                .column("std_error")
                                .number(0),
                        withinPercentage(5));
    }

    @Test
    void aNumberThatFewPatientsHaveLosesItsTermsAndItsMean() {
        Table stays = STAYS.with(Column.ofNumbers(
                "transplant",
                Rows.of(STAYS).each().stream()
                        .mapToDouble(stay -> stay.text("id").matches("p1?7") ? 1 : 0)
                        .toArray()));
        MultistateModel published = publish(LEARNER.withCovariates("age", "transplant")
                        .withCentring(true)
                        .fit(Hospitals.expand(stays)))
                .model();
        Covariate transplant = published.coding().covariates().get(1);
        assertThat(List.of(transplant.mean(), transplant.maximum(), transplant.centre()))
                .containsOnly(0.0);
        assertThat(published.transitions())
                .noneMatch(transition -> transition.uses(1))
                .allMatch(transition -> transition.uses(0));
    }

    @Test
    void aRangeHasAWholeGroupBeyondEachEnd() {
        Covariate score = ModelPublisher.defaults()
                .with(PublisherOptions.SMALLEST_GROUP, 20)
                .publish(MODEL, Execution.defaults())
                .model()
                .coding()
                .covariates()
                .get(1);
        Rows patients = Rows.of(STAYS).where("from", "Ward");
        assertThat(patients.numbers("score")
                        .filter(value -> value >= score.maximum())
                        .count())
                .isBetween(20L, 40L);
        assertThat(patients.numbers("score")
                        .filter(value -> value <= score.minimum())
                        .count())
                .isGreaterThanOrEqualTo(20);
    }

    @Test
    void aRareMoveReadsTheSameWhetherOneOrNinePeopleMadeIt() {
        List<Double> hazards = new ArrayList<>();
        for (int deaths : new int[] {1, 9}) {
            Set<String> dying = Rows.of(STAYS).where("from", "Ward").where("to", "Dead").each().stream()
                    .limit(deaths)
                    .map(stay -> stay.text("id"))
                    .collect(Collectors.toSet());
            Table stays = STAYS.with(Column.ofTexts(
                    "to",
                    Rows.of(STAYS).each().stream()
                            .map(stay -> !stay.has("to")
                                            || (stay.text("to").equals("Dead")
                                                    && stay.text("from").equals("Ward")
                                                    && !dying.contains(stay.text("id")))
                                    ? null
                                    : stay.text("to"))
                            .toArray(String[]::new)));
            MultistateModel published =
                    publish(LEARNER.fit(Hospitals.expand(stays))).model();
            TransitionModel rare = published.transition(new Transition("Ward", "Dead"));
            assertThat(rare.terms()).isEmpty();
            assertThat(rare.events()).isEqualTo(5);
            assertThat(published.warnings())
                    .anyMatch(warning -> warning.contains("Fewer than 10 people made the move Ward -> Dead"));
            hazards.add(IntStream.range(0, rare.baseline(0).size())
                    .mapToDouble(rare.baseline(0)::increment)
                    .sum());
        }
        assertThat(hazards.get(0)).isEqualTo(hazards.get(1));
    }

    @Test
    void manyMovesOfAFewPeopleAreNoGroup() {
        TableBuilder stays = Table.builder(STAY_COLUMNS);
        for (int patient = 0; patient < 40; patient++) {
            for (int day = 0; day < (patient < 4 ? 20 : 0); day++) {
                stays.add(
                        "p" + patient, day % 2 == 0 ? "Well" : "Ill", day % 2 == 0 ? "Ill" : "Well", day, day + 1, "A");
            }
            stays.add("p" + patient, "Well", "Dead", patient < 4 ? 20 : 0, 21 + patient, "A");
        }
        MultistateModel model = CoxLearner.defaults()
                .fit(Cohorts.expand(Scheme.parse("Well -> Ill", "Ill -> Well", "Well -> Dead"), stays.build()));
        assertThat(model.transition(new Transition("Ill", "Well")).events()).isEqualTo(40);
        assertThatThrownBy(() -> publish(model)).hasMessageContaining("no move out of Ill was made by 10 people");
    }

    @Test
    void theFitsWarningsAndSettingsStayAtHome() {
        MultistateModel model = LEARNER.fit(
                Hospitals.expand(Hospitals.changing(STAYS, "sex", (patient, sex) -> patient % 4 == 0 ? null : sex)));
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("375"));
        assertThat(model.description())
                .contains(
                        "Settings: covariates = age, score, sex",
                        "Fitted on " + model.fittedOn().orElseThrow(),
                        "It is patient data");
        MultistateModel published = publish(model).model();
        assertThat(published.warnings())
                .singleElement()
                .asString()
                .contains("Ask its owner")
                .doesNotContainPattern("\\d");
        assertThat(published.learner()).isEmpty();
        assertThat(published.description()).contains("It is published").doesNotContain("patient data");
    }

    @Test
    void refusesWhatItCannotProtect() {
        assertThatThrownBy(() -> publish(publish(MODEL).model())).hasMessageContaining("already published");
        assertThatThrownBy(() -> publish(LEARNER.withCovariates("age")
                        .with(LearnerOptions.WEIGHTS, "score")
                        .fit(HISTORIES)))
                .hasMessageContaining("Case weights");
        assertThatThrownBy(() -> publish(
                        LEARNER.with(LearnerOptions.STRATA, List.of("sex")).fit(HISTORIES)))
                .hasMessageContaining("Further strata");
        assertThatThrownBy(() -> publish(LEARNER.with(
                                LearnerOptions.PERIODS,
                                List.of(new PeriodEffect("age", List.of(5.0), List.of(ICU_DEATH))))
                        .fit(HISTORIES)))
                .hasMessageContaining("Effects by period");
        assertThatThrownBy(() -> publish(LEARNER.with(
                                LearnerOptions.SHARED,
                                List.of(new SharedTerms(
                                        List.of(new Transition("Ward", "Dead"), ICU_DEATH), false, List.of("age"))))
                        .fit(HISTORIES)))
                .hasMessageContaining("Shared terms");
        assertThatThrownBy(() -> publish(LEARNER.fit(Hospitals.expand(
                        Hospitals.changing(STAYS, "site", (patient, site) -> patient < 9 ? "0" : site)))))
                .hasMessageContaining("taken against \"0\"");
    }

    private static PublicationResult publish(MultistateModel model) {
        return ModelPublisher.defaults().publish(model, Execution.defaults());
    }

    /** Every eight successive bytes of the stored model, so that no field is overlooked. */
    private static Stream<Double> numbersIn(MultistateModel model) throws IOException {
        ByteBuffer stored = ByteBuffer.wrap(bytes(model));
        return IntStream.rangeClosed(0, stored.limit() - Double.BYTES).mapToObj(stored::getDouble);
    }

    private static byte[] bytes(MultistateModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }
}
