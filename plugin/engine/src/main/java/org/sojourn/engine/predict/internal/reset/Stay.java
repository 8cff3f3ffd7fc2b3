package org.sojourn.engine.predict.internal.reset;

import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Gradient;

/** How one stay ends on the reset clock: the probability of each jump of the state's exits, over a range of rows. */
final class Stay {
    final Exits exits;
    final double entry;
    final int firstRow;
    final int endRow;
    /** By jump. */
    final double[] chance;
    /** By row: how much more probability would leave than there is, without scaling. */
    final double[] excess;

    final boolean scaled;

    private final Patient patient;
    private final double[] risks;

    /** A stay that has lasted until just before the first row, followed for at most the given duration. */
    Stay(Patient patient, int state, double entry, int firstRow, double longest) {
        this.patient = patient;
        this.entry = entry;
        this.firstRow = firstRow;
        exits = patient.exits(state);
        risks = patient.risks(state, entry);
        int rows = Math.max(firstRow, exits.firstRowAfter(longest));
        chance = new double[exits.firstJump[rows]];
        excess = new double[rows];
        double staying = 1;
        boolean anyScaled = false;
        int row = firstRow;
        for (; row < rows && staying > Course.UNDERFLOW; row++) {
            double hazard = exits.hazard(row, risks);
            double factor = hazard > 1 ? staying / hazard : staying;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                chance[jump] = factor * rate(jump);
            }
            if (hazard > 1) {
                excess[row] = staying * Math.min(1, hazard - 1);
                anyScaled = true;
            }
            staying *= 1 - hazard;
        }
        endRow = row;
        scaled = anyScaled;
    }

    private double rate(int jump) {
        return exits.increments[jump] * risks[exits.exitOf[jump]];
    }

    /** Adds the gradient of the sum over jumps of {@code chance * worth}. */
    void differentiate(double[] worth, Gradient gradient) {
        double[] byJump = gradient.jumps(patient.stratum, exits.state);
        double[] byRisk = new double[exits.count()];
        double after = 0;
        for (int row = endRow - 1; row >= firstRow; row--) {
            double hazard = exits.hazard(row, risks);
            double leaving = 0;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                leaving += rate(jump) * worth[jump];
            }
            double before = hazard < 1 ? leaving + (1 - hazard) * after : leaving / hazard;
            double forgone = hazard < 1 ? after : before;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                double derivative = chance[jump] * (worth[jump] - forgone);
                byJump[jump] += derivative;
                byRisk[exits.exitOf[jump]] += derivative;
            }
            after = before;
        }
        for (int exit = 0; exit < byRisk.length; exit++) {
            gradient.addRisk(exits, exit, patient.start.profile(), patient.entryUsed(entry), byRisk[exit]);
        }
    }
}
