package org.sojourn.engine.predict;

/** A patient's future under hazards that run on the time since entry into each state. */
final class ResetCourse implements Course {
    private final Subject subject;

    ResetCourse(Subject subject) {
        this.subject = subject;
    }

    @Override
    public double[][] probabilities(double[] times, Caveats caveats) {
        Renewal renewal = new Renewal(subject, times, false);
        renewal.addCaveats(caveats);
        return renewal.probabilities();
    }

    @Override
    public double[][] variances(double[] times) {
        Sensitivity sensitivity = sensitivity(times[times.length - 1]);
        double[][] variances = new double[times.length][subject.model.states];
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < subject.model.states; state++) {
                if (state == subject.start.state() || subject.mayEnter(state)) {
                    Gradient gradient = new Gradient(subject.model);
                    sensitivity.addTo(gradient, new Outcome(state, times[time], false));
                    variances[time][state] = gradient.variance();
                }
            }
        }
        return variances;
    }

    @Override
    public double[] expectedTimes(double horizon) {
        return new Renewal(subject, new double[] {horizon}, false).expectedTimes();
    }

    @Override
    public Sensitivity sensitivity(double horizon) {
        Renewal renewal = new Renewal(subject, new double[] {horizon}, true);
        return (gradient, outcome) -> {
            if (subject.mayLeave(subject.start.state()) && outcome.time() > subject.start.time()) {
                new RenewalAdjoint(renewal, outcome, gradient).run();
            }
        };
    }
}
