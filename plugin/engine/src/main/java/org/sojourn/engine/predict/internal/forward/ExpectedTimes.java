package org.sojourn.engine.predict.internal.forward;

import java.util.Arrays;
import org.sojourn.engine.predict.internal.model.Vectors;

/** The expected time in each state. Every move hands the time that is left to the state that it leads to. */
final class ExpectedTimes extends Traveller {
    private final Chain chain;
    private final double horizon;
    private final double[] byCell;

    ExpectedTimes(Chain chain, double horizon) {
        super(chain.initial());
        this.chain = chain;
        this.horizon = horizon;

        byCell = new double[mass.length];
        Vectors.setScaled(byCell, mass, horizon - chain.patient.start.time(), mass.length);
    }

    @Override
    void advance(Step step, int number) {
        step.apply(mass);
        for (int index = 0; index < step.originCount; index++) {
            Origin origin = step.origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                hand(origin.firstCell, origin.targetCell[jump], origin.flow[jump], origin.time(jump));
            }
        }
    }

    @Override
    void transfer(int fromCell, int toCell, double amount, double time) {
        super.transfer(fromCell, toCell, amount, time);
        hand(fromCell, toCell, amount, time);
    }

    private void hand(int fromCell, int toCell, double amount, double time) {
        byCell[fromCell] -= amount * (horizon - time);
        byCell[toCell] += amount * (horizon - time);
    }

    double[] byState() {
        double[] expected = new double[chain.states()];
        Arrays.setAll(expected, state -> chain.inState(byCell, state));
        Vectors.bound(expected, horizon - chain.patient.start.time());
        return expected;
    }
}
