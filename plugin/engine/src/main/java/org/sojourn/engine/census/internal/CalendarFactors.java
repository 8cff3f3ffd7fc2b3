package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/** How one hazard differs from the model's by group, period, kind of day and hour. */
final class CalendarFactors {
    static final int HOURS = 24;
    static final int PERIOD_DAYS = 28;
    static final int PERIODS = 13;

    /** The model's level counts for as much as this many of the table's events. */
    private static final double MODEL_WEIGHT = 10;

    private final double priorWeight;
    private double level;
    private double levelVariance;
    private Shrunken byGroup;
    /** The latest period first. */
    private Shrunken byCommonPeriod = Shrunken.together(new double[PERIODS], new double[PERIODS]);
    /** By group and period. */
    private Shrunken byPeriod;

    private double[] byKind = ones(DayKinds.COUNT);
    private double[] byGroupAndKind;
    private double[] byHour = ones(HOURS);

    CalendarFactors(int groups, boolean modelled) {
        priorWeight = modelled ? MODEL_WEIGHT : 0;
        level = modelled ? 1 : 0;
        byGroup = Shrunken.together(new double[groups], new double[groups]);
        byPeriod = Shrunken.together(new double[groups * PERIODS], new double[groups * PERIODS]);
        byGroupAndKind = ones(groups * DayKinds.COUNT);
    }

    /** The days ahead are in period 0. */
    double ofDay(int group, int period, int kind) {
        return level
                * byGroup.factors[group]
                * byPeriod.factors[group * PERIODS + period]
                * byCommonPeriod.factors[period]
                * byKind[kind]
                * byGroupAndKind[group * DayKinds.COUNT + kind];
    }

    double ofHour(int hour) {
        return byHour[hour];
    }

    /** The variance of the log hazard that all groups share. */
    double sharedVariance() {
        return levelVariance + byCommonPeriod.variances[0];
    }

    double ownVariance(int group) {
        return byGroup.variances[group] + byPeriod.variances[group * PERIODS];
    }

    /** Fits each factor once, given the others. The cells are by group, period, kind of day and hour. */
    void fit(double[] events, double[] exposure, DayKinds kinds, boolean timed) {
        Cells cells = new Cells(events, exposure);
        double observed = DoubleStream.of(events).sum();
        level = 1;
        double expected = cells.expected(1, cell -> 0, ones(1))[0];
        level = expected + priorWeight > 0 ? (observed + priorWeight) / (expected + priorWeight) : 0;
        levelVariance = 1 / Math.max(1, observed + priorWeight);
        if (timed) {
            byHour = cells.shrunken(cell -> cell % HOURS, byHour).factors;
        }
        IntUnaryOperator kind = cell -> cell / HOURS % DayKinds.COUNT;
        IntUnaryOperator period = cell -> cell / (HOURS * DayKinds.COUNT);
        IntUnaryOperator group = cell -> period.applyAsInt(cell) / PERIODS;
        byKind = kinds.factors(cells.observed(DayKinds.COUNT, kind), cells.expected(DayKinds.COUNT, kind, byKind));
        byGroup = cells.shrunken(group, byGroup.factors);
        byGroupAndKind = cells.shrunken(
                        cell -> group.applyAsInt(cell) * DayKinds.COUNT + kind.applyAsInt(cell), byGroupAndKind)
                .factors;
        byCommonPeriod = cells.shrunken(cell -> period.applyAsInt(cell) % PERIODS, byCommonPeriod.factors);
        byPeriod = Shrunken.apart(
                cells.observed(byPeriod.factors.length, period),
                cells.expected(byPeriod.factors.length, period, byPeriod.factors));
    }

    static int cellCount(int groups) {
        return cell(groups, 0, 0, 0);
    }

    static int cell(int group, int period, int kind, int hour) {
        return ((group * PERIODS + period) * DayKinds.COUNT + kind) * HOURS + hour;
    }

    private static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Sums the cells by the levels of one factor. */
    private final class Cells {
        private final double[] events;
        private final double[] exposure;

        Cells(double[] events, double[] exposure) {
            this.events = events;
            this.exposure = exposure;
        }

        Shrunken shrunken(IntUnaryOperator levelOf, double[] own) {
            return Shrunken.together(observed(own.length, levelOf), expected(own.length, levelOf, own));
        }

        double[] observed(int size, IntUnaryOperator levelOf) {
            double[] sums = new double[size];
            for (int cell = 0; cell < events.length; cell++) {
                sums[levelOf.applyAsInt(cell)] += events[cell];
            }
            return sums;
        }

        /** Without the factor's own present values. */
        double[] expected(int size, IntUnaryOperator levelOf, double[] own) {
            double[] sums = new double[size];
            for (int day = 0; day < events.length / HOURS; day++) {
                double factor =
                        ofDay(day / DayKinds.COUNT / PERIODS, day / DayKinds.COUNT % PERIODS, day % DayKinds.COUNT);
                for (int cell = day * HOURS; cell < (day + 1) * HOURS; cell++) {
                    sums[levelOf.applyAsInt(cell)] += exposure[cell] * factor * byHour[cell % HOURS];
                }
            }
            Arrays.setAll(sums, index -> sums[index] / own[index]);
            return sums;
        }
    }
}
