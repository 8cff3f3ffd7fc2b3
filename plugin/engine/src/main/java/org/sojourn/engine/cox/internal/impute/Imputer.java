package org.sojourn.engine.cox.internal.impute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.risk.Completions;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Chained equations: each incomplete covariate in turn is drawn given all others, the cohort and the outcomes. */
public final class Imputer {
    /** Rounds over several incomplete covariates, in which their starting values are forgotten. One alone needs one. */
    private static final int ROUNDS = 8;

    private final List<PatientValues> incomplete;

    /** The columns of the outcomes, and then those of the complete covariates. */
    private final List<double[]> complete = new ArrayList<>();

    private final int outcomes;

    /** The patients by their ids, so that the order of the rows changes no draw. */
    private final int[] order;

    private Imputer(Plan plan, TrainingData data, List<PatientValues> covariates) {
        incomplete = covariates.stream()
                .filter(covariate -> covariate.lacking().length > 0)
                .toList();
        Histories histories = data.histories();
        order = Sorting.order(IntStream.range(0, histories.patientCount())
                .mapToLong(patient -> Seeds.split(0, histories.ids().text(patient)))
                .toArray());
        OutcomeColumns.of(plan, data).forEach(column -> standardised(column).ifPresent(complete::add));
        outcomes = complete.size();
        covariates.stream()
                .filter(covariate -> covariate.lacking().length == 0)
                .forEach(covariate -> complete.addAll(columns(covariate, covariate.values())));
    }

    /** The data with their missing covariates imputed, or as they are if none is missing. */
    public static TrainingData complete(Plan plan, TrainingData data, Execution execution) {
        List<PatientValues> covariates = IntStream.range(0, plan.covariates.size())
                .mapToObj(position -> PatientValues.read(plan, data, position))
                .toList();
        if (covariates.stream().allMatch(covariate -> covariate.lacking().length == 0)) {
            return data;
        }
        Imputer imputer = new Imputer(plan, data, covariates);
        int times = plan.options.get(LearnerOptions.IMPUTATIONS);
        long patients = data.histories().patientCount();
        Limits.requireMemory(
                Double.BYTES
                        * patients
                        * ((imputer.complete.size() + 4L * covariates.size()) * execution.threads()
                                + (long) times * imputer.incomplete.size()),
                "Imputing for " + Names.count(patients, "patient"));
        long seed = plan.options.get(LearnerOptions.SEED);
        return data.completedBy(new Completions(
                imputer.incomplete.stream().map(PatientValues::position).toList(),
                imputer.incomplete.stream().map(PatientValues::lacking).toArray(int[][]::new),
                execution.map(
                        times,
                        time -> imputer.impute(new SplittableRandom(Seeds.split(seed, time)), execution.inTask()))));
    }

    /** By incomplete covariate, the values of those who lack it. */
    private double[][] impute(SplittableRandom random, Execution execution) {
        double[][] current =
                incomplete.stream().map(covariate -> covariate.values().clone()).toArray(double[][]::new);
        for (int round = 0; round < (current.length == 1 ? 1 : ROUNDS); round++) {
            for (int target = 0; target < current.length; target++) {
                execution.checkCancelled();
                List<double[]> columns = new ArrayList<>(complete);
                for (int other = 0; other < current.length; other++) {
                    columns.addAll(other == target ? List.of() : columns(incomplete.get(other), current[other]));
                }
                draw(incomplete.get(target), columns, current[target], random, execution);
            }
        }
        return IntStream.range(0, current.length)
                .mapToObj(target -> Arrays.stream(incomplete.get(target).lacking())
                        .mapToDouble(patient -> current[target][patient])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A category is drawn level by level: whether it is the first, if not whether it is the second, and so on. */
    private void draw(
            PatientValues covariate,
            List<double[]> columns,
            double[] current,
            SplittableRandom random,
            Execution execution) {
        double[] recorded = covariate.values();
        int[] donors = Arrays.stream(order)
                .filter(patient -> !Double.isNaN(recorded[patient]))
                .toArray();
        int[] open = Arrays.stream(order)
                .filter(patient -> Double.isNaN(recorded[patient]))
                .toArray();
        int levels = covariate.covariate().levels().size();
        for (int step = 0; step < Math.max(1, levels - 1) && open.length > 0; step++) {
            int level = step;
            IntToDoubleFunction target = levels == 0
                    ? patient -> covariate.scaled(recorded[patient])
                    : patient -> recorded[patient] == level ? 1 : 0;
            int[] drawn = new Matching(columns, outcomes, target, donors, random, execution).donors(open, random);
            for (int index = 0; index < open.length; index++) {
                current[open[index]] = recorded[drawn[index]];
            }
            donors = Arrays.stream(donors)
                    .filter(patient -> recorded[patient] != level)
                    .toArray();
            open = Arrays.stream(open)
                    .filter(patient -> current[patient] != level)
                    .toArray();
        }
    }

    private List<double[]> columns(PatientValues covariate, double[] values) {
        int levels = covariate.covariate().levels().size();
        Stream<double[]> columns = levels == 0
                ? Stream.of(Arrays.stream(values).map(covariate::scaled).toArray())
                : IntStream.range(1, levels)
                        .mapToObj(level -> Arrays.stream(values)
                                .map(value -> Double.isNaN(value) ? value : value == level ? 1 : 0)
                                .toArray());
        return columns.flatMap(column -> standardised(column).stream()).toList();
    }

    /** With mean 0 and variance 1, and 0 where a value is missing. Empty if it is constant. */
    private Optional<double[]> standardised(double[] column) {
        DoubleSummaryStatistics known = Arrays.stream(order)
                .mapToDouble(patient -> column[patient])
                .filter(Double::isFinite)
                .summaryStatistics();
        if (!(known.getMax() > known.getMin())) {
            return Optional.empty();
        }
        double[] centred = Arrays.stream(column)
                .map(value -> Double.isFinite(value) ? value - known.getAverage() : 0)
                .toArray();
        double spread = Math.sqrt(Arrays.stream(order)
                        .mapToDouble(patient -> centred[patient] * centred[patient])
                        .sum()
                / known.getCount());
        return Optional.of(Arrays.stream(centred).map(value -> value / spread).toArray());
    }
}
