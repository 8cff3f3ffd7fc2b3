package org.sojourn.engine.compare.internal;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.BareProbabilities;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** Sets what each cohort's patients did against what a model without the cohort expects of those same patients. */
public final class IndirectStandardisation {
    public static final TableSpec SPEC = TableSpec.of(
            text("cohort"),
            number("time"),
            text("state"),
            integer("patients"),
            number("observed"),
            number("expected"),
            number("ratio"),
            number("lower"),
            number("upper"),
            number("p_value"),
            text("outside"),
            number("observed_count"),
            number("expected_count"),
            number("precision"),
            number("between_variance"),
            number("limit_95_lower"),
            number("limit_95_upper"),
            number("limit_998_lower"),
            number("limit_998_upper"));

    /** An expected probability nearer than this to 0 or 1 gives no ratio. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Options options;
    private final ComparedPatients patients;
    private final Crude crude;
    private final List<String> warnings;

    /** One cohort at one time in one state. The spread is the mean of p(1 - p) over its patients' predictions. */
    private record Cell(int patients, double observed, double standardError, double expected, double spread) {
        boolean isTestable() {
            return !Double.isNaN(observed) && spread > NEGLIGIBLE;
        }

        /** Of the observed share if the model is right: that of complete follow-up, and what censoring adds to it. */
        double variance() {
            double complete = observed * (1 - observed) / patients;
            double added =
                    complete > NEGLIGIBLE / patients ? Math.max(0, standardError * standardError / complete - 1) : 0;
            return (spread + added * expected * (1 - expected)) / patients;
        }

        /** How much it says of the level of the model that all cohorts are set against. */
        double weight() {
            return isTestable() ? spread * spread / variance() : 0;
        }

        /** The expected share was fitted to these patients too, and so leans towards the observed one. */
        Funnel funnel(double allWeights) {
            return new Funnel(expected, expected * expected / (variance() * (1 - weight() / allWeights)));
        }
    }

    public IndirectStandardisation(Options options, ComparedPatients patients, Crude crude, List<String> warnings) {
        this.options = options;
        this.patients = patients;
        this.crude = crude;
        this.warnings = warnings;
    }

    /** Without rows if there is only one cohort. */
    public Table run(MultistateModel model, Execution execution) {
        TableBuilder table = Table.builder(SPEC);
        int cohorts = crude.cohorts.size();
        if (cohorts < 2) {
            return table.build();
        }
        PreparedModel pooled = new PreparedModel(model.withoutCohort(patients.histories, execution.part(0, 0.3)));
        List<List<Start>> members = members(model);
        List<Cell[][]> cells = execution
                .part(0.3, 1)
                .map(cohorts, cohort -> cells(pooled, cohort, members.get(cohort), execution.inTask()));
        double[][] weights = new double[crude.times.length][pooled.states];
        double[][] between = new double[crude.times.length][pooled.states];
        for (int time = 0; time < weights.length; time++) {
            for (int state = 0; state < pooled.states; state++) {
                List<Cell> testable = testable(cells, time, state);
                weights[time][state] = testable.size() < 2
                        ? Double.NaN
                        : each(testable, Cell::weight).sum();
                between[time][state] = between(testable, weights[time][state]);
                if (model.scheme().isAbsorbing(state)) {
                    String when = Words.time(crude.times[time], model.timeUnit());
                    warnOfMisfit(testable, model.scheme().states().get(state) + " at " + when);
                }
            }
        }
        for (int cohort = 0; cohort < cohorts; cohort++) {
            for (int time = 0; time < weights.length; time++) {
                for (int state = 0; state < pooled.states; state++) {
                    List<@Nullable Object> row = new ArrayList<>(List.of(
                            crude.cohorts.get(cohort),
                            crude.times[time],
                            model.scheme().states().get(state)));
                    row.addAll(values(cells.get(cohort)[time][state], weights[time][state], between[time][state]));
                    table.add(Arrays.copyOf(row.toArray(), SPEC.columns().size()));
                }
            }
        }
        if (options.get(ComparisonOptions.OVERDISPERSION) && cohorts < Overdispersion.FEWEST_COHORTS) {
            warnings.add(ComparisonOptions.OVERDISPERSION + " needs at least " + Overdispersion.FEWEST_COHORTS
                    + " cohorts, so the funnel's limits allow for chance alone.");
        }
        return table.build();
    }

    private static List<Cell> testable(List<Cell[][]> cells, int time, int state) {
        return cells.stream()
                .map(cohort -> cohort[time][state])
                .filter(Cell::isTestable)
                .toList();
    }

    private List<List<Start>> members(MultistateModel model) {
        Histories histories = patients.histories;
        Factor factor = Factor.of(histories
                .covariates()
                .column(model.coding().cohort().orElseThrow().name()));
        List<List<Start>> members = Stream.<List<Start>>generate(ArrayList::new)
                .limit(crude.cohorts.size())
                .toList();
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            Start start = patients.starts.get(patient);
            members.get(factor.code(histories.firstStay(patient)))
                    .add(new Start(start.profile().withCohort(0), start.state(), 0, 0));
        }
        return members;
    }

    /** By time and state. */
    private Cell[][] cells(PreparedModel pooled, int cohort, List<Start> members, Execution execution) {
        Map<Start, Integer> counts = new LinkedHashMap<>();
        Neighbours.of(pooled, members).spread().forEach(start -> counts.merge(start, 1, Integer::sum));
        double[][] means = new double[crude.times.length][pooled.states];
        double[][] spreads = new double[crude.times.length][pooled.states];
        counts.forEach((start, count) -> {
            execution.checkCancelled();
            double[][] predicted =
                    new BareProbabilities(pooled, EntryTimeHandling.TRACKED, true).of(start, crude.times, execution);
            for (int time = 0; time < predicted.length; time++) {
                for (int state = 0; state < pooled.states; state++) {
                    double part = predicted[time][state] * count / members.size();
                    means[time][state] += part;
                    spreads[time][state] += part * (1 - predicted[time][state]);
                }
            }
        });
        Cell[][] cells = new Cell[crude.times.length][pooled.states];
        for (int time = 0; time < cells.length; time++) {
            for (int state = 0; state < pooled.states; state++) {
                cells[time][state] = new Cell(
                        members.size(),
                        crude.probability(cohort, time, state),
                        crude.standardError(cohort, time, state),
                        means[time][state],
                        spreads[time][state]);
            }
        }
        return cells;
    }

    private double between(List<Cell> cells, double allWeights) {
        double[] ratios = each(cells, cell -> cell.observed / cell.expected).toArray();
        double[] precisions =
                each(cells, cell -> cell.funnel(allWeights).precision()).toArray();
        return options.get(ComparisonOptions.OVERDISPERSION) ? Overdispersion.of(ratios, precisions) : 0;
    }

    private static DoubleStream each(List<Cell> cells, ToDoubleFunction<Cell> value) {
        return cells.stream().mapToDouble(value);
    }

    /** The columns from the patients on, as far as they are known. */
    private List<@Nullable Object> values(Cell cell, double allWeights, double between) {
        if (!cell.isTestable() || Double.isNaN(allWeights)) {
            return Arrays.asList(cell.patients, cell.observed, cell.expected);
        }
        double confidence = options.get(ComparisonOptions.CONFIDENCE);
        Funnel chance = cell.funnel(allWeights);
        Funnel funnel = chance.widened(between);
        double p = funnel.pValue(cell.observed);
        String side = cell.observed > cell.expected ? "above " : "below ";
        return Arrays.asList(
                cell.patients,
                cell.observed,
                cell.expected,
                cell.observed / cell.expected,
                chance.bound(cell.observed, confidence, -1),
                chance.bound(cell.observed, confidence, 1),
                p,
                p < 1 - Funnel.INNER ? side + Words.level(p < 1 - Funnel.OUTER ? Funnel.OUTER : Funnel.INNER) : null,
                cell.observed * cell.patients,
                cell.expected * cell.patients,
                chance.precision(),
                between,
                funnel.limit(Funnel.INNER, -1),
                funnel.limit(Funnel.INNER, 1),
                funnel.limit(Funnel.OUTER, -1),
                funnel.limit(Funnel.OUTER, 1));
    }

    /** Where the model misses all cohorts together by two standard errors of their total, it shifts the funnel. */
    private void warnOfMisfit(List<Cell> cells, String what) {
        double observed = each(cells, cell -> cell.observed * cell.patients).sum();
        double expected = each(cells, cell -> cell.expected * cell.patients).sum();
        double variance = each(cells, cell -> cell.variance() * cell.patients * cell.patients)
                .sum();
        if (Math.abs(observed - expected) > 2 * Math.sqrt(variance)) {
            warnings.add(
                    "For " + what + ", all cohorts together have " + Words.fixed(observed / expected, 2)
                            + " times what the model expects. Read each ratio against that, and check the model with Cox Transition Diagnostics.");
        }
    }
}
