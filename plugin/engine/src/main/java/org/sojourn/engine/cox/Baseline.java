package org.sojourn.engine.cox;

import java.util.Arrays;
import org.sojourn.engine.cox.internal.model.BaselineSteps;

/**
 * Breslow's estimator for one transition in one stratum, as steps at the event times. A patient's hazard increment is
 * {@code increment(step) * exp(logRelativeRisk)}, with the latter from the {@link TransitionModel}. Its logarithm has
 * variance {@code 1 / events(step)} at fixed coefficients, and gradient {@code term - termMean(step, term)} in them. That holds if it {@linkplain #hasIndependentSteps has independent steps}; {@link DeltaMethod} serves all models. */
public final class Baseline {
    /** Where it stands in its model. A period's part of a baseline begins at a later step of the whole. */
    record Place(int transition, int stratum, int firstStep, boolean independent) {}

    final Place place;
    private final BaselineSteps steps;

    Baseline(BaselineSteps steps, Place place) {
        this.steps = steps;
        this.place = place;
    }

    Baseline during(Period period) {
        int from = firstStepAfter(period.from());
        int to = firstStepAfter(period.to());
        BaselineSteps part = new BaselineSteps(
                Arrays.copyOfRange(steps.times(), from, to),
                Arrays.copyOfRange(steps.events(), from, to),
                Arrays.copyOfRange(steps.atRisk(), from, to),
                Arrays.copyOfRange(steps.increments(), from, to),
                Arrays.stream(steps.termMeans())
                        .map(means -> Arrays.copyOfRange(means, from, to))
                        .toArray(double[][]::new),
                lastExit(),
                new double[0],
                new double[0]);
        return new Baseline(part, new Place(place.transition, place.stratum, from, place.independent));
    }

    /** Whether its steps are plain counts of this transition's events: not shared, weighted or given robust errors. */
    public boolean hasIndependentSteps() {
        return place.independent;
    }

    /** The number of steps. */
    public int size() {
        return steps.times().length;
    }

    /** On the model's {@link Clock}, ascending. */
    public double time(int step) {
        return steps.times()[step];
    }

    /** The first step later than the given time, or {@link #size} if there is none. */
    public int firstStepAfter(double time) {
        int found = Arrays.binarySearch(steps.times(), time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int events(int step) {
        return steps.events()[step];
    }

    /** The number of stays at risk. */
    public int atRisk(int step) {
        return steps.atRisk()[step];
    }

    public double increment(int step) {
        return steps.increments()[step];
    }

    /** The risk-weighted mean of a term over those at risk. */
    public double termMean(int step, int term) {
        return steps.termMeans()[term][step];
    }

    /** The last time at which anyone was at risk, or NaN if nobody ever was. */
    public double lastExit() {
        return steps.lastExit();
    }
}
