package org.sojourn.engine.effect;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.DeltaMethod;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.internal.Distributions;

/** The logarithm of a hazard or of a ratio of hazards, with what its standard error needs. */
final class LogEstimate {
    private final TransitionModel model;
    private final double log;
    /** The variance that the baseline adds, at fixed coefficients. */
    private final double ownVariance;

    private final double[] gradient;

    /** Where the model's errors are joint, this gives the variance. */
    private final @Nullable Joint joint;

    /** Adds the estimate's derivatives, times a sign. */
    interface Derivatives {
        void addTo(DeltaMethod delta, int sign);
    }

    private record Joint(MultistateModel model, Derivatives derivatives) {}

    LogEstimate(TransitionModel model, double log, double ownVariance, double[] gradient) {
        this(model, log, ownVariance, gradient, null);
    }

    private LogEstimate(
            TransitionModel model, double log, double ownVariance, double[] gradient, @Nullable Joint joint) {
        this.joint = joint;
        this.model = model;
        this.log = log;
        this.ownVariance = ownVariance;
        this.gradient = gradient;
    }

    /** One patient's hazard over another's, on the same baseline. It has no value unless the data compare the two. */
    static LogEstimate ratio(TransitionModel model, HeldPatient subject, HeldPatient reference) {
        double[] differences = new double[model.terms().size()];
        double log = 0;
        for (int term = 0; term < differences.length; term++) {
            differences[term] = subject.value(model, term) - reference.value(model, term);
            log += model.coefficient(term) * differences[term];
        }
        return new LogEstimate(model, model.evidence().compares(differences) ? log : Double.NaN, 0, differences);
    }

    /** A patient's hazard of one transition over that of another on the same baseline. */
    static LogEstimate ofTransitions(
            MultistateModel model, TransitionModel period, TransitionModel reference, HeldPatient patient) {
        double[] values = new double[period.terms().size()];
        double log = 0;
        for (int term = 0; term < values.length; term++) {
            values[term] = patient.value(period, term);
            log += period.coefficient(term) * values[term];
        }
        boolean settled = period.evidence().covers(patient.profile(), patient.entryTime())
                && reference.evidence().covers(patient.profile(), patient.entryTime());
        for (int term = 0; term < reference.terms().size(); term++) {
            log -= reference.coefficient(term) * patient.value(reference, term);
            settled &= patient.value(reference, term) == 0
                    || !reference.flags(term).contains(Flag.INFINITE);
        }
        return new LogEstimate(period, settled ? log : Double.NaN, 0, values).jointly(model, (delta, sign) -> {
            patient.differentiate(model, period, sign, delta);
            patient.differentiate(model, reference, -sign, delta);
        });
    }

    LogEstimate jointly(MultistateModel whole, Derivatives derivatives) {
        return new LogEstimate(model, log, ownVariance, gradient, new Joint(whole, derivatives));
    }

    /** Whether the two rest on the same coefficients in the same way. */
    boolean isSameAs(LogEstimate other) {
        return Double.compare(log, other.log) == 0 && Arrays.equals(gradient, other.gradient);
    }

    /** This hazard over one from another stratum. It has no value where either is 0. */
    LogEstimate over(LogEstimate other) {
        double[] differences = new double[gradient.length];
        Arrays.setAll(differences, term -> gradient[term] - other.gradient[term]);
        double ratio = Double.isFinite(log - other.log) ? log - other.log : Double.NaN;
        LogEstimate quotient = new LogEstimate(model, ratio, ownVariance + other.ownVariance, differences);
        Joint own = joint;
        Joint others = other.joint;
        return own == null || others == null
                ? quotient
                : quotient.jointly(own.model, (delta, sign) -> {
                    own.derivatives.addTo(delta, sign);
                    others.derivatives.addTo(delta, -sign);
                });
    }

    double value() {
        return Math.exp(log);
    }

    /** The flags of the terms that the estimate rests on. */
    Set<Flag> flags() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (int term = 0; term < gradient.length; term++) {
            if (gradient[term] != 0) {
                flags.addAll(model.flags(term));
            }
        }
        if (!Double.isNaN(log)) {
            // Such terms can add up to a comparison that the data did make.
            flags.removeAll(EnumSet.of(Flag.ALIASED, Flag.CONFOUNDED));
        }
        return flags;
    }

    /** The interval, symmetric on the log scale. */
    Interval interval(double confidence) {
        double error = logError();
        double reach = Distributions.twoSidedQuantile(confidence) * error;
        return new Interval(
                value() * error, Math.exp(log - reach), Math.exp(log + reach), Distributions.normalP(log / error));
    }

    /** All NaN where there is no standard error to be had. */
    record Interval(double standardError, double lower, double upper, double pValue) {}

    private double logError() {
        double variance = ownVariance;
        for (int term = 0; term < gradient.length; term++) {
            if (isUnsettled(term)) {
                return Double.NaN;
            }
            for (int other = 0; other < gradient.length; other++) {
                variance += gradient[term] * model.covariance(term, other) * gradient[other];
            }
        }
        if (joint != null) {
            DeltaMethod delta = joint.model.deltaMethod();
            joint.derivatives.addTo(delta, 1);
            variance = delta.variance();
        }
        return Double.isFinite(log) ? Math.sqrt(variance) : Double.NaN;
    }

    /** A baseline keeps its error beside an infinite coefficient whose patients have no weight in it. */
    private boolean isUnsettled(int term) {
        Set<Flag> flags = model.flags(term);
        if (gradient[term] == 0 || !(flags.contains(Flag.INFINITE) || flags.contains(Flag.NOT_CONVERGED))) {
            return false;
        }
        return flags.contains(Flag.NOT_CONVERGED)
                || !(gradient[term] * gradient[term] * model.covariance(term, term) < ownVariance);
    }
}
