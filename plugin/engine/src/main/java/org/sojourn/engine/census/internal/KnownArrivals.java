package org.sojourn.engine.census.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.Arrivals.Source;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.census.internal.Outlook.Newcomer;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.SojournException;

/** Writes booked admissions, expected arrivals and scenarios into an outlook's plan. */
public final class KnownArrivals {
    public static final String DATE = "date";
    public static final String ARRIVALS = "arrivals";
    public static final String STATE = "state";

    private static final String BOOKED = "the booked admissions";
    private static final String EXPECTED = "the expected arrivals";
    /** A booking takes what it does not state from one of this many recent admissions. */
    private static final int WAYS = 50;

    private static final double MOST_ARRIVALS = 100_000;

    public final List<String> warnings = new ArrayList<>();

    private final Outlook outlook;
    private final BedRecords records;
    private final ModelHazards hazards;

    public KnownArrivals(Outlook outlook) {
        this.outlook = outlook;
        records = outlook.learnt.records;
        hazards = outlook.learnt.hazards;
    }

    /** The labels are the columns of groups and streams that are in use. */
    public static void checkBooked(TableSpec booked, List<String> labels) {
        checkDate(booked, BOOKED);
        labels.forEach(name -> booked.require(name, "needed in " + BOOKED + " to tell whose forecast they replace"));
    }

    public static void checkExpected(TableSpec expected) {
        checkDate(expected, EXPECTED);
        if (!expected.require(ARRIVALS, "the number of " + EXPECTED).type().isNumeric()) {
            throw new SojournException(
                    "Column \"" + ARRIVALS + "\" of " + EXPECTED + " must hold numbers. Convert it.");
        }
    }

    private static void checkDate(TableSpec table, String what) {
        ColumnType type = table.require(DATE, "the day of " + what).type();
        if (!type.isTemporal() && type != ColumnType.TEXT) {
            throw new SojournException(
                    "Column \"" + DATE + "\" of " + what + " must hold dates, such as 2024-06-25. Convert it.");
        }
    }

    /** One row for each admission. */
    public void book(Table booked) {
        Table complete = booked;
        for (String name : hazards.model.spec().inputColumns()) {
            if (booked.spec().find(name).isEmpty()) {
                complete = complete.with(Column.ofTexts(name, new String[booked.rowCount()]));
            }
        }
        Profiles profiles = hazards.model.profiles(complete);
        int used = 0;
        for (int row = 0; row < booked.rowCount(); row++) {
            LocalDateTime time = time(booked, row, BOOKED);
            Source source = sources(booked, row, BOOKED).get(0);
            long day = time.toLocalDate().toEpochDay() - outlook.firstDay;
            if (day >= 0 && day < outlook.dayCount) {
                outlook.plan(source, (int) day)
                        .booked
                        .add(ways(source, profiles.profile(row), state(booked, row), time.toLocalTime()));
                used++;
            }
        }
        requireUse(used, booked, BOOKED);
        if (used > 0 && records.streams.column == null) {
            warnings.add(
                    Cautions.of(
                            "On their days, " + BOOKED
                                    + " replace all arrivals, emergencies too. To replace only the planned ones, choose a \"Stream column\"."));
        }
    }

    /** One row for each day, and perhaps stream and group. A sum is shared out as the forecast would have it. */
    public void expect(Table expected) {
        Column arrivals = expected.column(ARRIVALS);
        int used = 0;
        for (int row = 0; row < expected.rowCount(); row++) {
            LocalDate date = time(expected, row, EXPECTED).toLocalDate();
            double count = arrivals.number(row);
            if (!(count >= 0 && count <= MOST_ARRIVALS)) {
                throw new SojournException("Row " + (row + 1) + " of " + EXPECTED + " must have from 0 to "
                        + Words.count(MOST_ARRIVALS) + " arrivals, not \"" + arrivals.text(row) + "\".");
            }
            List<Source> sources = sources(expected, row, EXPECTED);
            long day = date.toEpochDay() - outlook.firstDay;
            if (day >= 0 && day < outlook.dayCount) {
                share(count, sources, (int) day, row);
                used++;
            }
        }
        requireUse(used, expected, EXPECTED);
    }

    /** False if no day of the forecast is in the range. */
    public boolean scale(String stream, double factor, LocalDate from, LocalDate to) {
        if (records.streams.column == null && !stream.equals(PatientLabels.ALL)) {
            throw new SojournException(
                    "A scenario names the stream \"" + stream + "\". Choose the \"Stream column\" that has it.");
        }
        int own = stream.equals(PatientLabels.ALL) ? -1 : records.streams.require(stream, "in a scenario");
        int[] days = IntStream.range(0, outlook.dayCount)
                .filter(day -> outlook.firstDay + day >= from.toEpochDay() && outlook.firstDay + day <= to.toEpochDay())
                .toArray();
        for (Source source : sources(-1, own)) {
            for (int day : days) {
                outlook.plan(source, day).factor *= factor;
            }
        }
        return days.length > 0;
    }

    private void share(double count, List<Source> sources, int day, int row) {
        int kind = outlook.learnt.kinds.of(outlook.firstDay + day);
        double[] shares =
                sources.stream().mapToDouble(source -> source.expected(kind)).toArray();
        if (DoubleStream.of(shares).sum() == 0) {
            Arrays.setAll(shares, index -> sources.get(index).cases.size());
        }
        double total = DoubleStream.of(shares).sum();
        if (total == 0 && count > 0) {
            throw new SojournException(
                    "Row " + (row + 1) + " of " + EXPECTED
                            + " is for a stream and group in which nobody has been admitted yet, so nothing tells what they are like. Leave it out.");
        }
        for (int index = 0; index < shares.length; index++) {
            Outlook.Plan plan = outlook.plan(sources.get(index), day);
            if (!Double.isNaN(plan.expected)) {
                throw new SojournException("Row " + (row + 1) + " of " + EXPECTED
                        + " is the second for its day, stream and group. Keep one.");
            }
            plan.expected = count == 0 ? 0 : count * shares[index] / total;
        }
    }

    private List<Newcomer> ways(Source source, Profile given, int state, LocalTime time) {
        List<Stay> cases = source.cases.isEmpty()
                ? sources(-1, source.stream).stream()
                        .flatMap(other -> other.cases.stream())
                        .toList()
                : source.cases;
        if (cases.isEmpty()) {
            throw new SojournException(
                    "Nobody had been admitted in the stream " + records.streams.names.get(source.stream)
                            + " yet, so nothing tells what " + BOOKED + " in it are like. Leave them out.");
        }
        List<Newcomer> ways = new ArrayList<>();
        for (int way = 0; way < WAYS; way++) {
            Stay like = cases.get(way * cases.size() / WAYS);
            Profile profile =
                    given.cohort() < 0 ? given.withCohort(hazards.profile(like).cohort()) : given;
            for (int index = 0; index < hazards.model.coding().covariates().size(); index++) {
                profile = Double.isNaN(given.value(index))
                        ? profile.withValue(index, hazards.profile(like).value(index))
                        : profile;
            }
            Newcomer usual = outlook.newcomer(like);
            boolean timed = records.timed && !time.equals(LocalTime.MIDNIGHT);
            ways.add(new Newcomer(
                    hazards.of(profile),
                    state < 0 ? usual.state() : state,
                    timed ? time.toSecondOfDay() / 86_400.0 : usual.timeOfDay(),
                    usual.entered()));
        }
        return ways;
    }

    private int state(Table booked, int row) {
        if (booked.spec().find(STATE).isEmpty() || booked.column(STATE).isMissing(row)) {
            return -1;
        }
        int state = records.scheme.requireState(booked.column(STATE).text(row), "in " + BOOKED);
        if (records.scheme.isAbsorbing(state)) {
            throw new SojournException("Row " + (row + 1) + " of " + BOOKED + " is to " + records.stateName(state)
                    + ", which holds no bed. Correct it.");
        }
        return state;
    }

    /** Those that a row applies to: all groups or streams, where the table has no column for them. */
    private List<Source> sources(Table table, int row, String what) {
        return sources(label(records.groups, table, row, what), label(records.streams, table, row, what));
    }

    /** A negative group or stream is any. */
    private List<Source> sources(int group, int stream) {
        return outlook.arrivals.sources.stream()
                .filter(source -> (group < 0 || source.group == group) && (stream < 0 || source.stream == stream))
                .toList();
    }

    private static int label(PatientLabels labels, Table table, int row, String what) {
        String column = labels.column;
        return column == null || table.spec().find(column).isEmpty()
                ? -1
                : labels.require(table.column(column).text(row), "in row " + (row + 1) + " of " + what);
    }

    private static LocalDateTime time(Table table, int row, String what) {
        return Moments.parse(table.column(DATE).asLocal().text(row), "row " + (row + 1) + " of " + what);
    }

    private void requireUse(int used, Table table, String what) {
        if (used == 0) {
            warnings.add(Cautions.of("None of the " + Names.count(table.rowCount(), "row") + " of " + what
                    + " falls on a day of the forecast, so the arrivals are those learnt from the table."));
        }
    }
}
