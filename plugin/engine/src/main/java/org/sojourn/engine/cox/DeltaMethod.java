package org.sojourn.engine.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.cox.internal.fit.JointCovariance;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.JointErrors;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Sharing;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * The variance of a number that is computed from a model, given its derivatives in the model's estimates. It allows for
 * shared terms, case weights and clusters. Steps that are {@linkplain Baseline#hasIndependentSteps independent} count
 * as Poisson: a caller who treats a state's exits as multinomial subtracts that part. Not safe for several threads.
 */
public final class DeltaMethod {
    private final ModelContent model;

    /** By transition and term. */
    private final double[][] byCoefficient;

    /** By stratum and the transition that owns a baseline, then by step. */
    private final Map<Key, double[]> byStep = new LinkedHashMap<>();

    private record Key(int transition, int stratum) {}

    DeltaMethod(ModelContent model) {
        this.model = model;
        byCoefficient = model.transitions().stream()
                .map(fit -> new double[fit.coefficients().terms().size()])
                .toArray(double[][]::new);
    }

    /** Adds a derivative in a coefficient, at fixed increments. Transitions are numbered as in the scheme. */
    public void addCoefficient(int transition, int term, double derivative) {
        byCoefficient[transition][term] += derivative;
    }

    /** Adds derivatives in the logarithms of a baseline's increments, by step. There may be fewer than steps. */
    public void addIncrements(Baseline baseline, double[] derivatives) {
        Baseline.Place place = baseline.place;
        double[] sums = byStep.computeIfAbsent(
                new Key(onBaseline(place.transition()).get(0), place.stratum()),
                key -> new double[steps(key.transition, key.stratum).times().length]);
        for (int step = 0; step < derivatives.length; step++) {
            sums[place.firstStep() + step] += derivatives[step];
        }
    }

    public double variance() {
        JointErrors joint = model.jointErrors().orElseGet(this::separateErrors);
        double[] gradient = new double[joint.covariance().length];
        for (int transition = 0; transition < byCoefficient.length; transition++) {
            for (int term = 0; term < byCoefficient[transition].length; term++) {
                gradient[joint.ofTerms().get(transition)[term]] += byCoefficient[transition][term];
            }
        }
        double variance = 0;
        for (Map.Entry<Key, double[]> baseline : byStep.entrySet()) {
            Key key = baseline.getKey();
            subtractMeans(key, baseline.getValue(), joint, gradient);
            variance += ofSteps(
                    steps(key.transition, key.stratum),
                    baseline.getValue(),
                    joint.ofSteps().get(key.transition).get(key.stratum),
                    gradient);
        }
        for (int parameter = 0; parameter < gradient.length; parameter++) {
            if (gradient[parameter] != 0) {
                variance += gradient[parameter] * CrossProducts.dot(joint.covariance()[parameter], gradient);
            }
        }
        return Math.max(0, variance);
    }

    /** Breslow's increments move with every coefficient on their baseline, whichever transition it belongs to. */
    private void subtractMeans(Key key, double[] derivatives, JointErrors joint, double[] gradient) {
        BitSet done = new BitSet();
        for (int member : onBaseline(key.transition)) {
            int[] parameters = joint.ofTerms().get(member);
            for (int term = 0; term < parameters.length; term++) {
                if (!done.get(parameters[term])) {
                    done.set(parameters[term]);
                    gradient[parameters[term]] -= CrossProducts.dot(
                            derivatives, steps(member, key.stratum).termMeans()[term]);
                }
            }
        }
    }

    /** Hands what the steps of a span have in common to its parameter, and gives the variance of the rest. */
    private static double ofSteps(BaselineSteps steps, double[] derivatives, int[] spans, double[] gradient) {
        boolean weighted = steps.eventWeights().length > 0;
        double[] weights = weighted
                ? steps.eventWeights()
                : Arrays.stream(steps.events()).asDoubleStream().toArray();
        double[] squares = weighted ? steps.squaredWeights() : weights;
        double[] weightOfSpan = new double[spans.length == 0 ? 0 : spans[spans.length - 1] - spans[0] + 1];
        for (int step = 0; step < spans.length; step++) {
            gradient[spans[step]] += derivatives[step];
            weightOfSpan[spans[step] - spans[0]] += weights[step];
        }
        double variance = 0;
        for (int step = 0; step < derivatives.length; step++) {
            double common = spans.length == 0 ? 0 : gradient[spans[step]] / weightOfSpan[spans[step] - spans[0]];
            double rest = derivatives[step] / weights[step] - common;
            variance += rest * rest * squares[step];
        }
        return variance;
    }

    /** For a model whose transitions were fitted alone, with no covariance between them. */
    private JointErrors separateErrors() {
        List<JointCovariance.Part> parts = new ArrayList<>();
        for (TransitionFit fit : model.transitions()) {
            double[][] covariance = fit.coefficients().covariance();
            parts.add(new JointCovariance.Part(
                    List.of(new JointCovariance.Member(parts.size(), Sorting.identity(covariance.length), 0)),
                    covariance,
                    null));
        }
        return JointCovariance.of(parts, model.transitions().get(0).baselines().size(), Execution.defaults());
    }

    private List<Integer> onBaseline(int transition) {
        return model.transitions()
                .get(transition)
                .sharing()
                .filter(Sharing::baseline)
                .map(Sharing::transitions)
                .orElse(List.of(transition));
    }

    private BaselineSteps steps(int transition, int stratum) {
        return model.transitions().get(transition).baselines().get(stratum);
    }
}
