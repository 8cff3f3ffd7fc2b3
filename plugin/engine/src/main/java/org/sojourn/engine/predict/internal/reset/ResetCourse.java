package org.sojourn.engine.predict.internal.reset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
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
        return sensitivity(times[times.length - 1]).variances(patient, times);
    }

    @Override
    public double[][] recurrences(double[] times) {
        return new Renewal(patient, times, patient.forValues).recurrences();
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
