package org.sojourn.engine.cox.internal.fit;

/** A function of the coefficients to maximise. */
interface Objective {
    /** Moves to the given coefficients. Returns the value there, or negative infinity if it is out of range. */
    double evaluate(double[] coefficients);

    /** The gradient at the last coefficients evaluated. */
    double[] score();

    /** The negated second derivatives there, or a good approximation. */
    double[][] information();
}
