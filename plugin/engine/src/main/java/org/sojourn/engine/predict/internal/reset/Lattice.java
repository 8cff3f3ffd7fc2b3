package org.sojourn.engine.predict.internal.reset;

import org.sojourn.engine.predict.PredictionOptions;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Stratum;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * Evenly spaced times, called points, at which stays begin on the reset clock. It is exact if all durations are
 * multiples of the spacing. Otherwise a move is split between its two nearest points, which keeps its mean time. The
 * spacing depends on the model and the patient, and never on the times asked for.
 */
public final class Lattice {
    /** The most points that the longest duration is divided into. */
    private static final int FINEST = 32_768;

    private static final int FINEST_EXACT_FOR_ERRORS = 5_000;
    private static final int MOST_POINTS = 1_000_000;
    /** Points within the first quarter of the quickest state's exits. */
    private static final int POINTS_PER_QUARTILE = 50;
    /** A duration that many share puts kinks into the curves, which need more points. */
    private static final int REFINEMENT_FOR_TIES = 20;

    private static final int COARSENING_FOR_ERRORS = 6;
    /** The spacing has this much in reserve before the error may pass 1e-4. */
    private static final int RESERVE = 2;

    private record Unit(double length) {}

    final boolean exact;
    /** Whether the time scales differ too much for the usual accuracy. */
    final boolean rough;

    private final Patient patient;
    private final double origin;
    private final double spacing;

    Lattice(Patient patient, boolean forErrors) {
        this.patient = patient;
        Start start = patient.start;
        double unit = unit(patient.stratum);
        double longest = patient.stratum.lastEvent();
        exact = unit > 0 && (!forErrors || longest / unit <= FINEST_EXACT_FOR_ERRORS);
        if (exact) {
            spacing = unit;
            origin = start.entryTime() + unit * Math.floor((start.time() - start.entryTime()) / unit);
            rough = false;
        } else {
            double wanted = wantedSpacing(patient);
            spacing = Math.max(wanted, longest / FINEST) * (forErrors ? COARSENING_FOR_ERRORS : 1);
            origin = start.time();
            rough = RESERVE * wanted < longest / FINEST;
        }
    }

    /** The largest number that all durations are multiples of, or 0 if it is too small to be of use. */
    public static double unit(Stratum stratum) {
        return stratum.derived(Unit.class, own -> new Unit(commonUnit(own.times, own.tolerance))).length;
    }

    private static double commonUnit(double[] durations, double tolerance) {
        if (durations.length == 0) {
            return 1;
        }
        // Dividing the longest duration keeps the unit's own rounding error from adding up.
        double longest = durations[durations.length - 1];
        int parts = 1;
        for (double duration : durations) {
            int finer = parts;
            while (Math.abs(Math.IEEEremainder(duration, longest / finer)) > tolerance
                    || duration < longest / finer / 2) {
                finer += parts;
                if (finer > FINEST) {
                    return 0;
                }
            }
            parts = finer;
        }
        return longest / parts;
    }

    private static double wantedSpacing(Patient patient) {
        double quickest = patient.stratum.lastEvent();
        double largestJump = 0;
        for (int state = 0; state < patient.model.states; state++) {
            if (patient.mayLeave(state)) {
                double entry = state == patient.start.state() ? patient.start.entryTime() : patient.start.time();
                Stay stay = new Stay(patient, state, entry, 0, Double.POSITIVE_INFINITY);
                double remaining = Vectors.sum(stay.chance, 0, stay.chance.length) / 4;
                for (int row = 0; row < stay.endRow; row++) {
                    double leaving = Vectors.sum(stay.chance, stay.exits.firstJump[row], stay.exits.firstJump[row + 1]);
                    largestJump = Math.max(largestJump, leaving);
                    remaining -= leaving;
                    if (remaining < 0) {
                        quickest = Math.min(quickest, stay.exits.times[row]);
                    }
                }
            }
        }
        return quickest / POINTS_PER_QUARTILE / (1 + REFINEMENT_FOR_TIES * largestJump);
    }

    public double time(int point) {
        return origin + point * spacing;
    }

    /** A duration in spacings. */
    double lag(double duration) {
        return exact ? Math.rint(duration / spacing) : duration / spacing;
    }

    /** A time of a move, in spacings from the first point. */
    double position(double time) {
        return Math.max(0, lag(time - origin));
    }

    /** The number of points that have a part in what happens up to the time. */
    int points(double time) {
        double reach = exact ? (time + patient.stratum.tolerance - origin) / spacing : position(time) + 0.5;
        double points = Math.min(Math.floor(reach) + 1, pointsOfLongestPath());
        if (points > MOST_POINTS) {
            throw new SojournException("Time " + Names.number(time) + " is too far ahead for this model, whose longest"
                    + " stay is " + Names.number(patient.stratum.lastEvent()) + ". Ask for earlier "
                    + PredictionOptions.TIMES + ".");
        }
        return (int) points;
    }

    private double pointsOfLongestPath() {
        double points = 2;
        for (int state = 0; state < patient.model.states; state++) {
            if (patient.mayLeave(state)) {
                points += patient.model.leadsTo(state, state)
                        ? Double.POSITIVE_INFINITY
                        : Math.ceil(lag(patient.exits(state).lastEvent())) + 1;
            }
        }
        return points;
    }

    /** The share of the moves at one of the time's {@link #points} that are made by then. */
    double shareMade(int point, double time) {
        return exact ? 1 : Math.min(1, position(time) + 0.5 - point);
    }

    /** Splits an amount between the two entries nearest to a position, as far as the array reaches. */
    static void spread(double[] byPoint, double position, double amount) {
        int point = (int) position;
        if (point < byPoint.length) {
            byPoint[point] += amount * (point + 1 - position);
            if (point + 1 < byPoint.length) {
                byPoint[point + 1] += amount * (position - point);
            }
        }
    }

    /** The counterpart of {@link #spread}. */
    static double interpolate(double[] byPoint, double position) {
        int point = (int) position;
        double value = point < byPoint.length ? byPoint[point] * (point + 1 - position) : 0;
        return point < byPoint.length - 1 ? value + byPoint[point + 1] * (position - point) : value;
    }
}
