package org.sojourn.engine.predict.internal.summary;

/** A confidence interval. */
public record Interval(double lower, double upper) {
    public static final Interval MISSING = new Interval(Double.NaN, Double.NaN);

    /** Nearer to 0 or 1 than this, a probability's distance from it is rounding error. */
    static final double ROUNDING = 1e-13;

    /**
     * Wilson's interval at the sample size that would give this standard error. It is symmetric on the logit scale,
     * with a half-width of 2 asinh(z s / 2) where the plain logit interval has z s. The two agree until the error nears
     * the probability itself, where the plain one explodes.
     */
    public static Interval ofProbability(double probability, double standardError, double z) {
        double margin = z * standardError;
        if (Math.min(probability, 1 - probability) < ROUNDING) {
            return new Interval(Math.max(0, probability - margin), Math.min(1, probability + margin));
        }
        double half = margin / (probability * (1 - probability)) / 2;
        double root = half + Math.hypot(half, 1);
        double oddsRatio = root * root;
        return new Interval(
                Math.min(probability, probability / (probability + (1 - probability) * oddsRatio)),
                Math.max(probability, probability / (probability + (1 - probability) / oddsRatio)));
    }
}
