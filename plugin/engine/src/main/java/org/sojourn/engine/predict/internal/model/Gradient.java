package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;
import java.util.List;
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
    /** By transition and term. */
    private final double[][] coefficients;

    public Gradient(PreparedModel model) {
        this.model = model;
        jumps = new double[model.strata() * model.states][];
        Arrays.fill(jumps, UNUSED);
        coefficients = model.model.transitions().stream()
                .map(transition -> new double[transition.terms().size()])
                .toArray(double[][]::new);
    }

    /** The derivatives in the log increments of a state's exits, to add to. */
    public double[] jumps(Stratum stratum, int state) {
        return slot(stratum.index * model.states + state, stratum.exits[state].increments.length);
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
            List<Term> terms = exits.models[exit].terms();
            double[] sums = coefficients[exits.transitions[exit]];
            for (int term = 0; term < sums.length; term++) {
                sums[term] += derivative * terms.get(term).value(profile, entry);
            }
        }
    }

    public void add(Gradient other) {
        for (int slot = 0; slot < jumps.length; slot++) {
            Vectors.addScaled(slot(slot, other.jumps[slot].length), other.jumps[slot], 1, other.jumps[slot].length);
        }
        for (int transition = 0; transition < coefficients.length; transition++) {
            double[] sums = coefficients[transition];
            Vectors.addScaled(sums, other.coefficients[transition], 1, sums.length);
        }
    }

    public double variance() {
        double[][] total = new double[coefficients.length][];
        Arrays.setAll(total, transition -> coefficients[transition].clone());
        double variance = 0;
        for (int slot = 0; slot < jumps.length; slot++) {
            if (jumps[slot].length > 0) {
                Exits exits = model.stratum(slot / model.states).exits[slot % model.states];
                variance += baselineVariance(exits, jumps[slot]);
                subtractMeans(exits, jumps[slot], total);
            }
        }
        for (int transition = 0; transition < total.length; transition++) {
            variance += coefficientVariance(model.model.transitions().get(transition), total[transition], 0);
        }
        return Math.max(0, variance);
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
    public static double coefficientVariance(TransitionModel transition, double[] derivatives, int offset) {
        int terms = transition.terms().size();
        double variance = 0;
        for (int term = 0; term < terms; term++) {
            if (derivatives[offset + term] != 0) {
                for (int other = 0; other < terms; other++) {
                    variance += derivatives[offset + term]
                            * transition.covariance(term, other)
                            * derivatives[offset + other];
                }
            }
        }
        return variance;
    }
}
