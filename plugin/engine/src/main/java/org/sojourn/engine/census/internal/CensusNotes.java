package org.sojourn.engine.census.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/** What a reader of a forecast must know about the records that it rests on. */
public final class CensusNotes {
    private static final int FEWEST_DAYS = 14;
    /** More records than this share that just end change the numbers. */
    private static final double LOST_SHARE = 0.02;

    private CensusNotes() {}

    /** Refuses a moment from which no forecast would be of use. The setting is the one that chose the moment. */
    public static void requireForecastable(BedRecords records, double now, Option<?> setting) {
        String moment = Moments.moment(records.time(now));
        if (now > records.end) {
            throw new SojournException("The table ends on " + Moments.moment(records.time(records.end))
                    + ", so it does not say who is in on " + moment + ". Choose an earlier " + setting
                    + ", or give the Expander the true moment under " + ExpanderOptions.EXPORTED_AT + ".");
        }
        if (now < records.start() + FEWEST_DAYS) {
            throw new SojournException("A forecast needs " + FEWEST_DAYS + " days of admissions before " + moment
                    + ", and the table begins on " + Moments.date(date(records.start()))
                    + ". Export more of the past, discharged patients too.");
        }
        records.reporting.silentSince(records.groups.size(), now).ifPresent(last -> {
            throw new SojournException("Nobody was admitted between " + Moments.moment(date(last)) + " and " + moment
                    + ", so the table does not seem to reach that far. Set " + ExpanderOptions.EXPORTED_AT
                    + " to the true moment of the export.");
        });
        long current = records.current(now).size();
        Counts before = records.census(BedRecords.after(now, -14), 7);
        if (current <= 1
                && IntStream.of(0, 7).allMatch(day -> before.mean(before.allGroups, before.allStates, day) >= 5)) {
            throw new SojournException("Next to nobody is in on " + moment
                    + ", unlike one and two weeks before. The table seems to lack those who are still in. Export them too, and set "
                    + ExpanderOptions.EXPORTED_AT + ".");
        }
        long closed = lost(records, now - 2, now);
        if (closed > Math.max(current, 5) && closed > 3 * lost(records, now - 4, now - 2)) {
            throw new SojournException("The records of " + Names.count(closed, "patient")
                    + " end without an outcome in the two days before " + moment + ", and only " + Words.count(current)
                    + " go on. If the export closes open stays, set " + ExpanderOptions.EXPORTED_AT
                    + " to the time at which it does.");
        }
    }

    public static List<String> ofRecords(BedRecords records, double now) {
        List<String> notes = new ArrayList<>();
        long patients =
                records.admissions.stream().filter(stay -> stay.entry() <= now).count();
        long lost = lost(records, Double.NEGATIVE_INFINITY, now);
        if (lost > 0) {
            String note = "The records of " + Names.count(lost, "patient")
                    + " end without an outcome. They leave the census there, and are forecast to go on doing so as often. The daily flows count them among the discharges.";
            notes.add(lost > LOST_SHARE * patients ? Cautions.of(note) : note);
        }
        if (records.groups.changing() > 0) {
            notes.add(
                    Cautions.of(
                            "Column \"" + records.groups.column + "\" changes during the admissions of "
                                    + Names.count(records.groups.changing(), "patient")
                                    + ". Each counts in the group that admitted them. To follow moves between units, make the units states."));
        }
        return notes;
    }

    public static List<String> ofOutlook(Outlook outlook) {
        BedRecords records = outlook.learnt.records;
        ModelHazards hazards = outlook.learnt.hazards;
        List<String> notes = ofRecords(records, outlook.now);
        for (int group : records.shownGroups(outlook.now)) {
            String name = group == records.groups.size() ? "The table" : "Group " + records.groupName(group);
            records.reporting
                    .silentSince(group, outlook.now)
                    .ifPresent(last ->
                            notes.add(Cautions.of(name + " has had no admission since " + Moments.date(date(last))
                                    + ". It is taken to have stopped, and no arrivals are forecast for it.")));
            double days = outlook.now - records.reporting.opening(group);
            if (days < 2 * Reporting.SETTLING_DAYS) {
                notes.add(
                        name + " has only " + Names.count((long) days, "day")
                                + " of admissions. Weekdays and long stays are uncertain, and patients admitted before that are not counted.");
            }
        }
        if (outlook.arrivals.sources.stream()
                .anyMatch(source -> source.common != null && source.common.meetsSeason(outlook.dayCount))) {
            notes.add(
                    "Admissions rose and fell in a wave around these days last year. The forecast allows for another, with wider"
                            + " intervals. A scenario comes on top of that, and given arrivals replace it.");
        }
        Map<String, Long> replaced = outlook.current.stream()
                .flatMap(stay -> hazards.replaced(stay).stream())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        if (!replaced.isEmpty()) {
            notes.add("Some of today's patients have a value that is missing, or that the model never saw: "
                    + Words.list(replaced.entrySet().stream()
                            .map(count -> count.getKey() + " (" + Names.count(count.getValue(), "patient") + ")")
                            .toList())
                    + ". They count with the mean, the commonest level or the nearest value seen.");
        }
        List<String> longest = outlook.current.stream()
                .filter(stay -> hazards.isBeyondTraining(stay, outlook.now))
                .map(stay -> records.histories.ids().text(records.histories.patient(stay.row())))
                .toList();
        if (!longest.isEmpty()) {
            notes.add("In for longer than anyone whom the model saw leave: " + Names.count(longest.size(), "patient")
                    + " (" + Words.list(longest)
                    + "). They count with the hazards of the longest stays. Check that they are really still in.");
        }
        return notes;
    }

    /** The records that end without an outcome between two moments. */
    private static long lost(BedRecords records, double from, double to) {
        return records.stays.stream()
                .filter(stay -> stay.target() == BedRecords.LOST && stay.exit() > from && stay.exit() <= to)
                .count();
    }

    private static LocalDateTime date(double day) {
        return Moments.ofMillis(Math.round(day * 86_400_000));
    }
}
