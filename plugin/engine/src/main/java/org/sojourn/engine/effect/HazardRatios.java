package org.sojourn.engine.effect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Reads a model as hazard ratios and baseline hazards. It needs no patient rows.
 *
 * <pre>{@code
 * HazardRatioResult result = HazardRatios.defaults().withIncrement("age", 5).compute(m1, m2);
 * }</pre>
 */
public final class HazardRatios {
    public static final double DEFAULT_INCREMENT = 1;
    public static final double DEFAULT_CONFIDENCE = 0.95;

    private final EffectOptions options;

    private HazardRatios(EffectOptions options) {
        this.options = options;
    }

    /** Ratios per unit, at the covariates' means, with 95% intervals. */
    public static HazardRatios defaults() {
        return new HazardRatios(new EffectOptions());
    }

    /** The change in a numeric covariate, or in {@code entry_time}, that its hazard ratio is for. */
    public HazardRatios withIncrement(String variable, double increment) {
        if (!Double.isFinite(increment) || increment == 0) {
            throw new SojournException("\"Increments\" gives " + Names.number(increment) + " for " + variable
                    + ". An increment is a number other than 0.");
        }
        return change(copy -> copy.increments.put(variable, increment));
    }

    /** The raw value at which a variable is held, and from which a non-linear effect takes its increment. */
    public HazardRatios withValue(String variable, double value) {
        if (!Double.isFinite(value)) {
            throw new SojournException("\"At values\" gives " + value + " for " + variable + ". Give a number.");
        }
        return change(copy -> copy.values.put(variable, value));
    }

    public HazardRatios withConfidence(double coverage) {
        Ranges.requireShare(coverage, "Confidence level");
        return change(copy -> copy.confidence = coverage);
    }

    /** How far the smoothing of baseline hazards reaches to each side, in the model's time unit. */
    public HazardRatios withBandwidth(double bandwidth) {
        if (!(bandwidth > 0 && Double.isFinite(bandwidth))) {
            throw new SojournException("\"Bandwidth\" must be more than 0, not " + Names.number(bandwidth) + ".");
        }
        return change(copy -> copy.bandwidth = bandwidth);
    }

    /** What the {@code model} column calls the models. A blank name stands for the approach, M1 or M2. */
    public HazardRatios withModelNames(String first, String second) {
        List<String> names = ModelLabels.modelNames(first, second);
        return change(copy -> copy.names = names);
    }

    public void check(ModelSpec model) {
        check(List.of(model));
    }

    /** A variable that a setting names need only be in one of the two models. */
    public void check(ModelSpec first, ModelSpec second) {
        check(List.of(first, second));
    }

    public HazardRatioResult compute(MultistateModel model) {
        return compute(model, Execution.defaults());
    }

    public HazardRatioResult compute(MultistateModel model, Execution execution) {
        return compute(List.of(model), execution);
    }

    /** The two models side by side. */
    public HazardRatioResult compute(MultistateModel first, MultistateModel second) {
        return compute(first, second, Execution.defaults());
    }

    public HazardRatioResult compute(MultistateModel first, MultistateModel second, Execution execution) {
        return compute(List.of(first, second), execution);
    }

    private HazardRatioResult compute(List<MultistateModel> models, Execution execution) {
        check(models.stream().map(MultistateModel::spec).toList());
        return new HazardRatioResult(options, models, execution);
    }

    private void check(List<ModelSpec> models) {
        List<String> numeric = Stream.concat(
                        models.stream()
                                .flatMap(model -> model.covariates().stream())
                                .filter(covariate -> covariate.type() == ColumnType.NUMBER)
                                .map(ColumnSpec::name),
                        Stream.of(Term.ENTRY_TIME))
                .distinct()
                .toList();
        requireAmong(options.increments.keySet(), numeric, "Increments");
        requireAmong(options.values.keySet(), numeric, "At values");
    }

    private static void requireAmong(Set<String> names, List<String> numeric, String setting) {
        Set<Integer> seen = new LinkedHashSet<>();
        for (String name : names) {
            int index = Names.find(name, numeric);
            if (index < 0) {
                throw new SojournException("\"" + setting + "\" names \"" + name
                        + "\", which is not a numeric variable of the model. "
                        + Names.hint(name, numeric, "Its numeric variables are"));
            }
            if (!seen.add(index)) {
                throw new SojournException("\"" + setting + "\" names \"" + name + "\" twice. Remove one.");
            }
        }
    }

    private HazardRatios change(Consumer<EffectOptions> edit) {
        EffectOptions copy = options.copy();
        edit.accept(copy);
        return new HazardRatios(copy);
    }
}
