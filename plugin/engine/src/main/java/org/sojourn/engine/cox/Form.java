package org.sojourn.engine.cox;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.task.SojournException;

/** The shape of a numeric variable's effect on the log hazard. */
public final class Form {
    private static final Form LINEAR = new Form(Kind.LINEAR, 1);
    private static final Form LOG = new Form(Kind.LOG, 1);
    private static final int HIGHEST_DEGREE = 5;
    private static final int MOST_SPLINE_TERMS = 10;
    private static final Pattern TEXT = Pattern.compile("(polynomial|spline)\\s*(?:\\(\\s*(\\d{1,3})\\s*\\))?");

    private enum Kind {
        LINEAR,
        LOG,
        POLYNOMIAL,
        SPLINE
    }

    private final Kind kind;
    private final int terms;

    private Form(Kind kind, int terms) {
        this.kind = kind;
        this.terms = terms;
    }

    public static Form linear() {
        return LINEAR;
    }

    /** The natural logarithm, for a covariate that is always above 0. */
    public static Form log() {
        return LOG;
    }

    /** The powers 1 to {@code degree}. */
    public static Form polynomial(int degree) {
        return of(Kind.POLYNOMIAL, degree, HIGHEST_DEGREE, "A polynomial's degree");
    }

    /** A natural cubic spline with outer knots at the extremes and inner knots at equally spaced quantiles. */
    public static Form spline(int degreesOfFreedom) {
        return of(Kind.SPLINE, degreesOfFreedom, MOST_SPLINE_TERMS, "A spline's degrees of freedom");
    }

    /** Reads "linear", "log", "polynomial(2)" or "spline(3)"; these numbers are the defaults. */
    public static Form parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.equals("linear") || plain.equals("log")) {
            return plain.equals("log") ? LOG : LINEAR;
        }
        Matcher matcher = TEXT.matcher(plain);
        if (!matcher.matches()) {
            throw new SojournException(
                    "\"" + text + "\" is not a form. Write linear, log, polynomial(2) or spline(3).");
        }
        String number = matcher.group(2);
        return plain.startsWith("spline")
                ? spline(number == null ? 3 : Integer.parseInt(number))
                : polynomial(number == null ? 2 : Integer.parseInt(number));
    }

    private static Form of(Kind kind, int terms, int most, String what) {
        if (terms < 1 || terms > most) {
            throw new SojournException(what + " must be from 1 to " + most + ", not " + terms + ".");
        }
        return terms == 1 ? LINEAR : new Form(kind, terms);
    }

    public boolean isLinear() {
        return kind == Kind.LINEAR;
    }

    public boolean isLog() {
        return kind == Kind.LOG;
    }

    public boolean isSpline() {
        return kind == Kind.SPLINE;
    }

    /** The number of coefficients. */
    public int degreesOfFreedom() {
        return terms;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Form form && kind == form.kind && terms == form.terms;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + (terms == 1 ? "" : "(" + terms + ")");
    }
}
