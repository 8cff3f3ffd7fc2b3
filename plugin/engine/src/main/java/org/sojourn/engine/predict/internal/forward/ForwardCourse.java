package org.sojourn.engine.predict.internal.forward;

import org.sojourn.engine.predict.internal.course.Caveat;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Vectors;

/** The product integral over pairs of state and entry time. */
public record ForwardCourse(Patient patient) implements Course {
    @Override
    public double[][] probabilities(double[] times, Caveats caveats) {
        Chain chain = new Chain(patient, times[times.length - 1], patient.forValues);
        double[][] probabilities = new double[times.length][chain.states()];
        final class Probabilities extends Traveller {
            private double excess;

            Probabilities(double[] mass, double excess) {
                super(mass);
                this.excess = excess;
            }

            @Override
            void advance(Step step, int number) {
                for (int index = 0; index < step.originCount; index++) {
                    excess += step.origins[index].excess(mass);
                }
                if (excess > NOTABLE_PROBABILITY) {
                    caveats.add(Caveat.SCALED, chain.timeline.times[step.last]);
                }
                step.apply(mass);
            }

            @Override
            void read(int time) {
                for (int state = 0; state < chain.states(); state++) {
                    probabilities[time][state] = chain.inState(mass, state);
                }
                Vectors.bound(probabilities[time], 1);
            }

            @Override
            Traveller branch() {
                return new Probabilities(mass.clone(), excess);
            }
        }
        new Route(chain, times).take(new Probabilities(chain.initial(), 0), false);
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < chain.states(); state++) {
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
        if (!patient.model.isPlain) {
            return sensitivity(times[times.length - 1]).variances(patient, times);
        }
        Chain chain = new Chain(patient, times[times.length - 1], patient.forErrors);
        double[][] variances = new double[times.length][];
        new Route(chain, times).take(new ForwardCovariance(chain, variances), false);
        return variances;
    }

    @Override
    public double[] expectedTimes(double horizon) {
        Chain chain = new Chain(patient, horizon, patient.forValues);
        ExpectedTimes expected = new ExpectedTimes(chain, horizon);
        new Route(chain, horizon).take(expected, true);
        return expected.byState();
    }

    /** A chain with recurrent events merges no rows, so its traveller needs no branch. */
    @Override
    public double[][] recurrences(double[] times) {
        Chain chain = new Chain(patient, times[times.length - 1], patient.forValues);

        double[] sums = new double[chain.states()];
        double[][] recurrences = new double[times.length][];
        Traveller counter = new Traveller(chain.initial()) {
            @Override
            void advance(Step step, int number) {
                step.apply(mass);
                step.addRecurrences(sums);
            }

            @Override
            void read(int time) {
                recurrences[time] = sums.clone();
            }
        };
        new Route(chain, times).take(counter, false);
        return recurrences;
    }

    @Override
    public Sensitivity sensitivity(double horizon) {
        return new ForwardSensitivity(new Chain(patient, horizon, patient.forErrors));
    }
}
