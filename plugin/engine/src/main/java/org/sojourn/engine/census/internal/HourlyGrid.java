package org.sojourn.engine.census.internal;

import static org.sojourn.engine.census.internal.CalendarFactors.HOURS;

import java.util.function.IntUnaryOperator;

/** The calendar factors of a state's exits in one group, integrated hour by hour from the start of a day. */
final class HourlyGrid {
    private final int firstDay;
    private final int exits;
    /** By hour and then by exit. */
    private final double[] sums;

    HourlyGrid(StateExits state, int group, DayKinds kinds, int firstDay, int lastDay, IntUnaryOperator periodOfDay) {
        this.firstDay = firstDay;
        exits = state.targets.length;
        sums = new double[((lastDay - firstDay + 1) * HOURS + 2) * exits];
        for (int day = firstDay; day <= lastDay; day++) {
            for (int exit = 0; exit < exits; exit++) {
                double factor = state.calendar[exit].ofDay(group, periodOfDay.applyAsInt(day), kinds.of(day)) / HOURS;
                for (int hour = 0, at = (day - firstDay) * HOURS * exits + exit; hour < HOURS; hour++, at += exits) {
                    sums[at + exits] = sums[at] + factor * state.calendar[exit].ofHour(hour);
                }
            }
        }
    }

    /** Hours since the grid began. */
    double position(double time) {
        return (time - firstDay) * HOURS;
    }

    double time(double position) {
        return firstDay + position / HOURS;
    }

    double upTo(double position, int exit) {
        int hour = (int) position;
        double before = sums[hour * exits + exit];
        return before + (position - hour) * (sums[(hour + 1) * exits + exit] - before);
    }

    /** The integral up to the start of an hour of the hazard of leaving in any way. */
    double total(int hour, double[] rates) {
        double total = 0;
        for (int exit = 0; exit < exits; exit++) {
            total += rates[exit] * sums[hour * exits + exit];
        }
        return total;
    }

    double during(int hour, int exit) {
        return sums[(hour + 1) * exits + exit] - sums[hour * exits + exit];
    }
}
