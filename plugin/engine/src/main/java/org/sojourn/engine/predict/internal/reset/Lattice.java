package org.sojourn.engine.predict.internal.reset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.PredictionOptions;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.course.Resolution;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.predict.internal.model.Stratum;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * Evenly spaced times, called points, at which stays begin on the reset clock. It is exact if all durations are
 * multiples of the spacing. Otherwise a move is split between its two nearest points, which keeps its mean time. For one
 * profile the spacing depends on the model and the patient, and never on the times asked for.
 */
public final class Lattice {
    /** The most points that the longest duration is divided into. */
    private static final int FINEST = 32_768;

    private static final int FINEST_EXACT_FOR_ERRORS = 5_000;
    private static final int FINEST_EXACT_FOR_SUMS = 256;
    private static final int MOST_POINTS = 1_000_000;
    /** Points within the first quarter of the quickest state's exits. */
    private static final int POINTS_PER_QUARTILE = 50;
    /** A duration that many share puts kinks into the curves, which need more points. */
    private static final int REFINEMENT_FOR_TIES = 20;

    private static final int COARSENING_FOR_ERRORS = 6;
    /** The spacing has this much in reserve before the error may pass 1e-4. */
    private static final int RESERVE = 2;

    /** A sum's probabilities use up that reserve but for a little, and its errors need only this many points. */
    private static final double COARSENING_FOR_SUMS = 2.5;

    private static final int POINTS_FOR_ERRORS_OF_SUMS = 24;
    /** A sum keeps an exact lattice unless the other would be this much coarser. */
    private static final int UNITS_PER_SPACING = 6;
    /** A stay this likely to begin at one time would leave visible steps if it were moved onto the lattice. */
    private static final double FOLLOWED_EXACTLY = 2e-4;
    /** In a sum it may be likelier: up to where, times the next stay's likeliest single duration, it comes to this. */
    private static final double STEP_IN_A_SUM = 2e-5;
    /** What a merged row's probability may come to with the likeliest single duration. */
    private static final double MERGED_STEP = 1e-4;

    private record Unit(double length) {}

    /** The first quartile of the quickest stay's exits, and by state the probability of the likeliest duration. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Scales(double quickest, double[] largestRows) {
        double largestRow() {
            return Arrays.stream(largestRows).max().orElse(0) + Double.MIN_NORMAL;
        }

        double wantedSpacing() {
            return quickest / POINTS_PER_QUARTILE / (1 + REFINEMENT_FOR_TIES * largestRow());
        }
    }

    final boolean exact;
    /** Whether the time scales differ too much for the usual accuracy. */
    final boolean rough;
    /** By state: from this probability on, a stay that begins at one time is followed at its exact times. */
    final double[] followedFrom;
    /** Null where no rows are merged. */
    final @Nullable Grain grain;

    private final Patient patient;
    private final double origin;
    private final double spacing;
    private final double unit;

    Lattice(Patient patient, Resolution resolution, double horizon) {
        this.patient = patient;
        Start start = patient.start;
        unit = unit(patient.stratum);
        double longest = patient.stratum.lastEvent();
        boolean exactIsShort = unit > 0
                && longest / unit
                        <= switch (resolution) {
                            case PROFILE -> Double.POSITIVE_INFINITY;
                            case PROFILE_ERRORS -> FINEST_EXACT_FOR_ERRORS;
                            case SUM, SUM_ERRORS -> FINEST_EXACT_FOR_SUMS;
                        };
        Scales scales = exactIsShort ? new Scales(0, new double[0]) : scales(patient, resolution);
        double fine = Math.max(scales.wantedSpacing(), longest / FINEST);
        double inexact =
                switch (resolution) {
                    case PROFILE -> fine;
                    case PROFILE_ERRORS -> fine * COARSENING_FOR_ERRORS;
                    case SUM -> Math.max(scales.wantedSpacing() * COARSENING_FOR_SUMS, fine);
                    case SUM_ERRORS ->
                        Math.max(
                                fine * COARSENING_FOR_SUMS,
                                Math.min(
                                        fine * POINTS_PER_QUARTILE,
                                        (horizon - start.time()) / POINTS_FOR_ERRORS_OF_SUMS));
                };
        exact = exactIsShort || (resolution.isForSum() && inexact < UNITS_PER_SPACING * unit);
        spacing = exact ? unit : inexact;
        origin =
                exact ? start.entryTime() + unit * Math.floor((start.time() - start.entryTime()) / unit) : start.time();
        rough = !exact && RESERVE * scales.wantedSpacing() < longest / FINEST;
        followedFrom = new double[patient.model.states];
        Arrays.setAll(
                followedFrom,
                state -> exact || resolution.isForErrors() || !patient.mayLeave(state)
                        ? Double.POSITIVE_INFINITY
                        : Math.max(
                                FOLLOWED_EXACTLY,
                                resolution.isForSum() ? STEP_IN_A_SUM / scales.largestRows[state] : 0));
        Spans spans = exact ? null : Spans.of(patient.stratum);
        grain = spans == null ? null : grain(spans, resolution, scales);
    }

    private Grain grain(Spans spans, Resolution resolution, Scales scales) {
        double blur = spacing
                * switch (resolution) {
                    case PROFILE -> 0.001;
                    case PROFILE_ERRORS -> 0.01;
                    case SUM -> 0.012;
                    case SUM_ERRORS -> 0.1;
                };
        double mostShare = resolution.isForErrors() ? 1 : MERGED_STEP / scales.largestRow();
        double mostSingle = Arrays.stream(followedFrom).min().orElseThrow();
        return new Grain(spans, resolution.spanError, blur, mostShare, mostSingle, resolution.spanError / 100);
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

    private static Scales scales(Patient patient, Resolution resolution) {
        double share = resolution == Resolution.SUM_ERRORS ? 0.2 : 0.03;
        Spans spans = Spans.of(patient.stratum);
        Grain rough = spans == null ? null : new Grain(spans, 1, Double.POSITIVE_INFINITY, share, 1, share / 300);
        double quickest = patient.stratum.lastEvent();

        double[] largestRows = new double[patient.model.states];
        for (int state = 0; state < patient.model.states; state++) {
            if (patient.mayLeave(state)) {
                double entry = state == patient.start.state() ? patient.start.entryTime() : patient.start.time();
                Stay stay = new Stay(patient, state, entry, 1).follow(-1, Double.POSITIVE_INFINITY, rough);
                largestRows[state] = stay.largestRow;
                quickest = Math.min(quickest, quartile(stay));
            }
        }
        return new Scales(quickest, largestRows);
    }

    private static double quartile(Stay stay) {
        double remaining = Vectors.sum(stay.chance, 0, stay.size) / 4;
        for (int ending = 0; ending < stay.size; ending++) {
            remaining -= stay.chance[ending];
            if (remaining < 0) {
                return stay.duration[ending];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    double time(int point) {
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
        double reach = exact ? (time + patient.stratum.tolerance - origin) / spacing : reach(time);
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
        return exact ? 1 : Math.min(1, reach(time) - point);
    }

    /** On an inexact lattice. Where durations are whole units, the moves of a time's own unit are all made. */
    private double reach(double time) {
        double entry = patient.start.entryTime();
        return 0.5
                + position(
                        unit == 0
                                ? time
                                : entry + unit * (Math.floor((time + patient.stratum.tolerance - entry) / unit) + 0.5));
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
