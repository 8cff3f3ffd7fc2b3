package org.sojourn.engine.cox.internal.model;

/** A function that makes a term of a variable. Missing stays missing. */
public sealed interface Shape {
    double at(double value);

    /** The name and parameters are part of the stored model. */
    default String type() {
        return this instanceof Indicator
                ? "indicator"
                : this instanceof Power ? "power" : this instanceof Logarithm ? "log" : "spline";
    }

    default double[] parameters() {
        if (this instanceof SplinePiece piece) {
            return new double[] {piece.knot, piece.firstKnot, piece.lastInnerKnot, piece.lastKnot};
        }
        if (this instanceof Power power) {
            return new double[] {power.centre, power.degree};
        }
        return new double[] {this instanceof Logarithm log ? log.unit : ((Indicator) this).level};
    }

    static Shape of(String type, double[] parameters) {
        return switch (type) {
            case "indicator" -> new Indicator((int) parameters[0]);
            case "power" -> new Power(parameters[0], (int) parameters[1]);
            case "log" -> new Logarithm(parameters[0]);
            case "spline" -> new SplinePiece(parameters[0], parameters[1], parameters[2], parameters[3]);
            default -> throw new IllegalArgumentException("Unknown shape " + type);
        };
    }

    record Indicator(int level) implements Shape {
        @Override
        public double at(double value) {
            // Arithmetic, since a branch here would be mispredicted every other row.
            return 1 - Math.min(1, Math.abs(value - level));
        }
    }

    record Power(double centre, int degree) implements Shape {
        @Override
        public double at(double value) {
            return degree == 1 ? value - centre : Math.pow(value - centre, degree);
        }
    }

    /** The natural logarithm, which is 0 at the unit. */
    record Logarithm(double unit) implements Shape {
        @Override
        public double at(double value) {
            return value > 0 ? Math.log(value / unit) : Double.NaN;
        }
    }

    /** A term outside its period. It is never stored. */
    record Absent() implements Shape {
        @Override
        public double at(double value) {
            return 0;
        }
    }

    /** A truncated cubic that is 0 before its knot and linear past the last knot, scaled to the variable's unit. */
    record SplinePiece(double knot, double firstKnot, double lastInnerKnot, double lastKnot) implements Shape {
        @Override
        public double at(double value) {
            double gap = lastKnot - lastInnerKnot;
            double range = lastKnot - firstKnot;
            return (cube(value - knot)
                            - cube(value - lastInnerKnot) * (lastKnot - knot) / gap
                            + cube(value - lastKnot) * (lastInnerKnot - knot) / gap)
                    / (range * range);
        }

        private static double cube(double distance) {
            double positive = Math.max(0, distance);
            return positive * positive * positive;
        }
    }
}
