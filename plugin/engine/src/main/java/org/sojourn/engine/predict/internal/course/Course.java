package org.sojourn.engine.predict.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;

/** The future of one patient, on either clock. Times are ascending, not empty, and not before the current time. */
public interface Course {
    /** Probability below this, moved by scaling or resting on an extrapolated entry time, is not worth a note. */
    double NOTABLE_PROBABILITY = 0.01;

    /** Smaller probabilities count as 0, since arithmetic on subnormal numbers is very slow. */
    double UNDERFLOW = 1e-150;

    /** By time and state. What the reader should know about them goes to the caveats. */
    double[][] probabilities(double[] times, Caveats caveats);

    /** The delta-method variances of {@link #probabilities}. */
    double[][] variances(double[] times);

    /** The expected time in each state from the current time to the horizon. */
    double[] expectedTimes(double horizon);

    /** By time and state, the expected number of moves from the state into itself since the current time. */
    double[][] recurrences(double[] times);

    /** For estimands up to the horizon. */
    Sensitivity sensitivity(double horizon);

    /** Differentiates estimands in the model's estimates, by one backward pass each. */
    interface Sensitivity {
        void addTo(Gradient gradient, Estimand estimand);

        /** Each estimand to its own gradient. They are at one time, and there is one at least. */
        default void addTo(List<Gradient> gradients, List<Estimand> estimands) {
            for (int index = 0; index < estimands.size(); index++) {
                addTo(gradients.get(index), estimands.get(index));
            }
        }

        default double variance(PreparedModel model, Estimand estimand) {
            Gradient gradient = new Gradient(model);
            addTo(gradient, estimand);
            return gradient.variance();
        }

        /** Of the probabilities, by time and state. */
        default double[][] variances(Patient patient, double[] times) {
            double[][] variances = new double[times.length][patient.model.states];
            int[] states = IntStream.range(0, patient.model.states)
                    .filter(state -> state == patient.start.state() || patient.mayEnter(state))
                    .toArray();
            for (int index = 0; index < times.length; index++) {
                double time = times[index];
                List<Gradient> gradients = Arrays.stream(states)
                        .mapToObj(state -> new Gradient(patient.model))
                        .toList();
                addTo(
                        gradients,
                        Arrays.stream(states)
                                .mapToObj(state -> new Estimand(state, time, false))
                                .toList());
                for (int place = 0; place < states.length; place++) {
                    variances[index][states[place]] = gradients.get(place).variance();
                }
            }
            return variances;
        }
    }
}
