package org.sojourn.engine.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.compare.internal.DirectStandardisation;
import org.sojourn.engine.compare.internal.IndirectStandardisation;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;

/**
 * Cohorts compared. The rows of a what-if follow those of the cohorts: {@code compared} then names the covariate, and
 * {@code cohort} reads like {@code vaccinated=yes}.
 */
public final class ComparisonResult {
    /** In the lengths of stay, the state that stands for all that are not final. */
    public static final String ALL_STATES = DirectStandardisation.ALL_STATES;

    private final MultistateModel model;
    private final Options options;
    private final int population;
    private final double lastTime;
    private final Table standardised;
    private final Table contrasts;
    private final Table stays;
    private final Table observedExpected;
    private final List<String> warnings;

    ComparisonResult(
            MultistateModel model,
            Options options,
            int population,
            DirectStandardisation direct,
            Table observedExpected,
            List<String> warnings) {
        this.model = model;
        this.options = options;
        this.population = population;
        standardised = direct.probabilities.build();
        lastTime = Rows.of(standardised)
                .having("probability")
                .numbers("time")
                .max()
                .orElse(Double.NaN);
        contrasts = direct.contrasts.build();
        stays = direct.stays.build();
        this.observedExpected = observedExpected;
        this.warnings = Cautions.first(warnings);
    }

    public static TableSpec standardisedSpec() {
        return DirectStandardisation.PROBABILITIES;
    }

    public static TableSpec contrastsSpec() {
        return DirectStandardisation.CONTRASTS;
    }

    public static TableSpec lengthOfStaySpec() {
        return DirectStandardisation.STAYS;
    }

    public static TableSpec observedExpectedSpec() {
        return IndirectStandardisation.SPEC;
    }

    /** Each state's probability if the standard population had been in each cohort, beside the cohort's crude one. */
    public Table standardised() {
        return standardised;
    }

    /** The differences and ratios of those probabilities, against the reference. */
    public Table contrasts() {
        return contrasts;
    }

    /** The standardised and the crude time in each state up to the last time, with differences and ratios. */
    public Table lengthOfStay() {
        return stays;
    }

    /** Each cohort's observed probabilities over those expected of its own patients, with a funnel plot's limits. */
    public Table observedExpected() {
        return observedExpected;
    }

    public MultistateModel model() {
        return model;
    }

    /** The last time that has a standardised value, which figures show; NaN if all lie past the follow-up. */
    public double lastTime() {
        return lastTime;
    }

    /** The states that figures show: the final ones, or all if none is. The scheme's last comes first. */
    public List<String> outcomes() {
        Scheme scheme = model.scheme();
        List<String> states = new ArrayList<>(scheme.states());
        if (states.stream().map(scheme::state).anyMatch(scheme::isAbsorbing)) {
            states.removeIf(state -> !scheme.isAbsorbing(scheme.state(state)));
        }
        Collections.reverse(states);
        return states;
    }

    /** A state at the {@link #lastTime} in words, such as "Death by day 30". */
    public String describe(String state) {
        return state
                + (model.scheme().isAbsorbing(model.scheme().state(state)) ? " by " : " at ")
                + Words.time(lastTime, model.timeUnit());
    }

    /** The number of patients in the standard population. */
    public int population() {
        return population;
    }

    public double confidence() {
        return options.get(ComparisonOptions.CONFIDENCE);
    }

    /** A sentence on what the comparison allows for, and what it does not. */
    public String adjustment() {
        List<String> names = IntStream.range(0, model.coding().covariates().size())
                .filter(covariate -> model.transitions().stream().anyMatch(transition -> transition.uses(covariate)))
                .mapToObj(
                        covariate -> model.coding().covariates().get(covariate).name())
                .toList();
        return (names.isEmpty()
                        ? "The model has no covariates, so only the start state is adjusted for."
                        : "Adjusted for " + Words.list(names) + " only.")
                + " Any other difference between the patients can explain a gap, so none proves a cause.";
    }

    public List<String> warnings() {
        return warnings;
    }
}
