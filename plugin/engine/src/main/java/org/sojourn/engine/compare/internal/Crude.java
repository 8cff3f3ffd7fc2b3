package org.sojourn.engine.compare.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.AalenJohansenResult;

/** What each cohort's own patients did, by Aalen and Johansen. A value past the end of its follow-up is NaN. */
public final class Crude {
    final double[] times;

    /** As the histories name them; one if the model has no cohort. */
    final List<String> cohorts;

    private final int states;
    private final AalenJohansenResult observed;
    private final Column probabilities;
    private final Column errors;

    public Crude(MultistateModel model, Histories histories, double[] times, Execution execution) {
        this.times = times;
        states = model.scheme().states().size();
        observed = AalenJohansen.defaults()
                .withCohort(model.coding().cohort().map(Covariate::name).orElse(Option.NONE))
                .withTimes(times)
                .estimate(histories, execution);
        probabilities = observed.probabilities().column("probability");
        errors = observed.probabilities().column("std_error");
        Column names = observed.probabilities().column("cohort");
        cohorts = IntStream.range(0, names.size() / times.length / states)
                .mapToObj(cohort -> names.text(row(cohort, 0, 0)))
                .toList();
    }

    double probability(int cohort, int time, int state) {
        return probabilities.number(row(cohort, time, state));
    }

    double standardError(int cohort, int time, int state) {
        return errors.number(row(cohort, time, state));
    }

    /** Up to the last time. */
    double expectedTime(int cohort, int state) {
        return observed.expectedTime(row(cohort, times.length - 1, state));
    }

    boolean isFollowed(int cohort, int time) {
        return !Double.isNaN(probability(cohort, time, 0));
    }

    private int row(int cohort, int time, int state) {
        return (cohort * times.length + time) * states + state;
    }
}
