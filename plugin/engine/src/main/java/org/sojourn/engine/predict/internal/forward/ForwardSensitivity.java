package org.sojourn.engine.predict.internal.forward;

import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.forward.Step.Origin;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.task.Limits;

/** The adjoint of a {@link Chain}: going backwards, it carries what being in each cell adds to an estimand. */
final class ForwardSensitivity implements Course.Sensitivity {
    private final Chain chain;
    private final Step step;
    /** The probabilities of the origins' cells just before each step. */
    private final double[] tape;
    /** By step from the first: where its part of the tape begins. */
    private final int[] firstOnTape;

    ForwardSensitivity(Chain chain, double horizon) {
        this.chain = chain;
        step = new Step(chain);
        int steps = chain.stepsUpTo(horizon) - chain.firstStep;
        long length = tapeLength(steps);
        Limits.require(length, Integer.MAX_VALUE - 8, "pairs of entry time and event time for intervals");
        Limits.requireMemory(Double.BYTES * length, "Computing intervals");
        tape = new double[(int) length];
        firstOnTape = new int[steps];
        double[] mass = chain.initial();
        int position = 0;
        for (int index = 0; index < steps; index++) {
            step.load(chain.firstStep + index);
            firstOnTape[index] = position;
            for (int i = 0; i < step.originCount; i++) {
                Origin origin = step.origins[i];
                System.arraycopy(mass, origin.firstCell, tape, position, origin.cells);
                position += origin.cells;
            }
            step.apply(mass);
        }
    }

    private long tapeLength(int steps) {
        Timeline timeline = chain.timeline;
        long length = 0;
        for (int index = chain.firstStep; index < chain.firstStep + steps; index++) {
            for (int origin = timeline.firstOrigin[index]; origin < timeline.firstOrigin[index + 1]; origin++) {
                length += chain.cellsInUse(timeline.originState[origin], index);
            }
        }
        return length;
    }

    @Override
    public void addTo(Gradient gradient, Estimand estimand) {
        double[] value = new double[chain.size()];
        double[][][] byRisk = new double[chain.states()][][];
        for (int state = 0; state < byRisk.length; state++) {
            byRisk[state] = new double[chain.risks[state].length][chain.cells(state)];
        }
        for (int index = chain.stepsUpTo(estimand.time()) - 1; index >= chain.firstStep; index--) {
            step.load(index);
            valueJumps(estimand, chain.timeline.times[index], value);
            int position = firstOnTape[index - chain.firstStep];
            for (int i = 0; i < step.originCount; i++) {
                Origin origin = step.origins[i];
                int state = origin.exits.state;
                retreat(origin, position, value, gradient.jumps(chain.patient.stratum, state), byRisk[state]);
                position += origin.cells;
            }
        }
        for (int state = 0; state < byRisk.length; state++) {
            for (int exit = 0; exit < byRisk[state].length; exit++) {
                for (int cell = 0; cell < chain.cells(state); cell++) {
                    gradient.addRisk(
                            chain.patient.exits(state),
                            exit,
                            chain.patient.start.profile(),
                            chain.entry(state, cell),
                            byRisk[state][exit][cell]);
                }
            }
        }
    }

    private void valueJumps(Estimand estimand, double time, double[] value) {
        for (int i = 0; i < step.originCount; i++) {
            Origin origin = step.origins[i];
            for (int jump = 0; jump < origin.jumps; jump++) {
                int target = origin.exits.targets[origin.exit(jump)];
                origin.flow[jump] = estimand.reward(origin.exits.state, target, time) + origin.atTarget(value, jump);
            }
        }
    }

    private void retreat(Origin origin, int position, double[] value, double[] byJump, double[][] byRisk) {
        for (int cell = 0; cell < origin.cells; cell++) {
            double leaving = 0;
            for (int jump = 0; jump < origin.jumps; jump++) {
                leaving += origin.chance[jump][cell] * origin.flow[jump];
            }
            double after = value[origin.firstCell + cell];
            // A higher hazard takes from those who stay or, where all leave, from all exits.
            double forgone = origin.hazard[cell] < 1 ? after : leaving;
            for (int jump = 0; jump < origin.jumps; jump++) {
                double derivative = tape[position + cell] * origin.chance[jump][cell] * (origin.flow[jump] - forgone);
                byJump[origin.firstJump + jump] += derivative;
                byRisk[origin.exit(jump)][cell] += derivative;
            }
            value[origin.firstCell + cell] = leaving + origin.staying(cell) * after;
        }
    }
}
