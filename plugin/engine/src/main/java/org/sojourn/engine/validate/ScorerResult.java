package org.sojourn.engine.validate;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** How well one model, or each of two, predicted the same patients. */
public final class ScorerResult {
    /** The state of the rows that sum the scores of all states. */
    public static final String OVERALL = "overall";

    private static final TableSpec SCORES = TableSpec.of(
            text("model"),
            number("time"),
            text("state"),
            integer("patients"),
            number("observed"),
            number("predicted"),
            number("brier"),
            number("std_error"),
            number("null_brier"),
            number("skill"),
            number("difference"),
            number("difference_lower"),
            number("difference_upper"),
            text("note"));

    private static final TableSpec CALIBRATION = TableSpec.of(
            text("model"),
            number("time"),
            text("state"),
            integer("group"),
            integer("patients"),
            number("predicted"),
            number("observed"),
            number("lower"),
            number("upper"));

    private final Options options;
    private final List<MultistateModel> models;
    private final List<String> names;
    private final List<TimeScores> times;
    private final List<String> ofPatients;

    ScorerResult(Options options, List<MultistateModel> models, List<TimeScores> times, List<String> ofPatients) {
        this.options = options;
        this.models = models;
        this.times = List.copyOf(times);
        this.ofPatients = List.copyOf(ofPatients);
        names = ModelLabels.models(models, options.get(ScorerOptions.MODEL_NAMES));
    }

    public static TableSpec scoresSpec() {
        return SCORES;
    }

    public static TableSpec calibrationSpec() {
        return CALIBRATION;
    }

    /**
     * A row per model, time and state. Skill is 1 - brier / null_brier. The second model's rows have its score less the
     * first's, which is negative where it predicts better.
     */
    public Table scores() {
        double quantile = Distributions.twoSidedQuantile(options.get(ValidationOptions.CONFIDENCE));
        List<String> states =
                Stream.concat(scheme().states().stream(), Stream.of(OVERALL)).toList();
        TableBuilder table = Table.builder(SCORES);
        for (int model = 0; model < names.size(); model++) {
            for (TimeScores time : times) {
                for (int state = 0; state < states.size(); state++) {
                    TimeScores.Score score = time.scores.get(model).get(state);
                    Outcomes.Mean difference = score.difference();
                    table.add(
                            names.get(model),
                            time.time,
                            states.get(state),
                            time.patients,
                            score.observed(),
                            score.predicted(),
                            score.brier().value(),
                            score.brier().error(),
                            score.nullBrier(),
                            score.nullBrier() > 0 ? 1 - score.brier().value() / score.nullBrier() : Double.NaN,
                            difference.value(),
                            difference.value() - quantile * difference.error(),
                            difference.value() + quantile * difference.error(),
                            time.note);
                }
            }
        }
        return table.build();
    }

    /** A row per model, time, state and risk group, with an interval for the observed share. */
    public Table calibration() {
        TableBuilder table = Table.builder(CALIBRATION);
        for (int model = 0; model < names.size(); model++) {
            for (TimeScores time : times) {
                for (Calibration.Group group : time.groups.get(model)) {
                    table.add(
                            names.get(model),
                            time.time,
                            scheme().states().get(group.state()),
                            group.number(),
                            group.patients(),
                            group.predicted(),
                            group.observed(),
                            group.lower(),
                            group.upper());
                }
            }
        }
        return table.build();
    }

    public List<MultistateModel> models() {
        return models;
    }

    /** As in the model column, in the order of {@link #models}. */
    public List<String> modelNames() {
        return names;
    }

    public Scheme scheme() {
        return models.get(0).scheme();
    }

    public String timeUnit() {
        return models.get(0).timeUnit();
    }

    public double startTime() {
        return options.get(ValidationOptions.START_TIME);
    }

    public double confidence() {
        return options.get(ValidationOptions.CONFIDENCE);
    }

    public List<String> warnings() {
        List<String> warnings = ModelLabels.warnings(models, names);
        warnings.addAll(ofPatients);
        times.stream()
                .filter(time -> !time.observed)
                .findFirst()
                .ifPresent(time -> warnings.add("There are no scores from time " + Names.number(time.time) + " on. "
                        + time.note + " Choose earlier " + ValidationOptions.TIMES
                        + ", or leave out a cohort with short follow-up."));
        times.stream()
                .filter(time -> time.observed && time.note != null)
                .findFirst()
                .ifPresent(time -> warnings.add(
                        "The scores from time " + Names.number(time.time) + " on rest on few patients. " + time.note));
        return warnings;
    }
}
