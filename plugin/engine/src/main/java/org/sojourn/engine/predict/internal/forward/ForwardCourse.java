package org.sojourn.engine.predict.internal.forward;

import org.sojourn.engine.predict.internal.course.Caveat;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;

/** The product integral over pairs of state and entry time. */
public record ForwardCourse(Patient patient) implements Course {
    @Override
    public double[][] probabilities(double[] times, Caveats caveats) {
        Chain chain = new Chain(patient, times[times.length - 1], false);
        Step step = new Step(chain);
        double[] mass = chain.initial();
        double[][] probabilities = new double[times.length][chain.states()];
        double[] eventTimes = chain.timeline.times;
        double excess = 0;
        int next = chain.firstStep;
        for (int time = 0; time < times.length; time++) {
            for (; next < eventTimes.length && eventTimes[next] <= times[time]; next++) {
                step.load(next);
                excess += step.excess(mass);
                if (excess > NOTABLE_PROBABILITY) {
                    caveats.add(Caveat.SCALED, eventTimes[next]);
                }
                step.apply(mass);
            }
            for (int state = 0; state < chain.states(); state++) {
                probabilities[time][state] = Math.min(1, chain.inState(mass, state));
                if (probabilities[time][state] > NOTABLE_PROBABILITY && isStuck(state, times[time])) {
                    caveats.add(Caveat.PAST_LAST_EVENT, times[time]);
                }
            }
        }
        return probabilities;
    }

    /** Whether no training patient was followed in the state this late, though others may still be moving. */
    private boolean isStuck(int state, double time) {
        return !patient.model.scheme.isAbsorbing(state)
                && time > Math.max(patient.start.time(), patient.exits(state).endOfFollowUp());
    }

    @Override
    public double[][] variances(double[] times) {
        Chain chain = new Chain(patient, times[times.length - 1], true);
        ForwardCovariance covariance = new ForwardCovariance(chain);
        double[][] variances = new double[times.length][];
        int next = chain.firstStep;
        for (int time = 0; time < times.length; time++) {
            for (int end = chain.stepsUpTo(times[time]); next < end; next++) {
                covariance.advance(next);
            }
            patient.execution.checkCancelled();
            variances[time] = covariance.variances();
        }
        return variances;
    }

    @Override
    public double[] expectedTimes(double horizon) {
        Chain chain = new Chain(patient, horizon, false);
        Step step = new Step(chain);
        double[] mass = chain.initial();
        double[] expected = new double[chain.states()];
        double since = patient.start.time();
        int end = chain.stepsUpTo(horizon);
        for (int next = chain.firstStep; next <= end; next++) {
            double until = next < end ? chain.timeline.times[next] : horizon;
            for (int state = 0; state < expected.length; state++) {
                expected[state] += (until - since) * chain.inState(mass, state);
            }
            if (next < end) {
                step.load(next);
                step.apply(mass);
            }
            since = until;
        }
        return expected;
    }

    @Override
    public Sensitivity sensitivity(double horizon) {
        return new ForwardSensitivity(new Chain(patient, horizon, true), horizon);
    }
}
