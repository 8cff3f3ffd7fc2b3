package org.sojourn.engine.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.compare.internal.ComparedPatients;
import org.sojourn.engine.compare.internal.Crude;
import org.sojourn.engine.compare.internal.DirectStandardisation;
import org.sojourn.engine.compare.internal.IndirectStandardisation;
import org.sojourn.engine.compare.internal.Population;
import org.sojourn.engine.compare.internal.Scenario;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Compares cohorts on the same patients (direct standardisation), and each with what is expected of its own (indirect
 * standardisation). Both adjust for the model's covariates only.
 *
 * <pre>{@code
 * Table contrasts = CohortComparison.defaults().with(ComparisonOptions.TIMES, List.of(10.0, 30.0))
 *         .compare(model, histories, Execution.defaults()).contrasts();
 * }</pre>
 */
public final class CohortComparison implements Configurable<CohortComparison> {
    private final Options options;

    private CohortComparison(Options options) {
        this.options = options;
    }

    /** Against the model's reference cohort, at times picked from the data, without a what-if. */
    public static CohortComparison defaults() {
        return new CohortComparison(Options.declaredIn(ComparisonOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public CohortComparison withOptions(Options changed) {
        return new CohortComparison(options.withAll(changed));
    }

    /** Checks the settings against a model and its expanded table. */
    public void check(ModelSpec model, TableSpec expanded) {
        ExpandedTable.check(expanded);
        model.checkInput(expanded);
        checkOptions(model);
    }

    /**
     * The columns that are read of a standard population: a table with a row per patient, or an expanded table.
     *
     * @throws SojournException if one is absent
     */
    public List<String> populationColumns(ModelSpec model, TableSpec population) {
        return Population.columns(options, model, population);
    }

    /** The standard population is all patients of the histories, which are those that the model was fitted on. */
    public ComparisonResult compare(MultistateModel model, Histories histories, Execution execution) {
        return run(model, histories, Optional.empty(), execution);
    }

    /** With a standard population of its own. See {@link #populationColumns}. */
    public ComparisonResult compare(MultistateModel model, Histories histories, Table population, Execution execution) {
        return run(model, histories, Optional.of(population), execution);
    }

    private void checkOptions(ModelSpec model) {
        for (double time : options.get(ComparisonOptions.TIMES)) {
            if (!(time > 0 && Double.isFinite(time))) {
                throw new SojournException(
                        ComparisonOptions.TIMES + " must be more than 0, not " + Names.number(time) + ".");
            }
        }
        Scenario.check(options, model);
    }

    private ComparisonResult run(
            MultistateModel model, Histories histories, Optional<Table> table, Execution execution) {
        checkOptions(model.spec());
        model.spec().checkInput(histories.covariates().spec());
        if (model.weights().isPresent()) {
            throw new SojournException("The model has " + LearnerOptions.WEIGHTS + ", but a standard population and a"
                    + " funnel plot count every patient once. Compare with a model that has none.");
        }
        List<String> warnings = new ArrayList<>(model.warnings());
        if (model.cluster().isPresent()
                && !model.cluster().equals(histories.persons().map(Column::name))
                && model.coding().cohort().isPresent()) {
            warnings.add(
                    "The standardised results allow for the clusters of "
                            + model.cluster().get()
                            + ". The funnel and the ratios of observed to expected count every patient as independent, so their limits may be too narrow.");
        }
        ComparedPatients patients = new ComparedPatients(model, histories.onScheme(model.scheme()), warnings);
        List<List<Scenario>> comparisons = Scenario.of(options, model, patients.starts, warnings);
        List<Start> population = table.map(rows -> Population.read(options, model, rows, patients.starts, warnings))
                .orElse(patients.starts);
        double[] times = times(patients.histories);
        Crude crude = new Crude(model, patients.histories, times, execution.part(0, 0.05));
        DirectStandardisation direct = new DirectStandardisation(
                model, population, crude, options.get(ComparisonOptions.CONFIDENCE), warnings);
        Execution ofDirect = execution.part(0.05, 0.8);
        for (int index = 0; index < comparisons.size(); index++) {
            double count = comparisons.size();
            direct.compare(comparisons.get(index), patients.starts, ofDirect.part(index / count, (index + 1) / count));
        }
        Table indirect =
                new IndirectStandardisation(options, patients, crude, warnings).run(model, execution.part(0.8, 1));
        return new ComparisonResult(model, options, population.size(), direct, indirect, warnings);
    }

    /** Unless they are given, the round times by which a half and nine tenths of the moves were made. */
    private double[] times(Histories histories) {
        List<Double> given = options.get(ComparisonOptions.TIMES);
        if (!given.isEmpty()) {
            return CurveGrid.distinct(
                    given.stream().mapToDouble(Double::doubleValue).toArray());
        }
        double[] moves = IntStream.range(0, histories.stayCount())
                .filter(stay -> histories.to(stay) != Histories.CENSORED)
                .mapToDouble(histories::exit)
                .sorted()
                .toArray();
        if (moves.length == 0) {
            throw new SojournException("No patient moves, so there is nothing to compare.");
        }
        MathContext twoDigits = new MathContext(2, RoundingMode.DOWN);
        return CurveGrid.distinct(DoubleStream.of(0.5, 0.9)
                .map(share -> BigDecimal.valueOf(moves[(int) (share * moves.length)])
                        .round(twoDigits)
                        .doubleValue())
                .toArray());
    }
}
