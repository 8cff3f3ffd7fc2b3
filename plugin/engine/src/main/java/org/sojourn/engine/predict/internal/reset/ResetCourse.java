package org.sojourn.engine.predict.internal.reset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;

/** A patient's future under hazards that run on the time since entry into each state. */
public record ResetCourse(Patient patient) implements Course {
    @Override
    public double[][] probabilities(double[] times, Caveats caveats) {
        Renewal renewal = new Renewal(patient, times, patient.forValues);
        renewal.addCaveats(caveats);
        return renewal.probabilities();
    }

    @Override
    public double[][] variances(double[] times) {
        Sensitivity sensitivity = sensitivity(times[times.length - 1]);
        double[][] variances = new double[times.length][patient.model.states];
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < patient.model.states; state++) {
                if (state == patient.start.state() || patient.mayEnter(state)) {
                    variances[time][state] =
                            sensitivity.variance(patient.model, new Estimand(state, times[time], false));
                }
            }
        }
        return variances;
    }

    @Override
    public double[] expectedTimes(double horizon) {
        return new Renewal(patient, new double[] {horizon}, patient.forValues).expectedTimes();
    }

    @Override
    public Sensitivity sensitivity(double horizon) {
        Renewal renewal = new Renewal(patient, new double[] {horizon}, patient.forErrors);
        Map<Double, Stay> current = new HashMap<>();
        return (gradient, estimand) -> {
            if (patient.mayLeave(patient.start.state()) && estimand.time() > patient.start.time()) {
                current.keySet().retainAll(List.of(estimand.time()));
                new RenewalAdjoint(renewal, estimand, gradient)
                        .run(current.computeIfAbsent(estimand.time(), renewal::currentStay));
            }
        };
    }
}
