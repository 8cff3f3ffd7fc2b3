package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Scores a model's predictions against what happened, on training or new patients. Each patient under observation at
 * the start time is predicted from the state and covariates that they have then.
 *
 * <pre>{@code
 * Table scores = Scorer.defaults().withTimes(5, 10, 20).score(m1, m2, heldOut).scores();
 * }</pre>
 */
public final class Scorer implements Configurable<Scorer> {
    public static final double DEFAULT_START_TIME = AalenJohansen.DEFAULT_START_TIME;
    public static final double DEFAULT_CONFIDENCE = AalenJohansen.DEFAULT_CONFIDENCE;
    public static final int DEFAULT_GROUPS = 10;
    public static final boolean DEFAULT_CENSORING_BY_COHORT = true;

    private final Options options;

    private Scorer(Options options) {
        this.options = options;
    }

    /** From time 0, at up to five times picked from the data, with ten risk groups. */
    public static Scorer defaults() {
        return new Scorer(Options.declaredIn(ValidationOptions.class, ScorerOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public Scorer withOptions(Options changed) {
        return new Scorer(options.withAll(changed));
    }

    /** When the predictions are made. */
    public Scorer withStartTime(double time) {
        return with(ValidationOptions.START_TIME, time);
    }

    /** The times that are predicted, counted from the origin. With none, the Scorer picks them. */
    public Scorer withTimes(double... times) {
        return with(ValidationOptions.TIMES, Arrays.stream(times).boxed().toList());
    }

    /** The most groups of a calibration curve. Patients with the same prediction stay together. */
    public Scorer withGroups(int groups) {
        return with(ScorerOptions.GROUPS, groups);
    }

    /** Whether each cohort has its own censoring weights, as it needs if its follow-up is shorter. */
    public Scorer withCensoringByCohort(boolean byCohort) {
        return with(ScorerOptions.CENSORING_BY_COHORT, byCohort);
    }

    public Scorer withConfidence(double coverage) {
        return with(ValidationOptions.CONFIDENCE, coverage);
    }

    /** What the {@code model} column calls the models. A blank name stands for the approach, M1 or M2. */
    public Scorer withModelNames(String first, String second) {
        return with(ScorerOptions.MODEL_NAMES, List.of(first, second));
    }

    /** Checks the settings against a model and an expanded table's columns. */
    public void check(ModelSpec model, TableSpec expanded) {
        check(model, model, expanded);
    }

    public void check(ModelSpec first, ModelSpec second, TableSpec expanded) {
        ExpandedTable.check(expanded);
        checkModels(first, second, expanded);
    }

    public ScorerResult score(MultistateModel model, Histories histories) {
        return score(model, histories, Execution.defaults());
    }

    public ScorerResult score(MultistateModel model, Histories histories, Execution execution) {
        return score(List.of(model), histories, execution);
    }

    /** Both models on the same patients, with the paired difference of their scores. */
    public ScorerResult score(MultistateModel first, MultistateModel second, Histories histories) {
        return score(first, second, histories, Execution.defaults());
    }

    public ScorerResult score(MultistateModel first, MultistateModel second, Histories histories, Execution execution) {
        return score(List.of(first, second), histories, execution);
    }

    private ScorerResult score(List<MultistateModel> models, Histories histories, Execution execution) {
        checkModels(
                models.get(0).spec(),
                models.get(models.size() - 1).spec(),
                histories.covariates().spec());
        List<String> units = Stream.concat(
                        Stream.of(histories.timeUnit()), models.stream().map(MultistateModel::timeUnit))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new SojournException("The patients and the model do not have the same time unit (" + Names.list(units)
                    + "). Expand the patients with the model's " + ExpanderOptions.TIME_UNIT + ".");
        }
        Histories onScheme = histories.onScheme(models.get(0).scheme());
        Predictions predictions =
                new Predictions(models, onScheme, options.get(ValidationOptions.START_TIME), execution.part(0, 0.05));
        Optional<String> cohort = models.stream()
                .flatMap(model -> model.spec().cohort().stream())
                .findFirst()
                .or(histories::cohort)
                .filter(name -> options.get(ScorerOptions.CENSORING_BY_COHORT)
                        && histories.covariates().spec().indexOf(name) >= 0);
        FollowUp followUp = new FollowUp(onScheme, predictions.stays, new StayCohorts(onScheme, cohort));
        double[] times = !options.get(ValidationOptions.TIMES).isEmpty()
                ? ValidationOptions.times(options)
                : followUp.typicalTimes();
        double[][][][] predicted = predictions.at(times, execution.part(0.05, 0.9));
        List<TimeScores> scores = execution
                .part(0.9, 1)
                .map(
                        times.length,
                        time -> new TimeScores(options, followUp, times[time], predicted[time], execution.inTask()));
        return new ScorerResult(options, models, scores, predictions.warnings(times));
    }

    private void checkModels(ModelSpec first, ModelSpec second, TableSpec columns) {
        ValidationOptions.checkTimes(options);
        first.checkInput(columns);
        second.checkInput(columns);
        List<Set<String>> states = Stream.of(first, second)
                .flatMap(model -> model.scheme().stream())
                .map(scheme -> Set.copyOf(scheme.states()))
                .distinct()
                .toList();
        if (states.size() > 1) {
            throw new SojournException(
                    "The two models have different states, so their scores cannot be compared. Fit both on one scheme.");
        }
        if (states.stream().anyMatch(names -> names.contains(ScorerResult.OVERALL))) {
            throw new SojournException("A state is named \"" + ScorerResult.OVERALL
                    + "\", which the Scorer uses for all states together. Rename the state.");
        }
    }
}
