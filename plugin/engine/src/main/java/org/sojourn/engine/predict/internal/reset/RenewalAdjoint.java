package org.sojourn.engine.predict.internal.reset;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.predict.internal.reset.Kernels.Kernel;

/** One backward pass over a {@link Renewal}: it finds what entering each state at each point adds to an estimand. */
final class RenewalAdjoint {
    private static final double SETTLED = 1e-14;
    private static final double SETTLED_IN_A_SUM = 1e-3;

    /** The derivatives in one kernel's probabilities, by exit and lag, collected while that kernel is in use. */
    private static final class Collected {
        final Kernel kernel;
        final double[][] derivatives;

        Collected(Kernel kernel) {
            this.kernel = kernel;
            derivatives = new double[kernel.chance.length][kernel.lags()];
        }
    }

    private final Renewal renewal;
    private final Patient patient;
    private final Lattice lattice;
    private final Estimand estimand;
    private final Gradient gradient;
    private final int points;
    /** By state and point: the worth of a stay that begins there. */
    private final double[][] value;
    /** By transition and point: the worth of a move there, with all that follows from it. */
    private final double[][] moveValue;
    /** Two for each state. */
    private final @Nullable Collected[] collected;

    RenewalAdjoint(Renewal renewal, Estimand estimand, Gradient gradient) {
        this.renewal = renewal;
        this.estimand = estimand;
        this.gradient = gradient;
        patient = renewal.patient;
        lattice = renewal.lattice;
        points = lattice.points(estimand.time());
        value = new double[patient.model.states][points];
        moveValue = new double[patient.model.scheme.transitions().size()][points];
        collected = new Collected[2 * value.length];
    }

    /** The current stay is exact at the estimand's time. */
    void run(Stay current) {
        for (int point = points - 1; point >= 0; point--) {
            patient.execution.checkCancelled();
            evaluate(point);
            for (int state = 0; state < value.length; state++) {
                if (renewal.arrivals[state][point] > 0) {
                    collect(state, point);
                }
            }
        }
        for (Collected rest : collected) {
            pass(rest);
        }
        differentiateCurrentStay(current);
    }

    private void evaluate(int point) {
        for (int transition = 0; transition < moveValue.length; transition++) {
            double reward = estimand.reward(
                    patient.model.scheme.from(transition), patient.model.scheme.to(transition), lattice.time(point));
            moveValue[transition][point] =
                    estimand.accumulated() ? reward : reward * lattice.shareMade(point, estimand.time());
        }
        double[] later = new double[value.length];
        for (int state = 0; state < value.length; state++) {
            later[state] = renewal.arrivals[state][point] > 0 ? valueOfExits(state, point) : 0;
            value[state][point] = later[state];
        }
        while (!lattice.exact && addStaysBegunAtOnce(point, later)) {
            patient.execution.checkCancelled();
        }
        for (int transition = 0; transition < moveValue.length; transition++) {
            moveValue[transition][point] += value[patient.model.scheme.to(transition)][point];
        }
    }

    /** Without the stays that follow at this very point, whose worth is not known yet. */
    private double valueOfExits(int state, int point) {
        Kernels kernels = renewal.kernels[state];
        int[] transitions = patient.exits(state).transitions;
        double sum = 0;
        for (int part = 0; part < kernels.parts(point); part++) {
            Kernel kernel = kernels.kernel(point, part);
            int lags = Math.min(kernel.lags(), points - point);
            for (int exit = 0; exit < transitions.length; exit++) {
                sum += kernels.share(point, part)
                        * Vectors.dot(kernel.chance[exit], moveValue[transitions[exit]], point, lags);
            }
        }
        return sum;
    }

    /** One round of a fixed-point iteration; true if it changed anything. */
    private boolean addStaysBegunAtOnce(int point, double[] later) {
        double settled = patient.forErrors.isForSum() ? SETTLED_IN_A_SUM : SETTLED;
        boolean changed = false;
        for (int state = value.length - 1; state >= 0; state--) {
            if (renewal.arrivals[state][point] > 0) {
                int[] targets = patient.exits(state).targets;
                double sum = later[state];
                for (int exit = 0; exit < targets.length; exit++) {
                    sum += renewal.kernels[state].atOnce(point, exit) * value[targets[exit]][point];
                }
                changed |= Math.abs(sum - value[state][point]) > settled * (1 + Math.abs(sum));
                value[state][point] = sum;
            }
        }
        return changed;
    }

    private void collect(int state, int point) {
        Kernels kernels = renewal.kernels[state];
        int[] transitions = patient.exits(state).transitions;
        for (int part = 0; part < kernels.parts(point); part++) {
            Kernel kernel = kernels.kernel(point, part);
            int slot = 2 * state + kernel.node % 2;
            Collected current = collected[slot];
            if (current == null || current.kernel.node != kernel.node) {
                pass(current);
                current = new Collected(kernel);
                collected[slot] = current;
            }
            double mass = renewal.arrivals[state][point] * kernels.share(point, part);
            int lags = Math.min(kernel.lags(), points - point);
            for (int exit = 0; exit < transitions.length; exit++) {
                double[] derivatives = current.derivatives[exit];
                double[] worth = moveValue[transitions[exit]];
                for (int lag = 0; lag < lags; lag++) {
                    derivatives[lag] += mass * worth[point + lag];
                }
            }
        }
    }

    /** Passes a kernel's derivatives on to the model's estimates. */
    private void pass(@Nullable Collected done) {
        if (done == null) {
            return;
        }
        Stay stay = done.kernel.stay;
        double[] worth = new double[stay.size];
        for (int ending = 0; ending < worth.length; ending++) {
            worth[ending] =
                    Lattice.interpolate(done.derivatives[stay.exit[ending]], lattice.lag(stay.duration[ending]));
        }
        stay.differentiate(worth, gradient);
    }

    private void differentiateCurrentStay(Stay stay) {
        double[] worth = new double[stay.size];
        for (int ending = 0; ending < worth.length; ending++) {
            double time = stay.entry + stay.duration[ending];
            boolean made = time <= estimand.time() + patient.stratum.tolerance;
            int target = stay.exits.targets[stay.exit[ending]];
            worth[ending] = (made ? estimand.reward(stay.exits.state, target, time) : 0)
                    + Lattice.interpolate(value[target], lattice.position(time));
        }
        stay.differentiate(worth, gradient);
    }
}
