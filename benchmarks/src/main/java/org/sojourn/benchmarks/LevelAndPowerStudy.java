package org.sojourn.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/**
 * How often the Markov test and the diagnostics reject at 5%, when their null hypothesis is true and when it is not.
 * The arguments are the number of simulated cohorts per row, 2,000 by default, and then words that a row must have, such as "days M2". Cohort i has seed i.
 */
public final class LevelAndPowerStudy {
    private static final int DEFAULT_COHORTS = 2000;
    private static final int RESAMPLES = 500;
    private static final double LEVEL = 0.05;
    private static final List<Transition> HOSPITAL_TRANSITIONS =
            List.of(Transition.parse("SP -> NIMV"), Transition.parse("NIMV -> IMV"));

    private final int cohorts;
    private final List<String> words;
    private final Execution inTask = Execution.defaults().inTask();

    private LevelAndPowerStudy(String[] arguments) {
        cohorts = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_COHORTS;
        words = Arrays.stream(arguments).skip(1).toList();
    }

    public static void main(String[] arguments) {
        LevelAndPowerStudy study = new LevelAndPowerStudy(arguments);
        System.out.println("| Design | Times | Model | Departure | Test | Cohorts tested | Rejected |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (IllnessDeath.Departure departure : IllnessDeath.Departure.values()) {
            for (boolean wholeDays : new boolean[] {false, true}) {
                for (Approach approach : Approach.values()) {
                    study.illnessDeath(new IllnessDeath(approach, wholeDays, departure));
                }
            }
        }
        for (Approach approach : Approach.values()) {
            study.hospital(approach);
        }
    }

    private void illnessDeath(IllnessDeath design) {
        String row = String.join(
                " | ",
                "illness-death",
                design.wholeDays() ? "days" : "continuous",
                design.approach().name(),
                design.departure().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        report(row, seed -> {
            Histories histories = design.simulate(seed);
            MultistateModel model = fit(design.approach(), histories, "x", "arm");
            Map<String, Double> pValues = new LinkedHashMap<>();
            if (design.departure() != IllnessDeath.Departure.FADING_EFFECT) {
                testMarkov(model, histories, IllnessDeath.STUDIED, seed, pValues);
            }
            if (design.departure() != IllnessDeath.Departure.ENTRY_TIME) {
                diagnose(model, histories, IllnessDeath.STUDIED, seed, pValues);
            }
            return pValues;
        });
    }

    private void hospital(Approach approach) {
        report("hospital | continuous | " + approach + " | none", seed -> {
            Table patients = HospitalSimulator.defaults()
                    .withSeed(seed)
                    .withContinuousTimes(true)
                    .withMarkov(true)
                    .simulate(inTask);
            Histories histories =
                    HospitalSimulator.expander().expand(patients, inTask).histories();
            MultistateModel model = fit(approach, histories, "sex", "age", "safi");
            Map<String, Double> pValues = new LinkedHashMap<>();
            HOSPITAL_TRANSITIONS.forEach(transition -> testMarkov(model, histories, transition, seed, pValues));
            diagnose(model, histories, HOSPITAL_TRANSITIONS.get(0), seed, pValues);
            return pValues;
        });
    }

    private MultistateModel fit(Approach approach, Histories histories, String... covariates) {
        return CoxLearner.defaults().with(approach).withCovariates(covariates).fit(histories, inTask);
    }

    private void testMarkov(
            MultistateModel model, Histories histories, Transition transition, long seed, Map<String, Double> pValues) {
        Table tests = MarkovTest.defaults()
                .withSeed(seed)
                .withResamples(RESAMPLES)
                .withTransition(transition)
                .test(model, histories, inTask)
                .tests()
                .where("qualifying_state", MarkovTestResult.OVERALL);
        for (int row = 0; row < tests.rowCount(); row++) {
            pValues.put(
                    transition + ": Markov " + tests.column("summary").text(row),
                    tests.column("p_value").number(row));
        }
    }

    private void diagnose(
            MultistateModel model, Histories histories, Transition transition, long seed, Map<String, Double> pValues) {
        Table tests = CoxDiagnostics.defaults()
                .withSeed(seed)
                .withResamples(RESAMPLES)
                .withPaths(0)
                .withTransitions(List.of(transition))
                .diagnose(model, histories, inTask)
                .tests();
        for (int row = 0; row < tests.rowCount(); row++) {
            pValues.put(
                    transition + ": " + tests.column("test").text(row) + " "
                            + tests.column("term").text(row),
                    tests.column("p_value").number(row));
        }
    }

    private void report(String row, LongFunction<Map<String, Double>> pValuesOfCohort) {
        if (!words.stream().allMatch(row::contains)) {
            return;
        }
        Map<String, List<Double>> byTest = new LinkedHashMap<>();
        for (Map<String, Double> pValues : Execution.defaults().map(cohorts, i -> pValuesOfCohort.apply(i + 1L))) {
            pValues.forEach((test, p) ->
                    byTest.computeIfAbsent(test, key -> new ArrayList<>()).add(p));
        }
        byTest.forEach((test, pValues) -> {
            long tested = pValues.stream().filter(p -> !p.isNaN()).count();
            long rejected = pValues.stream().filter(p -> p < LEVEL).count();
            System.out.printf(Locale.ROOT, "| %s | %s | %d | %.2f%% |%n", row, test, tested, 100.0 * rejected / tested);
        });
    }
}
