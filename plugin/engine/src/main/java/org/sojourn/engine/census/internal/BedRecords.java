package org.sojourn.engine.census.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.CalendarTimes;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.task.SojournException;

/**
 * Histories laid on the calendar. They reach beyond a backtest's origins, so whatever learns from them is given a moment
 * {@code now}, and looks at nothing later.
 *
 * <p>Where the table has dates without times of day, events happen around noon, and the census is taken as the day ends.
 */
public final class BedRecords {
    /** In place of a target: another stay in the same state follows, or the patient is still in. */
    static final int STAYS = -1;
    /** In place of a target: the record ends without an outcome, so the bed is free. */
    static final int LOST = -2;

    private static final double MILLISECONDS = 86_400_000;
    private static final double MINUTE = 1.0 / (24 * 60);

    /**
     * A stay, whose exit is infinite if the patient is still in.
     *
     * @param row where the histories have its covariates
     * @param origin the patient's time 0
     * @param since when the state was entered, which is before the entry if the stay continues another
     */
    record Stay(
            int row,
            int group,
            int stream,
            int state,
            int target,
            double origin,
            double since,
            double entry,
            double exit) {}

    public final Histories histories;
    public final Scheme scheme;
    public final PatientLabels groups;
    public final PatientLabels streams;
    /** The states that hold a bed. */
    public final int[] bedStates;
    /** When the table ends. */
    public final double end;

    public final Reporting reporting;
    /** Whether the table has times of day. */
    public final boolean timed;

    final List<Stay> stays = new ArrayList<>();
    /** Each patient's first stay, in order of time. */
    final List<Stay> admissions = new ArrayList<>();

    private final CalendarTimes calendar;

    public BedRecords(Histories histories, @Nullable String group, @Nullable String stream) {
        this.histories = histories;
        scheme = histories.scheme();
        calendar = histories.calendar().orElseThrow(BedRecords::noCalendar);
        timed = calendar.hasTimesOfDay();
        groups = new PatientLabels(histories, group, "the group");
        streams = new PatientLabels(histories, stream, "the stream");
        bedStates = IntStream.range(0, scheme.states().size())
                .filter(state -> !scheme.isAbsorbing(state))
                .toArray();
        end = moment(calendar.end());
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            int first = stays.size();
            addStays(patient);
            admissions.add(stays.get(first));
        }
        admissions.sort(Comparator.comparingDouble(Stay::entry));
        reporting = new Reporting(admissions, groups.size(), end);
    }

    public static SojournException noCalendar() {
        return new SojournException(
                "The expanded table has no calendar times, which a census needs. Expand a table whose times are dates, and keep its column "
                        + ExpandedTable.ORIGIN_TIME + ".");
    }

    /** The moment at which the census of that time is taken. */
    public double moment(LocalDateTime time) {
        return timed ? Moments.millis(time) / MILLISECONDS : time.toLocalDate().toEpochDay() + 1;
    }

    /** The reverse of {@link #moment}. */
    public LocalDateTime time(double moment) {
        return Moments.ofMillis(Math.round((timed ? moment : moment - 1) * MILLISECONDS));
    }

    /** The same time of day, so many days later, without the rounding error of a sum. */
    public static double after(double moment, int days) {
        return (Math.round(moment * MILLISECONDS) + days * MILLISECONDS) / MILLISECONDS;
    }

    /** The first of the daily moments from {@code first} on that is not before the time. */
    static int dayReaching(double time, double first) {
        return (int) Math.ceil(time - first - 0.5 / MILLISECONDS);
    }

    /** The groups that have opened by the moment, after the position that stands for all. Without groups, only that. */
    public int[] shownGroups(double now) {
        return IntStream.concat(
                        IntStream.of(groups.size()),
                        IntStream.range(0, groups.column == null ? 0 : groups.size())
                                .filter(group -> reporting.opening(group) <= now))
                .toArray();
    }

    /** The states that hold a bed, after the position that stands for all. */
    public int[] shownStates() {
        return IntStream.concat(IntStream.of(scheme.states().size()), IntStream.of(bedStates))
                .toArray();
    }

    /** That state, or every one with a bed for the position that stands for all. */
    public int[] statesOf(int state) {
        return state < scheme.states().size() ? new int[] {state} : bedStates;
    }

    public String groupName(int group) {
        return group < groups.size() ? groups.names.get(group) : PatientLabels.ALL;
    }

    public String stateName(int state) {
        return state < scheme.states().size() ? scheme.states().get(state) : PatientLabels.ALL;
    }

    public double start() {
        return admissions.get(0).entry();
    }

    double daysPerUnit() {
        return calendar.daysPerUnit();
    }

    List<Stay> current(double now) {
        return stays.stream()
                .filter(stay -> stay.entry() <= now && now < stay.exit())
                .toList();
    }

    /** The census at a moment and at the same time on the following days. */
    public Counts census(double first, int days) {
        Counts counts = new Counts(this, days, 1);
        for (Stay stay : stays) {
            counts.change(stay.group(), stay.state(), Math.max(0, dayReaching(stay.entry(), first)), 0, 1);
            counts.change(stay.group(), stay.state(), Math.max(0, dayReaching(stay.exit(), first)), 0, -1);
        }
        return counts.accumulated();
    }

    private void addStays(int patient) {
        double origin = day(patient, 0);
        int group = groups.of(patient);
        int stream = streams.of(patient);
        int last = histories.firstStay(patient + 1) - 1;
        for (int stay = histories.firstStay(patient); stay <= last; stay++) {
            double exit = day(patient, histories.exit(stay));
            int to = histories.to(stay);
            boolean followed = stay < last && histories.entry(stay + 1) == histories.exit(stay);
            boolean stillIn = stay == last && exit >= end - (timed ? MINUTE : 1) && (to < 0 || !scheme.isAbsorbing(to));
            boolean known = followed || stillIn || (to >= 0 && scheme.isAbsorbing(to));
            stays.add(new Stay(
                    stay,
                    group,
                    stream,
                    histories.from(stay),
                    !known ? LOST : to < 0 ? STAYS : to,
                    origin,
                    day(patient, histories.stateEntry(stay)),
                    day(patient, histories.entry(stay)),
                    stillIn && to < 0 ? Double.POSITIVE_INFINITY : exit));
            if (stillIn && to >= 0) {
                stays.add(new Stay(stay, group, stream, to, STAYS, origin, exit, exit, Double.POSITIVE_INFINITY));
            }
        }
    }

    private double day(int patient, double time) {
        double day = calendar.epochMilli(patient, time) / MILLISECONDS;
        // Moves of one day were spaced over it, and keep their order.
        return timed ? day : Math.floor(day) + 0.5 + (day - Math.floor(day)) / 4;
    }
}
