package org.sojourn.engine.publish.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Moves of at least the smallest group of people, after one round time and up to another, which is infinite for the last
 * group. Where both are the same, so many people share that time, and any steps after the first are strays.
 */
record Group(double from, double to, List<HazardStep> steps) {
    /** A grid of cuts divides the span of a smallest group into at most this many cells, lest a cut single out a patient. */
    private static final int MOST_CELLS = 5;
    /** The last group has no end and is described worst, so it is cut off first, with at most so many smallest groups. */
    private static final double LAST_GROUP = 1.5;

    /** Divides ascending steps, which come after the start. There is no group if they have too few people in all. */
    static List<Group> of(List<HazardStep> steps, double start, int smallest) {
        List<HazardStep> others = new ArrayList<>(
                steps.stream().filter(step -> step.people() < smallest).toList());
        List<HazardStep> shared = new ArrayList<>(
                steps.stream().filter(step -> step.people() >= smallest).toList());
        if (!others.isEmpty() && people(others) < smallest) {
            // Too few for a group, they take in a small shared time. Failing that, each strays to the nearest.
            double middle = others.get(others.size() / 2).time();
            shared.stream()
                    .filter(step -> step.people() < 2 * smallest)
                    .min(Comparator.comparingDouble(step -> Math.abs(step.time() - middle)))
                    .ifPresent(others::add);
            shared.removeAll(others);
            others.sort(Comparator.comparingDouble(HazardStep::time));
        }
        List<Group> groups = new ArrayList<>();
        shared.forEach(step -> groups.add(new Group(step.time(), step.time(), new ArrayList<>(List.of(step)))));
        if (people(others) >= smallest) {
            new Group(start, Double.POSITIVE_INFINITY, others).divide(smallest, groups);
        } else if (!groups.isEmpty()) {
            for (HazardStep stray : others) {
                Collections.min(groups, Comparator.comparingDouble(group -> Math.abs(group.to - stray.time())))
                        .steps
                        .add(stray);
            }
        }
        return groups;
    }

    boolean isShared() {
        return from == to;
    }

    private void divide(int smallest, List<Group> groups) {
        int[] upTo = steps.stream().mapToInt(HazardStep::people).toArray();
        Arrays.parallelPrefix(upTo, Integer::sum);
        int all = people(steps);
        IntToDoubleFunction timeOf = person -> steps.get(IntStream.range(0, upTo.length)
                        .filter(step -> upTo[step] >= person)
                        .findFirst()
                        .orElseThrow())
                .time();
        double cut = Double.NaN;
        if (all >= 2 * smallest) {
            double least = timeOf.applyAsDouble(smallest);
            double limit = timeOf.applyAsDouble(all - smallest + 1);
            if (Double.isInfinite(to)) {
                double late = timeOf.applyAsDouble(all - (int) (LAST_GROUP * smallest));
                cut = roundest(Math.max(least, late), limit, limit - timeOf.applyAsDouble(all - 2 * smallest + 1));
            }
            if (Double.isNaN(cut)) {
                cut = roundest(least, limit, timeOf.applyAsDouble(3 * all / 4) - timeOf.applyAsDouble(all / 4));
            }
        }
        if (Double.isNaN(cut)) {
            groups.add(this);
            return;
        }
        int before = 0;
        while (steps.get(before).time() <= cut) {
            before++;
        }
        new Group(from, cut, steps.subList(0, before)).divide(smallest, groups);
        new Group(cut, to, steps.subList(before, steps.size())).divide(smallest, groups);
    }

    /** The roundest time from the least to just before the limit, or NaN. Of several, the nearest to the group's middle. */
    private double roundest(double least, double limit, double span) {
        BigDecimal grid = BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(Math.log10(limit)));
        for (int divisor = 2;
                least < limit && grid.doubleValue() * MOST_CELLS >= span;
                divisor = divisor == 2 ? 5 : 2) {
            long first = BigDecimal.valueOf(least)
                    .divide(grid, 0, RoundingMode.CEILING)
                    .longValue();
            long last = BigDecimal.valueOf(limit)
                            .divide(grid, 0, RoundingMode.CEILING)
                            .longValue()
                    - 1;
            if (first <= last) {
                long middle = Math.round((from + to) / 2 / grid.doubleValue());
                return grid.multiply(BigDecimal.valueOf(Math.max(first, Math.min(last, middle))))
                        .doubleValue();
            }
            grid = grid.divide(BigDecimal.valueOf(divisor));
        }
        return Double.NaN;
    }

    private static int people(List<HazardStep> steps) {
        return steps.stream().mapToInt(HazardStep::people).sum();
    }
}
