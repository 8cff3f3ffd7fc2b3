package org.sojourn.engine.validate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Ranges;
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
public final class Scorer {
    public static final double DEFAULT_START_TIME = AalenJohansen.DEFAULT_START_TIME;
    public static final double DEFAULT_CONFIDENCE = AalenJohansen.DEFAULT_CONFIDENCE;
    public static final int DEFAULT_GROUPS = 10;
    public static final boolean DEFAULT_CENSORING_BY_COHORT = true;

    private static final int MOST_GROUPS = 100;

    private final ValidationOptions options;

    private Scorer(ValidationOptions options) {
        this.options = options;
    }

    /** From time 0, at up to five times picked from the data, with ten risk groups. */
    public static Scorer defaults() {
        return new Scorer(new ValidationOptions());
    }

    /** When the predictions are made. */
    public Scorer withStartTime(double time) {
        return new Scorer(options.withStart(time));
    }

    /** The times that are predicted, counted from the origin. With none, the Scorer picks them. */
    public Scorer withTimes(double... times) {
        return new Scorer(options.withTimes(times));
    }

    /** The most groups of a calibration curve. Patients with the same prediction stay together. */
    public Scorer withGroups(int groups) {
        Ranges.requireRange(groups, 1, MOST_GROUPS, "Risk groups");
        return new Scorer(options.changed(copy -> copy.groups = groups));
    }

    /** Whether each cohort has its own censoring weights, as it needs if its follow-up is shorter. */
    public Scorer withCensoringByCohort(boolean byCohort) {
        return new Scorer(options.changed(copy -> copy.byCohort = byCohort));
    }

    public Scorer withConfidence(double coverage) {
        return new Scorer(options.withConfidence(coverage));
    }

    /** What the {@code model} column calls the models. A blank name stands for the approach, M1 or M2. */
    public Scorer withModelNames(String first, String second) {
        List<String> names = ModelLabels.modelNames(first, second);
        return new Scorer(options.changed(copy -> copy.names = names));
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
                    + "). Expand the patients with the model's \"Time unit\".");
        }
        Histories onScheme = histories.onScheme(models.get(0).scheme());
        Predictions predictions = new Predictions(models, onScheme, options.start, execution.part(0, 0.05));
        Optional<String> cohort = models.stream()
                .flatMap(model -> model.spec().cohort().stream())
                .findFirst()
                .or(histories::cohort)
                .filter(name ->
                        options.byCohort && histories.covariates().spec().indexOf(name) >= 0);
        FollowUp followUp = new FollowUp(onScheme, predictions.stays, new StayCohorts(onScheme, cohort));
        double[] times = options.times.length > 0 ? options.times : followUp.typicalTimes();
        double[][][][] predicted = predictions.at(times, execution.part(0.05, 0.9));
        List<TimeScores> scores = execution
                .part(0.9, 1)
                .map(
                        times.length,
                        time -> new TimeScores(options, followUp, times[time], predicted[time], execution.inTask()));
        return new ScorerResult(options, models, scores, predictions.warnings(times));
    }

    private void checkModels(ModelSpec first, ModelSpec second, TableSpec columns) {
        options.checkTimes();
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
