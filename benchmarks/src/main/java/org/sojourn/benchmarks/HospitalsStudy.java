package org.sojourn.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CohortEffects;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerOptions;
import org.sojourn.engine.validate.ScorerResult;

/** The coverage of standardised differences, the level of the funnel, and what shrunken cohort effects gain. */
public final class HospitalsStudy {
    private static final int DAY = 14;
    private static final int HOURLY = 24;
    private static final double SPREAD = 0.3;
    private static final double SOME_CENSORING = 0.03;
    private static final List<String> OUTCOMES = List.of("Dead", "Home", "ICU");
    private static final CoxLearner LEARNER =
            CoxLearner.defaults().withCovariates("severity").with(Ties.BRESLOW);
    private static final CohortComparison COMPARISON =
            CohortComparison.defaults().with(ComparisonOptions.TIMES, List.of((double) DAY));
    private static final Execution ALONE = Execution.defaults().withThreads(1);
    private static final PrintStream OUT = System.out;

    private HospitalsStudy() {}

    /** The arguments are the number of data sets, of which the larger designs take a part, and then the studies. */
    public static void main(String[] arguments) {
        int sets = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        List<String> chosen = Stream.of(arguments).skip(1).toList();
        for (String study : chosen.isEmpty() ? List.of("coverage", "funnel", "shrinkage") : chosen) {
            switch (study) {
                case "coverage" -> coverage(sets);
                case "funnel" -> funnel(sets);
                case "shrinkage" -> shrinkage(sets);
                default ->
                    throw new IllegalArgumentException(
                            "The studies are coverage, funnel and shrinkage, not " + study + ".");
            }
        }
    }

    private static void coverage(int sets) {
        OUT.println("Coverage of 95% intervals of differences, in percent: " + OUTCOMES + " and the stay");
        for (Approach approach : Approach.values()) {
            for (Clock clock : Clock.values()) {
                print(
                        approach + ", " + clock + ", days",
                        100,
                        mean(
                                sets,
                                random -> covers(random, LEARNER.with(approach).with(clock), 1)));
            }
            print(
                    approach + ", FORWARD, hours",
                    100,
                    mean(sets, random -> covers(random, LEARNER.with(approach), HOURLY)));
        }
    }

    private static void funnel(int sets) {
        OUT.println("Identical hospitals outside the 95% limits, in percent: " + OUTCOMES + ", and Dead outside 99.8%");
        print("40 hospitals, complete follow-up", 100, mean(sets / 10, random -> outside(random, 40, 0)));
        print("40 hospitals, heavy censoring", 100, mean(sets / 10, random -> outside(random, 40, 3 * SOME_CENSORING)));
        print("10 hospitals, some censoring", 100, mean(sets / 2, random -> outside(random, 10, SOME_CENSORING)));
        print("3 hospitals, some censoring", 100, mean(sets, random -> outside(random, 3, SOME_CENSORING)));
    }

    private static void shrinkage(int sets) {
        OUT.println(
                "40 hospitals: held-out Brier score shrunken, fixed and none; how often shrunken is best; estimated spread;"
                        + " coverage of Dead in an unseen hospital");
        print("Spread " + SPREAD, 1, mean(sets / 20, HospitalsStudy::shrinks));
    }

    private static double[] covers(Random random, CoxLearner learner, int stepsPerDay) {
        SimulatedHospitals hospitals =
                new SimulatedHospitals(random, new int[] {400, 300, 200}, SPREAD, SOME_CENSORING, stepsPerDay);
        Histories histories = hospitals.patients(random);
        ComparisonResult result = COMPARISON.compare(learner.fit(histories, ALONE), histories, ALONE);
        Map<Double, Long> mix = IntStream.range(0, histories.patientCount())
                .mapToObj(patient -> histories.covariates().column("severity").number(histories.firstStay(patient)))
                .collect(Collectors.groupingBy(severity -> severity, Collectors.counting()));
        double[] covered = new double[OUTCOMES.size() + 1];
        for (int hospital = 1; hospital <= 2; hospital++) {
            int own = hospital;
            for (int outcome = 0; outcome < covered.length; outcome++) {
                boolean stay = outcome == OUTCOMES.size();
                int place = stay
                        ? SimulatedHospitals.SCHEME.states().size()
                        : SimulatedHospitals.SCHEME.state(OUTCOMES.get(outcome));
                double truth = mix.entrySet().stream()
                                .mapToDouble(group -> group.getValue()
                                        * (hospitals.truth(own, group.getKey(), DAY)[place]
                                                - hospitals.truth(0, group.getKey(), DAY)[place]))
                                .sum()
                        / histories.patientCount();
                Table row = (stay
                                ? result.lengthOfStay().where("state", ComparisonResult.ALL_STATES)
                                : result.contrasts()
                                        .where("state", OUTCOMES.get(outcome))
                                        .where("measure", "difference"))
                        .where("cohort", String.valueOf(hospital));
                covered[outcome] += holds(row, stay ? "difference_" : "", truth) / 2;
            }
        }
        return covered;
    }

    private static double[] outside(Random random, int count, double censoring) {
        Histories histories = new SimulatedHospitals(random, sizes(random, count), 0, censoring, 1).patients(random);
        Table ratios = COMPARISON
                .compare(LEARNER.fit(histories, ALONE), histories, Table.of(Column.ofNumbers("severity", 0)), ALONE)
                .observedExpected();
        return DoubleStream.concat(
                        OUTCOMES.stream().mapToDouble(state -> beyond(ratios.where("state", state), "limit_95_")),
                        DoubleStream.of(beyond(ratios.where("state", "Dead"), "limit_998_")))
                .toArray();
    }

    private static double beyond(Table rows, String limits) {
        return IntStream.range(0, rows.rowCount())
                .filter(row -> !rows.column("ratio").isMissing(row))
                .mapToDouble(row -> 1
                        - holds(
                                rows.select(new int[] {row}),
                                limits,
                                rows.column("ratio").number(row)))
                .average()
                .orElse(0);
    }

    private static double[] shrinks(Random random) {
        int[] sizes = sizes(random, 40);
        SimulatedHospitals hospitals = new SimulatedHospitals(random, sizes, SPREAD, SOME_CENSORING, 1);
        Histories training = hospitals.patients(random);
        Histories heldOut = hospitals.patients(random);
        MultistateModel shrunken = LEARNER.with(LearnerOptions.COHORT_EFFECTS, CohortEffects.SHRUNKEN)
                .fit(training, ALONE);
        double[] scores = Stream.of(
                        shrunken,
                        LEARNER.fit(training, ALONE),
                        LEARNER.withoutCohort().fit(training, ALONE))
                .mapToDouble(model -> Scorer.defaults()
                        .withTimes(DAY)
                        .with(ScorerOptions.CENSORING_BY_COHORT, false)
                        .score(model, heldOut, ALONE)
                        .scores()
                        .where("state", ScorerResult.OVERALL)
                        .column("brier")
                        .number(0))
                .toArray();
        Table unseen = Predictor.of(shrunken)
                .predict(Table.of(Column.ofTexts("hospital", "unseen"), Column.ofNumbers("severity", 0)), Times.of(DAY))
                .probabilities()
                .where("state", "Dead");
        SimulatedHospitals others = new SimulatedHospitals(random, sizes, SPREAD, 0, 1);
        return new double[] {
            scores[0],
            scores[1],
            scores[2],
            scores[0] < Math.min(scores[1], scores[2]) ? 1 : 0,
            shrunken.transitions().stream()
                    .mapToDouble(transition -> Math.sqrt(transition.cohortVariance()))
                    .average()
                    .orElseThrow(),
            IntStream.range(0, sizes.length)
                    .mapToDouble(hospital ->
                            holds(unseen, "", others.truth(hospital, 0, DAY)[SimulatedHospitals.SCHEME.state("Dead")]))
                    .average()
                    .orElseThrow()
        };
    }

    private static int[] sizes(Random random, int count) {
        return random.ints(count, 30, 301).toArray();
    }

    /** 1 if the first row's interval holds the value, and 0 if it does not or is missing. */
    private static double holds(Table row, String prefix, double value) {
        return (row.column(prefix + "lower").number(0) <= value
                        && value <= row.column(prefix + "upper").number(0))
                ? 1
                : 0;
    }

    private static double[] mean(int sets, Function<Random, double[]> one) {
        List<double[]> all =
                Execution.defaults().map(sets, set -> one.apply(new Random(new SplittableRandom(set).nextLong())));
        return IntStream.range(0, all.get(0).length)
                .mapToDouble(index -> all.stream()
                        .mapToDouble(values -> values[index])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static void print(String design, double factor, double[] values) {
        OUT.printf(
                Locale.ROOT,
                "  %-36s%s%n",
                design,
                Arrays.stream(values)
                        .mapToObj(value -> String.format(Locale.ROOT, factor == 1 ? "%9.4f" : "%9.2f", factor * value))
                        .collect(Collectors.joining()));
    }
}
