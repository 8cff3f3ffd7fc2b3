package org.sojourn.engine.history.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;

/** A wide layout matched to a table and its states, with what only the whole columns show of their meaning. */
final class WideColumns {
    record Entry(int state, TimeColumn time, @Nullable FlagColumn status) {
        int flag(int row) {
            return status == null ? FlagColumn.YES : status.status(row);
        }
    }

    record Sequel(int state, List<TimeColumn> ends) {}

    final List<String> states;
    final Entry[] entries;
    final List<Sequel> sequels;
    final @Nullable StateColumn start;
    final @Nullable TimeColumn end;
    /** Rows that agree in these are duplicates of each other. */
    final List<Column> used;
    /** For each state, the entry that says when those who start in it come under observation, or -1. */
    final int[] lateEntries;
    /** For each entry, whether nothing says how long those without the event were watched for it. */
    final boolean[] unwatched;

    private final int fixedStart;
    private final TimeScale clock;
    private final int rows;

    WideColumns(WideRecording layout, PatientTable source, List<String> states) {
        this.states = states;
        fixedStart = layout.startState(source.options, states);
        clock = source.clock;
        rows = source.table.rowCount();
        StatusCodes statuses = new StatusCodes(layout, source, states.get(fixedStart));
        entries = source.execution
                .part(0.05, 0.1)
                .map(layout.entries().size(), index -> {
                    WideRecording.Entry entry = layout.entries().get(index);
                    return new Entry(Names.find(entry.state(), states), clock.column(entry.time()), statuses.of(entry));
                })
                .toArray(Entry[]::new);
        sequels = layout.sequels().stream()
                .map(sequel -> new Sequel(
                        Names.find(sequel.state(), states),
                        sequel.ends().stream().map(clock::column).toList()))
                .toList();
        start = Optional.ofNullable(layout.start())
                .map(name -> source.states(name)
                        .to(states, source.codes, source.patients.ids::text, Recording.UNKNOWN_STATE))
                .orElse(null);

        end = Optional.ofNullable(layout.end()).map(clock::column).orElse(null);
        used = Stream.concat(
                        Stream.concat(layout.columns().stream(), source.options.find(ExpanderOptions.ORIGIN).stream())
                                .map(source.table::column),
                        source.covariates.columns().stream())
                .toList();
        lateEntries = new int[states.size()];
        Arrays.fill(lateEntries, -1);
        unwatched = new boolean[entries.length];
        for (int index = 0; index < entries.length; index++) {
            unwatched[index] = end == null && Double.isNaN(source.exported) && isUnwatched(entries[index]);
        }
    }

    void findLateEntries(Scheme scheme, PatientTable source) {
        for (int index = 0; index < entries.length; index++) {
            Entry entry = entries[index];
            if (lateEntries[entry.state()] < 0
                    && !scheme.isAbsorbing(entry.state())
                    && isLateEntry(entry, scheme.statesReaching(entry.state()).length > 1)) {
                lateEntries[entry.state()] = index;
                source.remarks.add("Patients in " + scheme.states().get(entry.state())
                        + " are at risk only from their time in column \""
                        + entry.time().column.name()
                        + "\" (late entry). If all times should count from there, choose it as the "
                        + ExpanderOptions.ORIGIN + ".");
            }
        }
    }

    int startState(int row) {
        return start == null ? fixedStart : start.state(row);
    }

    private boolean isUnwatched(Entry entry) {
        boolean someWithout = false;
        for (int row = 0; row < rows; row++) {
            boolean timed = !Double.isNaN(clock.read(entry.time(), row));
            if (entry.flag(row) == FlagColumn.NO && timed) {
                return false;
            }
            someWithout |= !timed && (entry.status() == null || entry.flag(row) == FlagColumn.NO);
            if (someWithout && entry.status() == null) {
                break;
            }
        }
        return someWithout;
    }

    /** The column of a state that can be returned to may hold returns instead. Those come after some other event. */
    boolean isLateEntry(Entry entry, boolean canBeEntered) {
        if (start == null && entry.state() != fixedStart) {
            return false;
        }
        int filled = 0;
        int late = 0;
        int first = 0;
        for (int row = 0; row < rows; row++) {
            double time = startState(row) == entry.state() ? eventTime(entry, row) : Double.NaN;
            filled += Double.isNaN(time) ? 0 : 1;
            if (time > (clock.origin == null ? 0 : clock.read(clock.origin, row))) {
                late++;
                first += precedesAll(entry, time, row) ? 1 : 0;
            }
        }
        return canBeEntered ? 2 * first > filled : late > 0;
    }

    private boolean precedesAll(Entry entry, double time, int row) {
        return Stream.of(entries).noneMatch(other -> !other.equals(entry) && eventTime(other, row) <= time);
    }

    private double eventTime(Entry entry, int row) {
        return entry.flag(row) == FlagColumn.YES ? clock.read(entry.time(), row) : Double.NaN;
    }
}
