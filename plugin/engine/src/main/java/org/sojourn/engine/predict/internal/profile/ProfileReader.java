package org.sojourn.engine.predict.internal.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.predict.ProfileOptions;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.UnpredictableProfiles;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Reads where each patient of a table stands, or why that cannot be told. Safe for use by many threads. */
public final class ProfileReader {
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final PreparedModel model;
    private final Table table;
    private final ProfileLayout columns;
    private final EntryTimeHandling handling;
    private final Profiles profiles;
    private final Column ids;
    private final @Nullable Column cohorts;
    private final @Nullable Column states;
    private final ProfileTimes clock;
    private final @Nullable Column times;
    private final @Nullable Column entryTimes;
    private final String startState;

    public ProfileReader(PreparedModel model, Table table, ProfileLayout columns, EntryTimeHandling handling) {
        this.model = model;
        this.table = table;
        this.columns = columns;
        this.handling = handling;
        columns.check(model.model.spec(), table.spec());
        profiles = model.model.profiles(table);
        ids = Objects.requireNonNullElseGet(
                column(columns.id(table.spec())),
                () -> Column.ofWholes(
                        "id",
                        ColumnType.INTEGER,
                        LongStream.rangeClosed(1, table.rowCount()).toArray()));
        cohorts = model.model
                .coding()
                .cohort()
                .map(cohort -> table.column(cohort.name()))
                .orElse(null);
        states = column(columns.state(table.spec()));
        clock = new ProfileTimes(table, columns, model.model.timeUnit());
        times = clock.current;
        entryTimes = clock.entry;
        startState = Objects.requireNonNullElse(
                columns.startState(), model.scheme.states().get(0));
    }

    private @Nullable Column column(Optional<ColumnSpec> spec) {
        return spec.map(found -> table.column(found.name())).orElse(null);
    }

    public int size() {
        return table.rowCount();
    }

    /** Under the given name, and without properties. */
    public Column ids(String name) {
        return ids.withSpec(new ColumnSpec(name, ids.type()));
    }

    public ProfileRow read(int row) {
        Profile profile = profiles.profile(row);
        String stateName = states == null ? startState : states.text(row);
        int state = model.scheme.state(stateName);
        double entry = clock.read(entryTimes, row);
        double time = times != null ? clock.read(times, row) : entryTimes != null ? entry : 0;
        Start start = new Start(profile, state, time, Double.isNaN(entry) ? time : entry);
        return new ProfileRow(
                ids.isMissing(row) ? "in row " + (row + 1) : ids.text(row),
                cohort(profile, row),
                state < 0 ? stateName : model.scheme.states().get(state),
                start,
                state < 0 ? stateProblem(stateName) : problem(row, start, Double.isNaN(entry)));
    }

    private String cohort(Profile profile, int row) {
        if (cohorts == null) {
            return Coding.ALL;
        }
        return profile.cohort() < 0 || profile.cohort() == model.model.coding().newCohort()
                ? cohorts.text(row)
                : model.model.coding().cohorts().get(profile.cohort());
    }

    private String stateProblem(String name) {
        String column = states == null ? ProfileColumns.DEFAULT_STATE : states.name();
        return name.isEmpty()
                ? column + " is missing"
                : column + " is \"" + name + "\", an unknown state (the states are " + Names.list(model.scheme.states())
                        + ")";
    }

    private @Nullable String problem(int row, Start start, boolean entryUnknown) {
        List<TransitionModel> ahead = model.transitionsFrom(start.state());
        Column current = times != null ? times : entryTimes;
        if (current != null && Double.isNaN(start.time())) {
            return clock.problem(current, row);
        }
        if (entryTimes != null && entryUnknown && !entryTimes.isMissing(row)) {
            return clock.problem(entryTimes, row);
        }
        String entryName = entryTimes == null ? ProfileColumns.DEFAULT_ENTRY_TIME : entryTimes.name();
        if (entryUnknown && start.time() > 0 && needsEntryTime(start.state())) {
            return entryName + " is missing, and the model needs to know when "
                    + model.scheme.states().get(start.state()) + " was entered";
        }
        if (start.entryTime() > start.time()) {
            return entryName + " (" + clock.shown(entryTimes, row, start.entryTime()) + ") is after the current time ("
                    + clock.shown(times, row, start.time()) + ")";
        }
        return profiles.problem(row, ahead).orElseGet(() -> overflow(start, ahead));
    }

    private boolean needsEntryTime(int state) {
        List<TransitionModel> ahead = model.transitionsFrom(state);
        if (model.resetsClock) {
            return !ahead.isEmpty();
        }
        String name = model.scheme.states().get(state);
        return ahead.stream()
                .filter(transition -> handling == EntryTimeHandling.FROZEN_BIASED
                        || transition.transition().from().equals(name))
                .anyMatch(TransitionModel::usesEntryTime);
    }

    /** Why a relative risk ahead is not a number, or null if all are. */
    public static @Nullable String overflow(Start start, List<TransitionModel> ahead) {
        for (TransitionModel transition : ahead) {
            for (TransitionModel period : transition.periods()) {
                if (!Double.isFinite(period.logRelativeRisk(start.profile(), start.entryTime()))) {
                    return "a value is missing, too large or without a logarithm for the hazard of "
                            + transition.transition();
                }
            }
        }
        return null;
    }

    /** Fails before any output is made if the rows, as the given function reads them, give no result worth having. */
    public void requirePredictable(
            IntFunction<ProfileRow> rows, UnpredictableProfiles unpredictable, Execution execution) {
        boolean stops = unpredictable == UnpredictableProfiles.STOP;
        for (int row = 0; row < size(); row++) {
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                execution.checkCancelled();
            }
            ProfileRow read = rows.apply(row);
            if (read.problem() != null && stops) {
                throw new SojournException(read.describe() + " Correct the row, or set " + ProfileOptions.UNPREDICTABLE
                        + " to \"Give a reason\".");
            }
            if (read.problem() == null && !stops) {
                return;
            }
        }
        if (!stops && size() > 0) {
            throw new SojournException(
                    "No profile can be predicted. " + rows.apply(0).describe() + " Correct the profiles.");
        }
    }

    /** What was assumed for want of a column. */
    List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(clock.assumptions());
        if (size() == 0) {
            assumptions.add("The table of profiles has no rows.");
        } else if (states == null && columns.startState() == null) {
            assumptions.add("The profiles have no column \"state\" or \"time\", so all begin in " + startState
                    + " at time 0. For patients under way, choose the " + ProfileOptions.STATE + " and the "
                    + ProfileOptions.TIME + ".");
        } else if (times == null && (states != null || entryTimes != null)) {
            assumptions.add("The profiles have no column \"time\", so all are taken to be at "
                    + (entryTimes == null ? "time 0" : "their entry time")
                    + ". For patients further on, choose the " + ProfileOptions.TIME + ".");
        }
        if (states != null && columns.startState() != null) {
            assumptions.add(ProfileOptions.START_STATE + " is not used, since the profiles have the column \""
                    + states.name() + "\".");
        }
        return assumptions;
    }
}
