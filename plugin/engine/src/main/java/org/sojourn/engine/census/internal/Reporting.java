package org.sojourn.engine.census.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.BedRecords.Stay;

/** When each group had opened and was reporting, as its admissions show. */
public final class Reporting {
    /** The baselines need this many days of a group's past. */
    public static final int SETTLING_DAYS = 28;

    private static final int USUAL_DAYS = 56;
    /** A pause is no chance if this many admissions were due in it. */
    private static final double MISSED_ADMISSIONS = 12;
    /** It takes more within a week, since a full unit can admit nobody for days. */
    private static final double MISSED_WITHIN_WEEK = 40;

    /** Why a forecast cannot be judged. */
    public enum Obstacle {
        NOT_OPEN,
        NOT_REPORTING
    }

    /** By group, and last for all groups together. */
    private final double[][] times;
    /** The position of the admission before each silence. */
    private final int[][] silences;

    Reporting(List<Stay> admissions, int groups, double end) {
        times = new double[groups + 1][];
        silences = new int[groups + 1][];
        for (int each = 0; each <= groups; each++) {
            int group = each;
            times[group] = admissions.stream()
                    .filter(stay -> group == groups || stay.group() == group)
                    .mapToDouble(Stay::entry)
                    .toArray();
            silences[group] = IntStream.range(0, times[group].length)
                    .filter(last -> isSilence(times[group], last, Math.min(end, next(group, last))))
                    .toArray();
        }
    }

    /** Infinite for a group without admissions. */
    public double opening(int group) {
        return next(group, -1);
    }

    /** The group's last admission, if by this moment it has been silent for too long. Nothing later counts. */
    public OptionalDouble silentSince(int group, double now) {
        return IntStream.of(silences[group])
                .filter(last ->
                        times[group][last] < now && now < next(group, last) && isSilence(times[group], last, now))
                .mapToDouble(last -> times[group][last])
                .findFirst();
    }

    /** Whether a silence that is plain by the moment {@code known} touches the time between the other two. */
    public boolean pauses(int group, double from, double to, double known) {
        for (int last : silences[group]) {
            if (times[group][last] < to
                    && next(group, last) > from
                    && isSilence(times[group], last, Math.min(known, next(group, last)))) {
                return true;
            }
        }
        return false;
    }

    public int openGroups(double now) {
        return (int) IntStream.range(0, times.length - 1)
                .filter(group -> opening(group) <= now)
                .count();
    }

    /** Whether a forecast from the origin for the target can be judged, by what is known at the last moment. */
    public boolean isSteady(int group, double origin, double target, double known) {
        return obstacle(group, origin, target, known).isEmpty();
    }

    /** Why it cannot. For all groups together, only a group that opens or falls silent around that time is in the way. */
    public Optional<Obstacle> obstacle(int group, double origin, double target, double known) {
        double settled = origin - SETTLING_DAYS;
        if (opening(group) > settled + 1) {
            return Optional.of(Obstacle.NOT_OPEN);
        }
        if (pauses(group, settled, target, known)) {
            return Optional.of(Obstacle.NOT_REPORTING);
        }
        for (int part = 0; group == times.length - 1 && part < group; part++) {
            // A group with a handful of patients does not move the sum.
            if (opening(part) > settled + 1 && admissions(part, settled, target) >= MISSED_ADMISSIONS) {
                return Optional.of(Obstacle.NOT_OPEN);
            }
            if (pauses(part, settled, target, known) && admissions(part, settled, target) > 0) {
                return Optional.of(Obstacle.NOT_REPORTING);
            }
        }
        return Optional.empty();
    }

    private long admissions(int group, double from, double to) {
        return DoubleStream.of(times[group])
                .filter(time -> time > from && time <= to)
                .count();
    }

    private double next(int group, int last) {
        return last + 1 < times[group].length ? times[group][last + 1] : Double.POSITIVE_INFINITY;
    }

    /** A pause must also be twice as long as any recent one, or each weekend of a surgical unit would be a silence. */
    private static boolean isSilence(double[] times, int last, double until) {
        double pause = until - times[last];
        if (pause < 1) {
            return false;
        }
        int first = last;
        double longest = 0;
        for (; first > 0 && times[first] > times[last] - USUAL_DAYS; first--) {
            longest = Math.max(longest, times[first] - times[first - 1]);
        }
        double missed = pause * (last - first) / Math.max(7, times[last] - times[first]);
        return pause > 2 * longest && missed >= (pause >= 7 ? MISSED_ADMISSIONS : MISSED_WITHIN_WEEK);
    }
}
