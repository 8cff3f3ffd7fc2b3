package org.sojourn.engine.history.internal.expanded;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/**
 * Notices a filter that kept rows by what happened in them, such as an exit up to day 30. The Expander writes down two things
 * that a choice of whole patients leaves as they are, or all but so, and a reader checks them.
 */
public final class RowFilters {
    /** How many histories end on entering a state that can be left. Leaving patients out never raises it. */
    private static final String UNFOLLOWED = ExpandedColumns.PREFIX + "unfollowed";

    /** For each of {@link #SHARES}, a time to which at least that share of the patients was followed. */
    private static final String FOLLOWED_TO = ExpandedColumns.PREFIX + "followedTo";

    private static final double[] SHARES = {0.5, 0.2, 0.1, 0.05, 0.02, 0.01};
    private static final int MOST_SAMPLED = 10_000;
    private static final double MOST_CUT = 0.02;

    /** Chance finds none where this many are expected once in a million times. */
    private static final double SURELY_SOME = 14;

    private static final String WAY_OUT = " To end follow-up at a time, censor the patients there before the Multistate"
            + " Expander, or ask the later steps for earlier times. After it, filter by patient only.";

    private RowFilters() {}

    /** The from column, with what {@link #check} needs. */
    public static ColumnSpec recording(ColumnSpec from, Scheme scheme, StayArrays stays) {
        double[] ends = IntStream.iterate(
                        0, patient -> patient < stays.patients, patient -> patient + 1 + stays.patients / MOST_SAMPLED)
                .mapToDouble(patient -> stays.exit[last(stays, patient)])
                .sorted()
                .toArray();
        String times = DoubleStream.of(SHARES)
                .filter(share -> ends.length > 0)
                .mapToObj(share -> Double.toString(ends[ends.length - (int) Math.ceil(share * ends.length)]))
                .collect(Collectors.joining(","));
        return from.withProperty(UNFOLLOWED, Long.toString(unfollowed(scheme, stays)))
                .withProperty(FOLLOWED_TO, times);
    }

    /** Refuses a table in which many histories were cut short, and gives a caution for a few. */
    static Optional<String> check(TableSpec expanded, Scheme scheme, StayArrays stays) {
        Map<String, String> recorded = ExpandedColumns.description(expanded);
        long cut = unfollowed(scheme, stays) - Long.parseLong(recorded.getOrDefault(UNFOLLOWED, "0"));
        boolean many = cut > MOST_CUT * stays.patients;
        if (many || (cut > 0 && recorded.containsKey(UNFOLLOWED))) {
            String message = "The histories of " + Names.count(cut, "patient")
                    + " end on entering a state whose stay is not in the expanded table, as after a filter on exit or entry."
                    + " The stays that remain are then too short." + WAY_OUT;
            // Without the Expander's record, the data themselves may end there.
            if (many && recorded.containsKey(UNFOLLOWED)) {
                throw new SojournException(message);
            }
            return Optional.of(Cautions.of(message));
        }
        return lacksLongStays(recorded.getOrDefault(FOLLOWED_TO, ""), stays);
    }

    private static Optional<String> lacksLongStays(String followedTo, StayArrays stays) {
        double end = IntStream.range(0, stays.patients)
                .mapToDouble(patient -> stays.exit[last(stays, patient)])
                .max()
                .orElse(0);
        String[] times = followedTo.split(",", -1);
        return IntStream.range(0, times.length == SHARES.length ? times.length : 0)
                .filter(index ->
                        end < Double.parseDouble(times[index]) && SHARES[index] * stays.patients >= SURELY_SOME)
                .mapToObj(index -> Cautions.of("At least " + Math.round(100 * SHARES[index])
                        + "% of the Expander's patients were followed for longer than anyone who is left in the table."
                        + " If a filter on exit removed them, every move looks too fast." + WAY_OUT))
                .findFirst();
    }

    private static long unfollowed(Scheme scheme, StayArrays stays) {
        return IntStream.range(0, stays.patients)
                .map(patient -> stays.to[last(stays, patient)])
                .filter(state -> state != Histories.CENSORED && !scheme.isAbsorbing(state))
                .count();
    }

    private static int last(StayArrays stays, int patient) {
        return stays.first[patient + 1] - 1;
    }
}
