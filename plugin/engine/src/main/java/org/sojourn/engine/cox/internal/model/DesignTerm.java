package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;

/**
 * The one implementation of {@link Term}.
 *
 * @param factor a term of a second covariate, which multiplies this one
 * @param transitions in a joint fit, the transitions that have this coefficient; otherwise empty
 */
public record DesignTerm(
        String name,
        Term.Kind kind,
        String variable,
        int covariate,
        int cohort,
        Shape shape,
        Optional<DesignTerm> factor,
        Optional<Period> during,
        List<Integer> transitions)
        implements Term {
    public DesignTerm(String name, Term.Kind kind, String variable, int covariate, int cohort, Shape shape) {
        this(name, kind, variable, covariate, cohort, shape, Optional.empty(), Optional.empty(), List.of());
    }

    @Override
    public int partner() {
        return factor.isPresent() ? factor.get().covariate : -1;
    }

    @Override
    public Period period() {
        return during.orElse(Period.ALWAYS);
    }

    @Override
    public boolean isNonLinear() {
        return shape instanceof Shape.SplinePiece
                || shape instanceof Shape.Logarithm
                || (shape instanceof Shape.Power power && power.degree() > 1);
    }

    @Override
    public double valueAt(double value) {
        return kind == Term.Kind.COHORT || kind == Term.Kind.TRANSITION ? 1 : shape.at(value);
    }

    @Override
    public double value(Profile profile, double entryTime) {
        if (shape instanceof Shape.Absent) {
            return 0;
        }
        double own = Term.super.value(profile, entryTime);
        return factor.isPresent() ? own * factor.get().value(profile, entryTime) : own;
    }

    /** The product of this term and a cohort's indicator. */
    public DesignTerm within(DesignTerm indicator) {
        return new DesignTerm(
                indicator.name + ":" + name,
                kind,
                variable,
                covariate,
                indicator.cohort,
                shape,
                factor,
                during,
                transitions);
    }

    public DesignTerm times(DesignTerm other) {
        return new DesignTerm(
                name + ":" + other.name,
                kind,
                variable,
                covariate,
                cohort,
                shape,
                Optional.of(other),
                during,
                transitions);
    }

    /** This term in one period, and 0 at other times. */
    public DesignTerm in(Period period) {
        return new DesignTerm(
                name + ":" + period,
                kind,
                variable,
                covariate,
                cohort,
                shape,
                factor,
                Optional.of(period),
                transitions);
    }

    /** This term in some transitions of a joint fit, and 0 in the others. */
    public DesignTerm of(List<Integer> members) {
        return new DesignTerm(name, kind, variable, covariate, cohort, shape, factor, during, members);
    }

    /** What the term is during a span of time that no cut point divides. */
    public DesignTerm throughout(Period span) {
        return period().contains(span.to())
                ? this
                : new DesignTerm(
                        name, kind, variable, covariate, cohort, new Shape.Absent(), factor, during, transitions);
    }
}
