package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;
import java.util.Objects;
import org.sojourn.engine.cox.DeltaMethod;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;

/**
 * The derivatives of one number in the model's log baseline increments and, at fixed increments, in its coefficients.
 * Gradients of several patients add up, which is how their shared uncertainty enters a total.
 */
public final class Gradient {
    private static final double[] UNUSED = {};

    private final PreparedModel model;
    /** By stratum times state, then jump. */
    private final double[][] jumps;
    /** By stratum times state, exit and span: the derivatives in the logs of merged increments. */
    private final double[][][] merged;
    /** By transition and term. */
    private final double[][] coefficients;

    public Gradient(PreparedModel model) {
        this.model = model;
        jumps = new double[model.strata() * model.states][];
        Arrays.fill(jumps, UNUSED);
        merged = new double[jumps.length][0][];
        coefficients = model.model.transitions().stream()
                .map(transition -> new double[transition.terms().size()])
                .toArray(double[][]::new);
    }

    /** The derivatives in the log increments of a state's exits, to add to. */
    public double[] jumps(Stratum stratum, int state) {
        return slot(stratum.index * model.states + state, stratum.exits[state].increments.length);
    }

    /** The same for a state's merged rows, by exit and span. */
    public double[][] merged(Stratum stratum, MergedExits rows) {
        jumps(stratum, rows.exits.state);
        return merged(stratum.index * model.states + rows.exits.state, rows.sums);
    }

    private double[][] merged(int slot, double[][] shape) {
        if (merged[slot].length < shape.length) {
            merged[slot] = new double[shape.length][shape[0].length];
        }
        return merged[slot];
    }

    private double[] slot(int slot, int size) {
        if (jumps[slot].length < size) {
            jumps[slot] = new double[size];
        }
        return jumps[slot];
    }

    /** Adds a derivative in the log relative risk of an exit, for a stay with this entry time. */
    public void addRisk(Exits exits, int exit, Profile profile, double entry, double derivative) {
        if (derivative != 0) {
            Term[] terms = exits.terms[exit];
            double[] sums = coefficients[exits.transitions[exit]];
            for (int term = 0; term < sums.length; term++) {
                sums[term] += derivative * terms[term].value(profile, entry);
            }
        }
    }

    /** Adds a multiple of another number's gradient, under the same prepared model. */
    public void add(Gradient other, double factor) {
        for (int slot = 0; slot < jumps.length; slot++) {
            Vectors.addScaled(
                    slot(slot, other.jumps[slot].length), other.jumps[slot], factor, other.jumps[slot].length);
            Vectors.addScaled(merged(slot, other.merged[slot]), other.merged[slot], factor);
        }
        Vectors.addScaled(coefficients, other.coefficients, factor);
    }

    /** The whole derivative in each log increment of a slot, with its share of the merged rows'. */
    private double[] byJump(int slot) {
        if (merged[slot].length == 0) {
            return jumps[slot];
        }
        double[] derivatives = jumps[slot].clone();
        Objects.requireNonNull(Spans.of(model.stratum(slot / model.states)))
                .merged[slot % model.states]
                .distribute(merged[slot], derivatives);
        return derivatives;
    }

    public double variance() {
        if (model.model.hasJointErrors()) {
            return jointVariance();
        }
        double[][] total = new double[coefficients.length][];
        Arrays.setAll(total, transition -> coefficients[transition].clone());
        double variance = 0;
        for (int slot = 0; slot < jumps.length; slot++) {
            if (jumps[slot].length > 0) {
                Exits exits = model.stratum(slot / model.states).exits[slot % model.states];
                double[] derivatives = byJump(slot);
                variance += baselineVariance(exits, derivatives);
                subtractMeans(exits, derivatives, total);
            }
        }
        for (int transition = 0; transition < total.length; transition++) {
            variance += coefficientVariance(
                    model.model.transitions().get(transition), total[transition], 0, total[transition].length);
        }
        return Math.max(0, variance);
    }

    private double jointVariance() {
        DeltaMethod delta = model.model.deltaMethod();
        for (int transition = 0; transition < coefficients.length; transition++) {
            for (int term = 0; term < coefficients[transition].length; term++) {
                delta.addCoefficient(transition, term, coefficients[transition][term]);
            }
        }
        double multinomial = 0;
        for (int slot = 0; slot < jumps.length; slot++) {
            if (jumps[slot].length > 0) {
                multinomial += addIncrements(
                        model.stratum(slot / model.states).exits[slot % model.states], byJump(slot), delta);
            }
        }
        return Math.max(0, delta.variance() - multinomial);
    }

    /** Gives what the variance loses where exits are multinomial and not Poisson. */
    private static double addIncrements(Exits exits, double[] derivatives, DeltaMethod delta) {
        double[][] byStep = Arrays.stream(exits.baselines)
                .map(baseline -> new double[baseline.size()])
                .toArray(double[][]::new);
        double multinomial = 0;
        for (int row = 0; row < exits.times.length; row++) {
            double sum = 0;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                byStep[exits.exitOf[jump]][exits.stepOf[jump]] = derivatives[jump];
                sum += exits.baselines[exits.exitOf[jump]].hasIndependentSteps() ? derivatives[jump] : 0;
            }
            multinomial += sum == 0 ? 0 : sum * sum / exits.atRisk[row];
        }
        for (int exit = 0; exit < byStep.length; exit++) {
            delta.addIncrements(exits.baselines[exit], byStep[exit]);
        }
        return multinomial;
    }

    /** The exits at one time are multinomial, which gives Greenwood's formula where there are no covariates. */
    private static double baselineVariance(Exits exits, double[] derivatives) {
        double variance = 0;
        for (int row = 0; row < exits.times.length; row++) {
            double sum = 0;
            for (int jump = exits.firstJump[row]; jump < exits.firstJump[row + 1]; jump++) {
                variance += derivatives[jump] * derivatives[jump] / exits.events(jump);
                sum += derivatives[jump];
            }
            variance -= sum * sum / exits.atRisk[row];
        }
        return variance;
    }

    /** Breslow's increments move with the coefficients. */
    private static void subtractMeans(Exits exits, double[] derivatives, double[][] total) {
        for (int jump = 0; jump < derivatives.length; jump++) {
            if (derivatives[jump] != 0) {
                double[] sums = total[exits.transitions[exits.exitOf[jump]]];
                for (int term = 0; term < sums.length; term++) {
                    sums[term] -= derivatives[jump] * exits.termMean(jump, term);
                }
            }
        }
    }

    /** The variance due to one transition's coefficients, whose derivatives begin at the offset. */
    public static double coefficientVariance(TransitionModel transition, double[] derivatives, int offset, int terms) {
        double variance = 0;
        for (int term = 0; term < terms; term++) {
            double own = derivatives[offset + term];
            if (own != 0) {
                double others = 0;
                for (int other = 0; other < term; other++) {
                    others += transition.covariance(term, other) * derivatives[offset + other];
                }
                variance += own * (own * transition.covariance(term, term) + 2 * others);
            }
        }
        return variance;
    }
}
