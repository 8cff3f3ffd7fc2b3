package org.sojourn.engine.cox.internal.model;

import org.sojourn.engine.cox.Term;

/** The one implementation of {@link Term}. */
public record DesignTerm(String name, Term.Kind kind, String variable, int covariate, int cohort, Shape shape)
        implements Term {

    @Override
    public boolean isNonLinear() {
        return shape instanceof Shape.SplinePiece || (shape instanceof Shape.Power power && power.degree() > 1);
    }

    @Override
    public double valueAt(double value) {
        return kind == Term.Kind.COHORT ? 1 : shape.at(value);
    }

    /** The product of this term and a cohort's indicator. */
    public DesignTerm within(DesignTerm indicator) {
        return new DesignTerm(indicator.name + ":" + name, kind, variable, covariate, indicator.cohort, shape);
    }
}
