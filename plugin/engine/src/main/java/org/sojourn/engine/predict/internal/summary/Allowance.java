package org.sojourn.engine.predict.internal.summary;

/** How far {@link RareMoves} could take one number, for each state, below and above its estimate. */
public final class Allowance {
    /** Wilson's interval keeps too far from 0 if the error is that of fewer events than this. */
    private static final double FEW_EVENTS = 2.5;

    private final RareMoves rule;
    private final double[] below;
    private final double[] above;

    /** How far an estimate of exactly 0, or of exactly 1, can be off. */
    private final double[] offZero;

    private final double[] offOne;

    Allowance(RareMoves rule, int states) {
        this.rule = rule;
        below = new double[states];
        above = new double[states];
        offZero = new double[states];
        offOne = new double[states];
    }

    /** The state is neither impossible nor certain, even if the last patient at risk has emptied it or another. */
    void doubt(int state, double rough, double least) {
        offZero[state] = Math.max(least, rough);
        offOne[state] = Math.max(least, 1 - rough);
    }

    void include(double[] shifted, double[] plain) {
        for (int state = 0; state < below.length; state++) {
            below[state] = Math.max(below[state], plain[state] - shifted[state]);
            above[state] = Math.max(above[state], shifted[state] - plain[state]);
        }
    }

    /** Wilson's interval, widened where it rests on few events or none. */
    public Interval ofProbability(int state, double probability, double standardError) {
        Interval wilson = Interval.ofProbability(probability, standardError, rule.z);
        double sample = probability * (1 - probability) / (standardError * standardError);
        double down = Math.max(below[state], 1 - probability < Interval.ROUNDING ? offOne[state] : 0);
        double up = Math.max(above[state], probability < Interval.ROUNDING ? offZero[state] : 0);
        double lower = Math.min(probability * leastShare(sample * probability), probability - down);
        double upper = Math.max(1 - (1 - probability) * leastShare(sample * (1 - probability)), probability + up);
        return new Interval(Math.max(0, Math.min(wilson.lower(), lower)), Math.min(1, Math.max(wilson.upper(), upper)));
    }

    /** For a part of a known whole, such as the time in a state up to a horizon. */
    public Interval ofPart(int state, double part, double standardError, double whole) {
        if (whole == 0) {
            return new Interval(0, 0);
        }
        Interval share = ofProbability(state, Math.min(1, part / whole), standardError / whole);
        return new Interval(Math.min(part, share.lower() * whole), Math.max(part, share.upper() * whole));
    }

    /** Poisson's one-sided lower limit for a few events, over their number, by Wilson and Hilferty's cube. Otherwise 1. */
    private double leastShare(double events) {
        if (!(events > 0 && events < FEW_EVENTS)) {
            return 1;
        }
        double root = Math.max(0, 1 - 1 / (9 * events) - rule.oneSided / (3 * Math.sqrt(events)));
        return root * root * root;
    }
}
