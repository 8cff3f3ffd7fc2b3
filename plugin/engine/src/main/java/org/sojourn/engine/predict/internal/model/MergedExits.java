package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;

/** One state's {@link Exits} with the rows of each of the {@link Spans} merged. Arrays are by exit and span. */
public final class MergedExits {
    /** Past this a merged row is left for certain, and the polynomials below are still finite. */
    public static final double LARGEST_HAZARD = 1e6;

    /** What the order of a span's rows costs beyond the terms that are kept, per cubed hazard. Found by experiment. */
    private static final double DISORDER = 5e-4;

    public final Exits exits;
    /** Of the increments. */
    public final double[][] sums;

    public final double[][] largest;
    /** Weighted by the increments, as are the terms' means. */
    public final double[][] meanTimes;
    /** By exit, span and term. */
    public final double[][][] termMeans;
    /** Of the sum's logarithm, at fixed coefficients. */
    public final double[][] variances;
    /** By exit: its {@link #lead} over each exit of this state. */
    public final double[][][] leads;

    private final Spans spans;
    /** By leaf, with the number of rows at the end. */
    private final int[] firstRows;

    MergedExits(Spans spans, Exits exits) {
        this.spans = spans;
        this.exits = exits;
        int size = 2 * spans.leaves;
        sums = new double[exits.count()][size];
        largest = new double[exits.count()][size];
        meanTimes = new double[exits.count()][size];
        variances = new double[exits.count()][size];
        termMeans = new double[exits.count()][][];
        Arrays.setAll(termMeans, exit -> new double[size][exits.terms[exit].length]);
        firstRows = new int[spans.leaves + 1];
        for (int leaf = spans.leaves; leaf < size; leaf++) {
            firstRows[leaf - spans.leaves + 1] = exits.firstRowAfter(spans.lastTime(leaf));
            mergeRows(leaf);
        }
        leads = new double[exits.count()][][];
        for (int exit = 0; exit < exits.count(); exit++) {
            mergeLeaves(exit);
        }
        Arrays.setAll(leads, exit -> lead(exit, this));
    }

    public int firstRow(int leaf) {
        return firstRows[leaf - spans.leaves];
    }

    private void mergeRows(int leaf) {
        for (int row = firstRow(leaf); row < firstRow(leaf + 1); row++) {
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                int exit = exits.exitOf[jump];
                double increment = exits.increments[jump];
                sums[exit][leaf] += increment;
                largest[exit][leaf] = Math.max(largest[exit][leaf], increment);
                meanTimes[exit][leaf] += increment * exits.times[row];
                variances[exit][leaf] += increment * increment * (1.0 / exits.events(jump) - 1.0 / exits.atRisk[row]);
                for (int term = 0; term < termMeans[exit][leaf].length; term++) {
                    termMeans[exit][leaf][term] += increment * exits.termMean(jump, term);
                }
            }
        }
    }

    private void mergeLeaves(int exit) {
        addUp(sums[exit]);
        for (int span = spans.leaves - 1; span >= Spans.ROOT; span--) {
            largest[exit][span] = Math.max(largest[exit][2 * span], largest[exit][2 * span + 1]);
        }
        divide(addUp(meanTimes[exit]), sums[exit]);
        divide(divide(addUp(variances[exit]), sums[exit]), sums[exit]);
        double[][] means = termMeans[exit];
        for (int span = spans.leaves - 1; span >= Spans.ROOT; span--) {
            Vectors.setScaled(means[span], means[2 * span], 1, means[span].length);
            Vectors.addScaled(means[span], means[2 * span + 1], 1, means[span].length);
        }
        for (int span = Spans.ROOT; span < means.length; span++) {
            Vectors.setScaled(
                    means[span],
                    means[span],
                    sums[exit][span] >= Double.MIN_NORMAL ? 1 / sums[exit][span] : 0,
                    means[span].length);
        }
    }

    private double[] addUp(double[] bySpan) {
        for (int span = spans.leaves - 1; span >= Spans.ROOT; span--) {
            bySpan[span] = bySpan[2 * span] + bySpan[2 * span + 1];
        }
        return bySpan;
    }

    private static double[] divide(double[] values, double[] by) {
        for (int span = 0; span < values.length; span++) {
            values[span] = by[span] > 0 ? values[span] / by[span] : 0;
        }
        return values;
    }

    /**
     * By the other state's exit and span: of all pairs of an increment of this exit and one of that, the weighted share
     * in which this one comes strictly first, less a half.
     */
    public double[][] lead(int exit, MergedExits other) {
        double[][] pairs = new double[other.exits.count()][2 * spans.leaves];
        for (int leaf = spans.leaves; leaf < 2 * spans.leaves; leaf++) {
            addPairs(exit, other, leaf, pairs);
        }
        for (int later = 0; later < pairs.length; later++) {
            double[] lead = pairs[later];
            for (int span = spans.leaves - 1; span >= Spans.ROOT; span--) {
                lead[span] =
                        lead[2 * span] + lead[2 * span + 1] + sums[exit][2 * span] * other.sums[later][2 * span + 1];
            }
            for (int span = 0; span < lead.length; span++) {
                double all = sums[exit][span] * other.sums[later][span];
                lead[span] = all > 0 ? lead[span] / all - 0.5 : 0;
            }
        }
        return pairs;
    }

    private void addPairs(int exit, MergedExits other, int leaf, double[][] pairs) {
        Exits later = other.exits;
        double before = 0;
        int own = firstRow(leaf);
        for (int row = other.firstRow(leaf); row < other.firstRow(leaf + 1); row++) {
            for (; own < exits.times.length && exits.times[own] < later.times[row]; own++) {
                for (int jump = exits.firstJump[own]; jump < exits.firstJump[own + 1]; jump++) {
                    before += exits.exitOf[jump] == exit ? exits.increments[jump] : 0;
                }
            }
            for (int jump = later.firstJump[row]; jump < later.firstJump[row + 1]; jump++) {
                pairs[later.exitOf[jump]][leaf] += before * later.increments[jump];
            }
        }
    }

    public boolean hasEvents(int span) {
        for (double[] ofExit : sums) {
            if (ofExit[span] > 0) {
                return true;
            }
        }
        return false;
    }

    /** The span's hazard at these relative risks. */
    public double hazard(int span, double[] risks) {
        return weighted(sums, span, risks);
    }

    /** No row of the span has a larger hazard. */
    public double largestHazard(int span, double[] risks) {
        return weighted(largest, span, risks);
    }

    private static double weighted(double[][] values, int span, double[] risks) {
        double sum = 0;
        for (int exit = 0; exit < risks.length; exit++) {
            sum += values[exit][span] * risks[exit];
        }
        return sum;
    }

    /** About how much of the probability that leaves in a span is misplaced by merging its rows. */
    public static double error(double hazard, double largestHazard) {
        double bounded = Math.min(hazard, 10);
        double single = Math.min(largestHazard, 2);
        return bounded * bounded * DISORDER + single * single / 3;
    }

    /** (exp(h) - 1 - h) / h^2, as a polynomial: of an error far below {@link #error}, and quicker than exp. */
    public static double curvature(double hazard) {
        return 1.0 / 2 + hazard * (1.0 / 6 + hazard * (1.0 / 24 + hazard * (1.0 / 120)));
    }

    /** Turns a span's derivative in the log of its sum into derivatives in its rows' log increments. */
    void distribute(double[][] bySpan, double[] byJump) {
        double[][] perIncrement = new double[bySpan.length][2 * spans.leaves];
        for (int exit = 0; exit < bySpan.length; exit++) {
            for (int span = Spans.ROOT; span < 2 * spans.leaves; span++) {
                double own = bySpan[exit][span];
                perIncrement[exit][span] = perIncrement[exit][span / 2] + (own == 0 ? 0 : own / sums[exit][span]);
            }
        }
        for (int leaf = spans.leaves; leaf < 2 * spans.leaves; leaf++) {
            for (int jump = exits.firstJump[firstRow(leaf)]; jump < exits.firstJump[firstRow(leaf + 1)]; jump++) {
                byJump[jump] += perIncrement[exits.exitOf[jump]][leaf] * exits.increments[jump];
            }
        }
    }
}
