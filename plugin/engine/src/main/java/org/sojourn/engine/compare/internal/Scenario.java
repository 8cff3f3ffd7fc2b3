package org.sojourn.engine.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/**
 * Everyone in one cohort, or everyone with one value of a covariate.
 *
 * @param variable the cohort column or the covariate
 * @param covariate its position, or {@link #COHORT}
 * @param value a number, or the position of a level
 */
public record Scenario(String variable, int covariate, String label, double value, boolean isReference) {
    static final int COHORT = Gap.COHORT;

    public static void check(Options options, ModelSpec model) {
        Optional<String> name = options.find(ComparisonOptions.WHAT_IF);
        boolean hasValues = !options.get(ComparisonOptions.WHAT_IF_VALUES).isEmpty();
        if (name.isEmpty()) {
            if (model.cohort().isEmpty()) {
                throw new SojournException("The model has no cohort, so there is nothing to compare. Choose a "
                        + LearnerOptions.COHORT + " in the Learner, or a " + ComparisonOptions.WHAT_IF + " here.");
            }
            if (hasValues || options.find(ComparisonOptions.WHAT_IF_REFERENCE).isPresent()) {
                throw new SojournException(
                        (hasValues ? ComparisonOptions.WHAT_IF_VALUES : ComparisonOptions.WHAT_IF_REFERENCE)
                                + " needs a " + ComparisonOptions.WHAT_IF + ". Choose one.");
            }
            return;
        }
        List<String> names = model.covariates().stream().map(ColumnSpec::name).toList();
        int covariate = position(ComparisonOptions.WHAT_IF, name.get(), Names.find(name.get(), names), names);
        if (hasValues && model.covariates().get(covariate).type() != ColumnType.NUMBER) {
            throw new SojournException(name.get() + " is categorical, so all its levels are compared. Leave "
                    + ComparisonOptions.WHAT_IF_VALUES + " empty.");
        }
    }

    /** The cohorts, if there are several, and the values of the what-if. Each list has one reference. */
    public static List<List<Scenario>> of(
            Options options, MultistateModel model, List<Start> training, List<String> warnings) {
        List<List<Scenario>> comparisons = new ArrayList<>();
        Optional<String> whatIf = options.find(ComparisonOptions.WHAT_IF);
        if (model.coding().seenCohorts().size() > 1) {
            Covariate cohort = model.coding().cohort().orElseThrow();
            comparisons.add(ofLevels(cohort, model.coding().seenCohorts(), COHORT, options));
            if (model.coding().isShrunken()) {
                warnings.add(
                        "The standardised values use shrunken effects, which draw small cohorts towards the middle. Observed over expected does not.");
            }
            warnOfPooled(model, cohort.name(), TransitionModel::usesCohort, warnings);
        } else if (whatIf.isEmpty()) {
            throw new SojournException(
                    "The model has only one cohort, so there is nothing to compare. Fit it on several, or choose a "
                            + ComparisonOptions.WHAT_IF + ".");
        }
        if (whatIf.isPresent()) {
            int index = model.coding().requireCovariate(whatIf.get());
            Covariate covariate = model.coding().covariates().get(index);
            comparisons.add(
                    covariate.isNumeric()
                            ? ofNumbers(covariate, index, options, training, warnings)
                            : ofLevels(covariate, covariate.levels(), index, options));
            warnOfPooled(model, covariate.name(), transition -> transition.uses(index), warnings);
        }
        return comparisons;
    }

    Start apply(Start start) {
        Profile profile = covariate == COHORT
                ? start.profile().withCohort((int) value)
                : start.profile().withValue(covariate, value);
        return new Start(profile, start.state(), start.time(), start.entryTime());
    }

    /** Whether the patient really is in this cohort, or has this value. */
    boolean isTrueOf(Start start) {
        Profile profile = start.profile();
        return value == (covariate == COHORT ? profile.cohort() : profile.value(covariate));
    }

    /** Such as "wave 2" or "vaccinated=yes". */
    String describe() {
        return covariate == COHORT ? Words.cohort(variable, label) : label;
    }

    private static List<Scenario> ofLevels(Covariate variable, List<String> levels, int covariate, Options options) {
        Option<String> option = covariate == COHORT ? ComparisonOptions.REFERENCE : ComparisonOptions.WHAT_IF_REFERENCE;
        String prefix = covariate == COHORT ? "" : variable.name() + "=";
        int reference = options.find(option)
                .map(name -> position(option, name, variable.level(name), levels))
                .orElse(variable.reference());
        return IntStream.range(0, levels.size())
                .mapToObj(level ->
                        new Scenario(variable.name(), covariate, prefix + levels.get(level), level, level == reference))
                .toList();
    }

    private static List<Scenario> ofNumbers(
            Covariate variable, int covariate, Options options, List<Start> training, List<String> warnings) {
        List<Double> values = options.get(ComparisonOptions.WHAT_IF_VALUES).stream()
                .distinct()
                .toList();
        if (values.isEmpty()) {
            values = firstValues(training, covariate);
            values = values.size() == 2 ? values : List.of();
        }
        if (values.size() < 2) {
            throw new SojournException(variable.name() + " is a number. Give at least two "
                    + ComparisonOptions.WHAT_IF_VALUES + " to compare, between " + Words.brief(variable.minimum())
                    + " and " + Words.brief(variable.maximum()) + ".");
        }
        List<String> labels = values.stream().map(Names::number).toList();
        int reference = options.find(ComparisonOptions.WHAT_IF_REFERENCE)
                .map(name -> position(ComparisonOptions.WHAT_IF_REFERENCE, name, Names.find(name, labels), labels))
                .orElse(0);
        List<Scenario> scenarios = new ArrayList<>();
        for (double value : values) {
            String label = variable.name() + "=" + Names.number(value);
            scenarios.add(new Scenario(variable.name(), covariate, label, value, scenarios.size() == reference));
            if (value < variable.minimum() || value > variable.maximum()) {
                warnings.add(Cautions.of("The what-if " + label
                        + " lies outside the range of the training patients, so its results are extrapolated."));
            }
        }
        return scenarios;
    }

    /** Up to three, ascending: enough to tell whether a number has only two values. */
    static List<Double> firstValues(List<Start> patients, int covariate) {
        return patients.stream()
                .map(start -> start.profile().value(covariate))
                .filter(Double::isFinite)
                .distinct()
                .limit(3)
                .sorted()
                .toList();
    }

    private static int position(Option<String> option, String name, int found, List<String> choices) {
        if (found < 0 || found >= choices.size()) {
            throw new SojournException(option + " is \"" + name + "\", which is not among its choices. "
                    + Names.hint(name, choices, "They are"));
        }
        return found;
    }

    /** A move that the model does not let differ cannot show a difference, whatever the data say. */
    private static void warnOfPooled(
            MultistateModel model, String variable, Predicate<TransitionModel> differs, List<String> warnings) {
        List<String> pooled = model.transitions().stream()
                .filter(transition -> transition.events() > 0 && !differs.test(transition))
                .map(transition -> transition.transition().toString())
                .toList();
        if (model.transitions().stream().noneMatch(differs)) {
            warnings.add(Cautions.of("No transition of the model depends on " + variable
                    + ", so its standardised values cannot differ."));
        } else if (!pooled.isEmpty()) {
            warnings.add("The model does not let " + Words.list(pooled) + " differ by " + variable
                    + ", so the standardised values take those moves to be alike.");
        }
    }
}
