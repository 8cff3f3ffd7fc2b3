package org.sojourn.engine.predict.internal.forward;

import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Vectors;

/** The transition matrix of a {@link Chain} at one event time. One instance is loaded with step after step. */
final class Step {
    private static final int STEPS_BETWEEN_CHECKS = 64;

    /** A state that can be left at this step. Its jumps are numbered from 0, and its cells within the state. */
    static final class Origin {
        final Exits exits;
        final int firstCell;
        int row;
        int firstJump;
        int jumps;
        int cells;
        /** By cell: the sum of the hazard increments. From 1 on, they are scaled to sum to 1. */
        final double[] hazard;

        boolean scaled;
        /** By jump and cell: the probability of making the jump. */
        final double[][] chance;
        /** By jump: where it leads, as {@link Chain#cellEntered} and {@link Chain#nextShare} say. */
        final int[] targetCell;

        final double[] nextShare;
        /** By jump: room for what passes through it, or for what it is worth. */
        final double[] flow;

        private Origin(Chain chain, int state) {
            exits = chain.patient.exits(state);
            firstCell = chain.firstCell[state];
            hazard = new double[chain.cells(state)];
            chance = new double[exits.count()][hazard.length];
            targetCell = new int[exits.count()];
            nextShare = new double[exits.count()];
            flow = new double[exits.count()];
        }

        int exit(int jump) {
            return exits.exitOf[firstJump + jump];
        }

        double staying(int cell) {
            return hazard[cell] < 1 ? 1 - hazard[cell] : 0;
        }

        void deposit(double[] byCell, int jump, double amount) {
            byCell[targetCell[jump]] += amount * (1 - nextShare[jump]);
            if (nextShare[jump] > 0) {
                byCell[targetCell[jump] + 1] += amount * nextShare[jump];
            }
        }

        /** The counterpart of {@link #deposit}: the mean value of the cells that a jump leads to. */
        double atTarget(double[] byCell, int jump) {
            double value = byCell[targetCell[jump]];
            return nextShare[jump] > 0 ? value + nextShare[jump] * (byCell[targetCell[jump] + 1] - value) : value;
        }
    }

    final Origin[] origins;
    int originCount;

    private final Chain chain;
    private final Origin[] byState;

    Step(Chain chain) {
        this.chain = chain;
        origins = new Origin[chain.states()];
        byState = new Origin[chain.states()];
        for (int state = 0; state < byState.length; state++) {
            byState[state] = new Origin(chain, state);
        }
    }

    void load(int step) {
        if (step % STEPS_BETWEEN_CHECKS == 0) {
            chain.patient.execution.checkCancelled();
        }
        Timeline timeline = chain.timeline;
        originCount = 0;
        for (int index = timeline.firstOrigin[step]; index < timeline.firstOrigin[step + 1]; index++) {
            int state = timeline.originState[index];
            if (chain.risks[state].length > 0) {
                origins[originCount++] = byState[state];
                load(byState[state], timeline.originRow[index], step);
            }
        }
    }

    private void load(Origin origin, int row, int step) {
        Exits exits = origin.exits;
        int cells = chain.cellsInUse(exits.state, step);
        origin.row = row;
        origin.firstJump = exits.firstJump[row];
        origin.jumps = exits.firstJump[row + 1] - origin.firstJump;
        origin.cells = cells;
        double[] hazard = origin.hazard;
        for (int jump = 0; jump < origin.jumps; jump++) {
            int exit = origin.exit(jump);
            double increment = exits.increments[origin.firstJump + jump];
            double[] risks = chain.risks[exits.state][exit];
            double[] chance = origin.chance[jump];
            for (int cell = 0; cell < cells; cell++) {
                chance[cell] = increment * risks[cell];
            }
            if (jump == 0) {
                System.arraycopy(chance, 0, hazard, 0, cells);
            } else {
                Vectors.addScaled(hazard, chance, 1, cells);
            }
            origin.targetCell[jump] = chain.cellEntered(exits.targets[exit], step);
            origin.nextShare[jump] = chain.nextShare(exits.targets[exit], step);
        }
        origin.scaled = false;
        for (int cell = 0; cell < cells; cell++) {
            if (hazard[cell] >= 1) {
                origin.scaled = true;
                for (int jump = 0; jump < origin.jumps; jump++) {
                    origin.chance[jump][cell] /= hazard[cell];
                }
            }
        }
    }

    /** Moves a vector over the cells through the step. Nobody makes two moves at one time. */
    void apply(double[] byCell) {
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                origin.flow[jump] = Vectors.dot(origin.chance[jump], byCell, origin.firstCell, origin.cells);
            }
            for (int cell = 0; cell < origin.cells; cell++) {
                double left = byCell[origin.firstCell + cell] * origin.staying(cell);
                byCell[origin.firstCell + cell] = Math.abs(left) < Course.UNDERFLOW ? 0 : left;
            }
        }
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                origin.deposit(byCell, jump, origin.flow[jump]);
            }
        }
    }

    /** How much more probability would leave than there is, without scaling; at most all of it once more. */
    double excess(double[] mass) {
        double excess = 0;
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int cell = 0; origin.scaled && cell < origin.cells; cell++) {
                if (origin.hazard[cell] > 1) {
                    excess += mass[origin.firstCell + cell] * Math.min(1, origin.hazard[cell] - 1);
                }
            }
        }
        return excess;
    }
}
