package org.sojourn.engine.predict.internal.simulate;

import java.util.SplittableRandom;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Vectors;

/**
 * Draws the jump that ends a stay, with the very probabilities that the Predictor uses. Rows with small hazards are
 * passed by thinning a Poisson process of twice their hazard, which can skip a whole block of rows in one go.
 */
final class StaySampler {
    static final int NO_JUMP = -1;

    private static final int BLOCK = 128;
    /** Up to here, a Poisson process of twice the hazard hits a row at least as often as the row needs. */
    private static final double SMALL_HAZARD = 0.75;

    private final Exits exits;
    /** By block and exit: the sum of the increments. */
    private final double[][] blockSums;

    StaySampler(Exits exits) {
        this.exits = exits;
        blockSums = new double[exits.times.length / BLOCK][exits.count()];
        for (int block = 0; block < blockSums.length; block++) {
            for (int jump = exits.firstJump[block * BLOCK]; jump < exits.firstJump[(block + 1) * BLOCK]; jump++) {
                blockSums[block][exits.exitOf[jump]] += exits.increments[jump];
            }
        }
    }

    /** The jump taken from the first row on, or {@link #NO_JUMP}. */
    int draw(int firstRow, double[] risks, SplittableRandom random) {
        double untilHit = exponential(random);
        int row = firstRow;
        while (row < exits.times.length) {
            if (row % BLOCK == 0 && row / BLOCK < blockSums.length) {
                double hazard = Vectors.dot(risks, blockSums[row / BLOCK], 0, risks.length);
                if (hazard <= SMALL_HAZARD && untilHit > 2 * hazard) {
                    untilHit -= 2 * hazard;
                    row += BLOCK;
                    continue;
                }
            }
            double hazard = exits.hazard(row, risks);
            double chance = hazard;
            if (hazard <= SMALL_HAZARD) {
                untilHit -= 2 * hazard;
                chance = untilHit < 0 ? hazard / -Math.expm1(-2 * hazard) : 0;
                untilHit = untilHit < 0 ? exponential(random) : untilHit;
            }
            if (chance > 0 && random.nextDouble() < chance) {
                return choose(row, risks, random.nextDouble() * hazard);
            }
            row++;
        }
        return NO_JUMP;
    }

    private int choose(int row, double[] risks, double share) {
        int last = exits.firstJump[row + 1] - 1;
        double left = share;
        for (int jump = exits.firstJump[row]; jump < last; jump++) {
            left -= exits.increments[jump] * risks[exits.exitOf[jump]];
            if (left < 0) {
                return jump;
            }
        }
        return last;
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }
}
