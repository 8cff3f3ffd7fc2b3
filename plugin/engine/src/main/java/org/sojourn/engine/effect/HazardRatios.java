package org.sojourn.engine.effect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Reads a model as hazard ratios and baseline hazards. It needs only the model.
 *
 * <pre>{@code
 * HazardRatioResult result = HazardRatios.defaults().withIncrement("age", 5).compute(m1, m2);
 * }</pre>
 */
public final class HazardRatios implements Configurable<HazardRatios> {
    public static final double DEFAULT_INCREMENT = 1;
    public static final double DEFAULT_CONFIDENCE = 0.95;

    private final Options options;

    private HazardRatios(Options options) {
        this.options = options;
    }

    /** Ratios per unit, at the covariates' means, with 95% intervals. */
    public static HazardRatios defaults() {
        return new HazardRatios(Options.declaredIn(EffectOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public HazardRatios withOptions(Options changed) {
        return new HazardRatios(options.withAll(changed));
    }

    /** The change in a numeric covariate, or in {@code entry_time}, that its hazard ratio is for. */
    public HazardRatios withIncrement(String variable, double increment) {
        return withOptions(options.with(EffectOptions.INCREMENTS, variable, increment));
    }

    /** The raw value at which a variable is held, and from which a non-linear effect takes its increment. */
    public HazardRatios withValue(String variable, double value) {
        return withOptions(options.with(EffectOptions.AT_VALUES, variable, value));
    }

    public HazardRatios withConfidence(double coverage) {
        return with(EffectOptions.CONFIDENCE, coverage);
    }

    /** How far the smoothing of baseline hazards reaches to each side, in the model's time unit. */
    public HazardRatios withBandwidth(double bandwidth) {
        return with(EffectOptions.BANDWIDTH, bandwidth);
    }

    /** What the {@code model} column calls the models. A blank name stands for the approach, M1 or M2. */
    public HazardRatios withModelNames(String first, String second) {
        return with(EffectOptions.MODEL_NAMES, List.of(first, second));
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
        requireAmong(EffectOptions.INCREMENTS, numeric);
        requireAmong(EffectOptions.AT_VALUES, numeric);
    }

    private void requireAmong(Option<Map<String, Double>> option, List<String> numeric) {
        Set<Integer> seen = new LinkedHashSet<>();
        for (String name : options.get(option).keySet()) {
            int index = Names.find(name, numeric);
            if (index < 0) {
                throw new SojournException(option + " names \"" + name
                        + "\", which is not a numeric variable of the model. "
                        + Names.hint(name, numeric, "Its numeric variables are"));
            }
            if (!seen.add(index)) {
                throw new SojournException(option + " names \"" + name + "\" twice. Remove one.");
            }
        }
    }
}
